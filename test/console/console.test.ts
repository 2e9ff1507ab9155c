import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath, openBrowser } from '../support/browser.js';
import { csvOf, picture, pictureFolders, zipOf } from '../support/files.js';
import { startService } from '../support/process.js';

const KEY = 'the key of this test';
const MARKUP = '<img src=x onerror="window.injected=1">';
const TOPICS = { [MARKUP]: 'invoice refund charge', shipping: 'parcel courier delivery' };
const messages = Object.entries(TOPICS).flatMap(([label, words]) =>
  Array.from({ length: 8 }, (_, row) => [`${words} ${row} <script>window.injected=1</script>`, label]),
);
const messagesFile = Buffer.from(csvOf([['text', 'label'], ...messages, [TOPICS.shipping, MARKUP]]));

describe.runIf(chromiumPath)('the console in Chromium', () => {
  let browser;
  let page;
  let url;
  const faults = [];
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  const card = (name) => page.getByRole('region', { name });
  const fileNamed = (name, buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });

  async function upload(name, buffer) {
    await follow('Data');
    await page.getByLabel('Choose files').setInputFiles(fileNamed(name, buffer));
  }

  beforeAll(async () => {
    ({ url } = await startService({ LINTEL_API_KEY: KEY, LINTEL_TRAINING_PRIORITY: 'normal' }));
    browser = await openBrowser();
    page = await (await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })).newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
    page.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) && !request.url().startsWith(url) && faults.push(request.url()),
    );
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    expect(await page.evaluate(() => [window.injected, document.querySelector('img[src=x]')])).toEqual([
      undefined,
      null,
    ]);
    expect(faults).toEqual([]);
  });

  test('asks for the key, and says when it is wrong', async () => {
    await page.goto(url);
    await page.getByLabel('API key').fill('another');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').innerText()).toContain('unknown or revoked');
    await page.getByLabel('API key').fill(KEY);
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Models' }).waitFor();
  });

  test('a refused file shows the cause, and an option mends it', async () => {
    await upload(
      'odd.csv',
      Buffer.from(
        csvOf([
          ['one', 'two', 'three'],
          ['a b', 'c', 'e f'],
          ['g h', 'd', 'i j'],
        ]),
      ),
    );
    expect(await page.getByRole('alert').innerText()).toMatch(/label/);
    await page.getByLabel('Label column').fill('two');
    await press('Try again');
    await card('Classes').waitFor();
    expect(await card('Classes').getByRole('listitem').count()).toBe(2);
  });

  test('goes from upload to prediction with auto, and a label with markup stays text', async () => {
    await upload('tickets.csv', messagesFile);
    await card('Classes').getByText(MARKUP).waitFor();
    await card('Samples').getByText('<script>').first().waitFor();
    await press('Train');
    await card('Candidates').waitFor();
    await card('Pipeline').getByText('MaxClassifier').first().waitFor();
    await follow('Try version 1');
    await page.getByLabel('Text', { exact: true }).fill("a refund for Jo's invoice");
    await press('Predict');
    expect(await page.locator('output').innerText()).toBe(MARKUP);
    await card('Try it').getByRole('heading', { name: 'Why' }).waitFor();
  });

  test('the copied curl line runs as it is', async () => {
    await press('Copy');
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const line = await page.evaluate(() => navigator.clipboard.readText());
    expect(line).not.toContain(KEY);
    const answer = execSync(`${line} --silent`, { env: { PATH: process.env.PATH, LINTEL_API_KEY: KEY } });
    expect(JSON.parse(answer).label).toBe(MARKUP);
  });

  test('a cell of the heat map opens its examples, and the report keeps markup as text', async () => {
    await card('Evaluations').getByRole('link').first().click();
    await page.getByRole('button', { name: `1 of ${MARKUP} taken for shipping` }).press('Enter');
    await card(`${MARKUP} taken for shipping`).getByText(TOPICS.shipping, { exact: true }).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), press('Download the report')]);
    // Without its content security policy, so that only the escaping is on trial.
    const report = await (await browser.newContext({ bypassCSP: true })).newPage();
    await report.setContent(readFileSync(await download.path(), 'utf8'));
    expect(await report.getByRole('rowheader').first().innerText()).toBe(MARKUP);
    expect(await report.locator('figure').count()).toBe(17);
    expect(await report.evaluate(() => [window.injected, document.querySelector('img, script')])).toEqual([
      undefined,
      null,
    ]);
  });

  test('tunes a recipe from its form, then compares, promotes and rolls back', async () => {
    await follow('Data');
    await page.getByRole('link', { name: /^tickets/ }).click();
    await page.getByLabel('Recipe').selectOption('text-svm');
    await page.getByLabel('lambda').fill('0.1 10');
    await press('Train');
    await card('Candidates').getByRole('cell', { name: 'lambda=10' }).waitFor();
    await page.goto(`${url}/#/models/tickets`);
    for (const version of [1, 2]) await page.getByLabel(`Compare version ${version}`).check();
    await press('Compare');
    await card('Scores').getByText('F1 of shipping').waitFor();
    await press('Promote');
    await page.getByRole('row', { name: 'Production Promote production' }).waitFor();
    await follow('← tickets');
    await page.getByText('Version 2 answers.').waitFor();
    await press('Roll back');
    await page.getByText('Version 1 answers.').waitFor();
  });

  test('shows the statistics of images, and predicts a dropped one on a narrow screen', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await upload('figures.zip', await zipOf(await pictureFolders(6)));
    await card('Pixels').getByRole('img', { name: 'Variance' }).waitFor();
    await page.getByLabel('Recipe').selectOption('patch-vocab');
    await page.getByLabel('filters').fill('16');
    await press('Train');
    await follow('Try version 1');
    await page
      .getByLabel('Choose an image')
      .setInputFiles(fileNamed('disc.png', await picture('disc').png().toBuffer()));
    expect(await page.locator('output').innerText()).toBe('disc');
    await page.getByRole('img', { name: 'The regions that drove the answer' }).waitFor();
    await card('Learned filters').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
});
