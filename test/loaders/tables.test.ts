import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csvOf, messageRows, tarOf, temporaryFiles, xlsxOf, zipOf } from '../support/files.js';
import { read, refusal } from './helpers.js';

const write = temporaryFiles();
const readText = (content, options?) => read(write('data', content), options);
const rows = messageRows.slice(1);
const records = rows.map(([text, label]) => ({ text, label }));
const csv = csvOf(messageRows);

describe('one table of texts, saved in many ways', () => {
  test.each(
    Object.entries({
      CSV: () => csv,
      'byte-order mark and CRLF': () => `\ufeff${csv.replaceAll('\n', '\r\n')}`,
      'old Mac line ends': () => csv.replaceAll('\n', '\r'),
      'no last line end': () => csv.trimEnd(),
      'Windows-1252 with a sep line': () =>
        iconv.encode(`sep=;\r\n${csvOf(messageRows, ';', '\r\n')}`, 'windows-1252'),
      'UTF-16 with tabs': () => iconv.encode(csvOf(messageRows, '\t'), 'utf-16'),
      'UTF-16BE without a mark': () => iconv.encode(csv, 'utf-16be'),
      bars: () => csvOf(messageRows, '|'),
      'titles and empty rows': () => `Export,\n# of today\n,\n\n${csvOf(messageRows, ',', '\n,\n')}`,
      'a repeated header': () => csvOf([...messageRows.slice(0, 4), messageRows[0], ...messageRows.slice(4)]),
      'a separator at the end of each line': () => csvOf(messageRows, ',', ',\n'),
      'row numbers and ids': () =>
        csvOf(messageRows.map((row, index) => [index || '', index ? `t${index}` : 'ID', ...row])),
      'no header': () => csvOf(rows),
      'no header, label first': () =>
        csvOf(
          rows.map((row) => row.toReversed()),
          '\t',
        ),
      'a Markdown fence': () => `\`\`\`csv\n${csv}\`\`\`\n`,
      'JSON with comments': () => `// Export {1}\n${JSON.stringify(records)}\n# end`,
      gzip: () => gzipSync(csv),
      zip: () => zipOf({ 'export/data.csv': csv, 'docs/README.md': 'Notes' }),
      'tar.gz': async () => gzipSync(await tarOf({ README: 'Notes', 'data.csv': csv })),
      'JSON Lines': () => records.map((record) => JSON.stringify(record)).join('\n'),
      'a JSON list': () => JSON.stringify(records, null, 2),
      'a wrapped JSON list': () => JSON.stringify({ version: 1, data: records }),
      'JSON columns': () =>
        JSON.stringify({ text: { ...rows.map((row) => row[0]) }, label: { ...rows.map((row) => row[1]) } }),
      'JSON columns and data': () => JSON.stringify({ columns: messageRows[0], data: rows }),
      xlsx: () => xlsxOf({ Notes: [['Read me']], Data: [['Export'], [], ...messageRows] }),
    }),
  )('%s', async (_, make) => {
    const { shape, items, names } = await readText(await make());
    expect(shape).toEqual({ kind: 'text' });
    expect(items.map((text, row) => [text, names[row]])).toEqual(rows);
  });
});

test('fastText lines', async () => {
  const { items, names, said } = await readText(
    '__label__a one, two\r\n\n__label__b __label__c three\nfour __label__a',
  );
  expect([items, names]).toEqual([
    ['one, two', 'three', 'four'],
    ['a', 'b', 'a'],
  ]);
  expect(said).toMatch(/several labels.*line 3/);
  expect(await refusal(readText('__label__a one\ntwo\n'))).toContain('line 2');
});

