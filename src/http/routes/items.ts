import type { Image } from '../../core/data/batch.js';
import { numbersPerItem } from '../../core/data/shape.js';
import { LintelError } from '../../core/errors.js';
import { callerLeft } from '../caller-left.js';
import { contentOf, encodePng, itemsInPage } from '../present/item-content.js';
import { bytes, contentOfType, idParams, pageOf, problems } from '../schemas/common.js';
import { itemParams, itemsQuery, splitQuery, statistics } from '../schemas/datasets.js';
import { item } from '../schemas/items.js';
import type { Routes } from '../services.js';

const tags = ['Data sets'];
/** The statistics of this many columns are up to 100 MB of JSON. */
const MOST_COLUMNS = 2 ** 21;

export const itemRoutes: Routes = async (app, { store, jobs }) => {
  app.get(
    '/datasets/:id/items',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'listItems',
        summary: "List a data set's items: all, those of one label, or chosen rows",
        tags,
        params: idParams,
        querystring: itemsQuery,
        response: { 200: pageOf(item), ...problems(400, 404, 422, 503) },
      },
    },
    async ({ params: { id }, query: { split, label, cursor: from = 0, ...query } }, reply) => {
      const { shape } = (await store.datasets.get(id)).input;
      const limit = itemsInPage(shape, query.limit);
      const chosen = query.rows?.split(',').map(Number) ?? [];
      const rows = query.rows === undefined ? undefined : chosen.slice(from, from + limit);
      const page = await jobs.items(id, { split, label, rows, from, limit }, callerLeft(reply));
      const items = page.items.map(async ({ item, ...place }) => ({
        ...place,
        ...(await contentOf(item, shape)),
      }));
      const next = from + limit < chosen.length ? from + limit : page.next;
      return { items: await Promise.all(items), next: next?.toString() ?? null };
    },
  );

  app.get(
    '/datasets/:id/items/:row/image',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getItemImage',
        summary: "Get an item's picture, as training sees it",
        tags,
        params: itemParams,
        querystring: splitQuery,
        response: {
          200: contentOfType('image/png', bytes('The picture', '(the bytes of a PNG)')),
          ...problems(400, 404, 422, 503),
        },
      },
    },
    async ({ params: { id, row }, query: { split } }, reply) => {
      const { kind } = await store.datasets.get(id);
      if (kind !== 'image') {
        throw new LintelError(
          'invalid-data',
          `This is a ${kind} data set, without pictures. GET /datasets/${id}/items lists its items.`,
        );
      }
      const { items } = await jobs.items(id, { split, rows: [row] }, callerLeft(reply));
      reply.type('image/png').header('cache-control', 'private, max-age=3600');
      return encodePng(items[0].item as Image);
    },
  );

  app.get(
    '/datasets/:id/stats',
    {
      config: { scope: 'read' },
      schema: {
        operationId: 'getStatistics',
        summary: 'Get the mean, variance, range and non-zeros of each column of numbers, or each pixel',
        tags,
        params: idParams,
        querystring: splitQuery,
        response: { 200: statistics, ...problems(400, 404, 422, 503) },
      },
    },
    async ({ params, query }, reply) => {
      const width = numbersPerItem((await store.datasets.get(params.id)).input.shape);
      if (width > MOST_COLUMNS) {
        throw new LintelError(
          'invalid-data',
          `Statistics cover up to ${MOST_COLUMNS} columns, and this data set has ${width}. GET its items to see them.`,
        );
      }
      const { columns, mean, variance, min, max, nonZeros } = await jobs.statistics(
        params.id,
        query.split,
        callerLeft(reply),
      );
      return {
        columns: columns && [...columns],
        mean: [...mean],
        variance: [...variance],
        min: [...min],
        max: [...max],
        nonZeros: [...nonZeros],
      };
    },
  );
};
