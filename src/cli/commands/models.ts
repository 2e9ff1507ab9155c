import { type LintelClient, type Schemas, unwrap } from '../../client/index.js';
import { describeShape, type Shape } from '../../core/data/shape.js';
import type { ClientOptions } from '../options.js';
import { allPages, connect } from '../remote/connect.js';
import { fetchVersion, refOf } from '../remote/versions.js';
import { describeRecipe } from '../terminal/describe.js';
import { printResult, table } from '../terminal/output.js';
import { scoreTable } from '../terminal/scores.js';
import { percent, shortened, sizeOf } from '../terminal/text.js';

const LONGEST_LIST = 400;

export async function models(model: string | undefined, options: ClientOptions): Promise<void> {
  const client = connect(options);
  if (model === undefined) return listModels(client, options);
  if (!model.includes('@')) return listVersions(client, model, options);
  const version = await fetchVersion(client, model);
  printResult(options.json, version, () => detailsOf(version));
}

async function listModels(client: LintelClient, { json }: ClientOptions): Promise<void> {
  const items = await allPages((cursor) => unwrap(client.GET('/models', { params: { query: { cursor } } })));
  const rows = items.map(({ name, latest, versions, aliases, updatedAt }) => [
    name,
    versions.length,
    latest,
    aliases.map((alias) => `${alias.name}=${alias.version}`).join(' '),
    timeOf(updatedAt),
  ]);
  printResult(json, { items, next: null }, () =>
    items.length > 0
      ? table([['Model', 'Versions', 'Latest', 'Aliases', 'Changed (UTC)'], ...rows])
      : ['There are no models yet. Train one: lintel train <data> --model <name>'],
  );
}

async function listVersions(client: LintelClient, name: string, { json }: ClientOptions): Promise<void> {
  const items = await allPages((cursor) =>
    unwrap(client.GET('/models/{name}/versions', { params: { path: { name }, query: { cursor } } })),
  );
  const rows = items.map((version) => [
    refOf(version),
    version.aliases.join(' '),
    describeRecipe(version),
    accuracyOf(version),
    sizeOf(version.bytes),
    timeOf(version.createdAt),
  ]);
  printResult(json, { items, next: null }, () =>
    table([['Version', 'Aliases', 'Recipe', 'Accuracy', 'Size', 'Created (UTC)'], ...rows]),
  );
}

function detailsOf(version: Schemas['Version']): string[] {
  const { aliases, input, labels, params, metrics, bytes, createdAt } = version;
  return [
    ...table([
      ['Version', refOf(version)],
      ['Aliases', aliases.join(' ') || 'none'],
      ['Takes', describeShape(input as Shape)],
      ['Labels', shortened(labels.join(', '), LONGEST_LIST)],
      ['Recipe', `${describeRecipe(version)} ${JSON.stringify(params ?? {})}`],
      ['Size', sizeOf(bytes)],
      ['Created', `${timeOf(createdAt)} UTC`],
    ]),
    ...(metrics
      ? ['', ...scoreTable({ Training: metrics.train, 'Held out': metrics.validation, Test: metrics.test })]
      : []),
  ];
}

function accuracyOf({ metrics }: Schemas['Version']): string {
  if (metrics?.test) return `${percent(metrics.test.accuracy)} test`;
  return metrics?.validation ? `${percent(metrics.validation.accuracy)} held out` : '';
}

function timeOf(timestamp: string): string {
  return timestamp.slice(0, 16).replace('T', ' ');
}