describe('encodings', () => {
  test.each([
    ['windows-1251', 'Сегодня в городе очень хорошая погода, и мы идём гулять в парк'],
    ['shift_jis', '今日はとても良い天気ですね。これから公園へ散歩に行きましょう'],
    ['gb18030', '今天的天气很好，我们一起去公园散步，然后在家里吃中国的晚饭'],
  ])('%s is detected, and said', async (encoding, text) => {
    const { items, said } = await readText(
      iconv.encode(
        csvOf([
          ['text', 'label'],
          [text, 'a'],
          [text, 'b'],
        ]),
        encoding,
      ),
    );
    expect(items).toEqual([text, text]);
    expect(said).toContain(encoding);
  });

  test('a first accent far into the file counts', async () => {
    const file = iconv.encode(
      `text,label\n${`${'plain words '.repeat(50)},a\n`.repeat(600)}café,b\n`,
      'latin1',
    );
    expect((await readText(file)).items.at(-1)).toBe('café');
  });

  test('too little of another script is not guessed at', async () => {
    const message = await refusal(readText(iconv.encode('text,label\n한국어,a\n', 'euc-kr')));
    expect(message).toMatch(/euc-kr gives "한국어.*Set encoding/);
  });

  test('the option decides, and must be known', async () => {
    const file = iconv.encode('text,label\nłódź,a\n', 'iso-8859-2');
    expect((await readText(file, { encoding: 'iso-8859-2' })).items).toEqual(['łódź']);
    for (const encoding of ['klingon', 'constructor', '__proto__'])
      expect(await refusal(readText(file, { encoding }))).toContain('unknown');
  });
});

describe('numbers', () => {
  test.each([
    ['decimal commas', 'a;b;class\n1,5;1.234,5;x\n-2;7;y\n'],
    ['quoted decimal commas', 'a,b,class\n"1,5","1234,5",x\n-2,7,y\n'],
    ['thousands and currency', 'a,b,class\n1.5,"$1,234.50",x\n−2,$7,y\n'],
    ['full-width digits', 'a,b,class\n１．５,1234.5,x\n-2,７,y\n'],
    ['rows of units and totals', 'a,b,class\ncm,kg,\n1.5,1234.5,x\n-2,7,y\nTotal,1241.5,\n'],
    ['no header, label first', 'x, 1.5, 1234.5\ny, -2, 7\n'],
    ['no header, label last', '1.5,1234.5,x\n-2,7,y\n'],
    ['aligned with spaces', 'x   1.5  1234.5\ny    -2       7\n'],
    ['JSON with a list', '{"v":[1.5,1234.5],"label":"x"}\n{"label":"y","v":[-2,7]}'],
  ])('%s', async (_, content) => {
    const { items, names } = await readText(content);
    expect([items, names]).toEqual([
      [
        [1.5, 1234.5],
        [-2, 7],
      ],
      ['x', 'y'],
    ]);
  });

  test('an ambiguous comma is said', async () => {
    const { items, said } = await readText('a;class\n1,234;x\n2,500;y\n');
    expect(items).toEqual([[1.234], [2.5]]);
    expect(said).toMatch(/line 2: "1,234" in "a" was read with a decimal comma/);
  });

  test('whole numbers are one label, and codes keep their spelling', async () => {
    const labels = ['1', '+1', '1.0', '1.000e+00', '007', '1.10', '1.1'];
    const { names } = await readText(csvOf([['a', 'label'], ...labels.map((label) => [2, label])]));
    expect(names).toEqual(['1', '1', '1', '1', '007', '1.10', '1.1']);
  });

  test('wide files read the same on the fast path and off it', async () => {
    const header = ['label', ...Array.from({ length: 20 }, (_, column) => `p${column}`)];
    const body = Array.from({ length: 1500 }, (_, row) =>
      header.map((_, column) => (column === 0 ? row % 3 : ((row * column) % 37) / 4 - 2)),
    );
    const fast = await readText(csvOf([header, ...body], ',', '\r\n'));
    const slow = await readText(csvOf([header, ...body]).replace(/\n0,/, '\n"0",'));
    expect([fast.items, fast.names, fast.input.hints?.means]).toEqual([
      body.map((row) => row.slice(1)),
      slow.names,
      slow.input.hints?.means,
    ]);
    expect(slow.items).toEqual(fast.items);
    expect(fast.data.source.partitions.map((partition) => partition.rows)).toEqual([1024, 476]);
  });

  test('shape makes images of vectors', async () => {
    const { items } = await readText('7,0,1,2,255\n', { shape: '2x2' });
    expect(items).toEqual([{ height: 2, width: 2, channels: 1, data: Uint8Array.of(0, 1, 2, 255) }]);
    expect(await refusal(readText('7,0,1,2\n', { shape: '2x2' }))).toContain('4 numbers');
    expect(await refusal(readText('7,0,1,2\n', { shape: 'big' }))).toContain('28x28');
  });
});

describe('columns', () => {
  test('get types from all rows, and gaps stay gaps', async () => {
    const { shape, items } = await readText(
      'zip,age,plan,note,left\n01234,3,pro,far too slow,y\n98765,NA,NA,,n\n01234,,pro,works well,n\n',
      { label: 'Left' },
    );
    expect(shape.columns.map(({ type }) => type)).toEqual(['category', 'number', 'category', 'text']);
    expect(items.slice(0, 2)).toEqual([
      { zip: '01234', age: 3, plan: 'pro', note: 'far too slow' },
      { zip: '98765', age: null, plan: 'NA', note: null },
    ]);
  });

  test('any string is a name or a label', async () => {
    const { shape, names } = await readText(
      '__proto__,constructor,constructor,label\na,1,2,__proto__\nb,1,2, cafe\u0301 \nb,1,2,café\n',
    );
    expect(shape.columns.map(({ name }) => name)).toEqual(['__proto__', 'constructor', 'constructor (2)']);
    expect(names).toEqual(['__proto__', 'café', 'café']);
  });

  test('JSON fields may come late, or be NaN', async () => {
    const { items } = await readText('{"a":NaN,"label":true}\n{"a":2,"b":{"c":"x"},"label":false}');
    expect(items).toEqual([
      { a: null, 'b.c': null },
      { a: 2, 'b.c': 'x' },
    ]);
  });

  test('files are joined by name, and their names can split them', async () => {
    const { items, split } = await read([
      write('train.csv', 'a,b,label\n1,2,x\n'),
      write('test.csv', 'label,B,a\ny,4,3\n'),
    ]);
    expect(items).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(await split?.test.labels.collect()).toEqual(['y']);
  });

  test('rows without a label are skipped and named', async () => {
    const { names, said } = await readText('text,label\none,a\ntwo,\nthree,b\n');
    expect(names).toEqual(['a', 'b']);
    expect(said).toMatch(/without a label \(1\).*line 3/);
  });

  test('booleans have one spelling, and labels that look alike are said', async () => {
    const { items, said } = await readText('a,b,label\nTRUE,1,Spam\ntrue,2,spam\n');
    expect(items.map(({ a }) => a)).toEqual(['true', 'true']);
    expect(said).toContain('"Spam" and "spam"');
  });

  test('a first quote far into the file loses and repeats no row', async () => {
    const plain = Array.from({ length: 3000 }, (_, row) => `${'words '.repeat(20)}${row}`);
    const { items } = await readText(`text,label\n${plain.join(',a\n')},a\n"x,\ny",b\na 5" nail,b\n`);
    expect(items).toEqual([...plain, 'x,\ny', 'a 5" nail']);
  });

  test('stray quotes are characters', async () => {
    expect((await readText('text,label\na 5" nail,a\n"so, so",b\n')).items).toEqual(['a 5" nail', 'so, so']);
    expect((await readText('text\tlabel\n"open\ta\nsay "x" now\tb\n')).items).toEqual([
      '"open',
      'say "x" now',
    ]);
  });
});

test.each([
  ['an empty file', '', /empty/],
  ['blank lines', ' \n\n', /empty/],
  ['a header alone', 'text,label\n', /no rows/],
  ['no label column', 'a,b\n1,2\n', /Set label.*"a", "b"/],
  ['one column', 'label\na\nb\n', /only a label column/],
  ['a short row', 'a,b,label\n"x\ny",2,p\n1,q\n3,4,p\n', /line 4 has 2 cells/],
  ['a long row', 'text,label\na,p\nb,c,q\nd,p\n', /line 3 has 3 cells.*quotes/],
  ['an open quote', 'text,label\na,p\n"b,q\nc,p\n', /line 3: a quote/],
  ['a quote that swallows a line', 'text,label\n"b,q\n"c, d",p\n', /line 2: a quote/],
  ['infinity', 'a,label\n1,p\ninf,q\n', /line 3: "a".*finite/],
  ['a word among numbers', '1,2,3\n0,oops,4\n1,5,6\n', /line 2.*"oops"/],
  ['broken JSON', '{"a":1,"label":1}\n{"a":,"label":1}\n', /line 2 is not valid JSON/],
  ['JSON cut short', '[{"a":1,"label":1},\n{"a":', /line 2.*not closed/],
  ['gzip cut short', gzipSync(csv).subarray(0, 60), /cut short/],
  [
    'JSON records that share no fields',
    Array.from({ length: 4000 }, (_, n) => `{"w${n}":1}`).join('\n'),
    /LIBSVM/,
  ],
  ['a PDF', '%PDF-1.7\n', /PDF/],
  ['a web page', '<!DOCTYPE html><p>Sign in', /web page/],
])('%s is refused with its cause', async (_, content, message) => {
  expect(await refusal(readText(content))).toMatch(message);
});
