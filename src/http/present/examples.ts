import type { z } from 'zod';
import { codeOf } from '../../store/errors.js';
import type { Page } from '../../store/index.js';
import type { example, examplesQuery } from '../schemas/evaluations.js';
import type { Services } from '../services.js';
import { contentOf, itemsInPage } from './item-content.js';
import { selectOutcomes } from './select-outcomes.js';

/** A page of an evaluation's items with what the model said of them, the most confident first. */
export async function examplesOf(
  { store, jobs }: Services,
  id: string,
  { cursor = 0, limit, ...filter }: z.output<typeof examplesQuery>,
  signal?: AbortSignal,
): Promise<Page<z.output<typeof example>> & { total: number }> {
  const [{ dataset, split, metrics }, outcomes] = await Promise.all([
    store.evaluations.get(id),
    store.evaluations.outcomes(id),
  ]);
  const source = dataset === null ? undefined : await store.datasets.get(dataset).catch(ifDeleted);
  const selected = selectOutcomes(outcomes, metrics.labels, filter);
  const end = cursor + (source ? itemsInPage(source.input.shape, limit) : limit);
  const positions = [...selected.subarray(cursor, end)];
  const rows = positions.map((at) => outcomes.rows[at]);
  const stored =
    source && rows.length > 0 ? (await jobs.items(source.id, { split, rows }, signal)).items : [];
  const items = positions.map(async (at, index) => ({
    row: rows[index],
    actual: metrics.labels[outcomes.actual[at]] ?? stored[index]?.label ?? null,
    predicted: metrics.labels[outcomes.predicted[at]],
    score: outcomes.scores[at],
    ...(source && (await contentOf(stored[index].item, source.input.shape))),
  }));
  return {
    items: await Promise.all(items),
    next: end < selected.length ? String(end) : null,
    total: selected.length,
  };
}

function ifDeleted(error: unknown): undefined {
  if (codeOf(error) === 'not-found') return undefined;
  throw error;
}
