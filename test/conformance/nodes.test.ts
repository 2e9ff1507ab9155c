import { beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Dataset, decodePipeline, encodePipeline, LintelError } from '../../src/index.js';
import { builtinCatalog } from '../../src/nodes/catalog.js';
import { expectClose } from '../support/close.js';
import { examplesOf } from '../support/examples.js';
import { nodeCases } from './node-cases.js';

test.each(builtinCatalog.list().map((definition) => [definition.kind, definition]))(
  '%s describes itself and its parameters',
  (_kind, definition) => {
    const { properties } = z.toJSONSchema(definition.params, { io: 'input' });
    expect(definition.summary).toMatch(/\S+ \S+/);
    expect(Object.keys(properties).filter((name) => !properties[name].description)).toEqual([]);
  },
);

describe.each(nodeCases)('$name', ({ dataKind, build }) => {
  const { data, labels, items } = examplesOf(dataKind);
  let before;
  let fitted;
  let outputs;
  beforeAll(async () => {
    before = structuredClone(await data.toBatch());
    fitted = await build().fit({ data, labels });
    outputs = await fitted.apply(data).collect();
  });

  test('one item and a batch agree', async () => {
    for (const row of [0, 1, 59]) expectClose(await fitted.apply(items[row]), outputs[row]);
  });

  test('save and load agree', async () => {
    expect(await decodePipeline(encodePipeline(fitted)).apply(data).collect()).toEqual(outputs);
  });

  test('the same seed gives the same fit', async () => {
    expect((await build().fit({ data, labels })).graph.key).toBe(fitted.graph.key);
  });

  test('the optimized and the plain forms agree', async () => {
    const plain = await build().fit({ data, labels, optimize: false });
    expectClose(await plain.apply(data).collect({ optimize: false }), outputs, 2e-3);
  });

  test('inputs are unchanged', async () => {
    expect(await data.toBatch()).toEqual(before);
    expect(items).toEqual(examplesOf(dataKind).items);
  });

  test('empty or non-finite data gets a clear error', async () => {
    await expect(build().fit({ data: Dataset.from([], data.shape), labels: [] })).rejects.toThrow(/empty/);
    const broken = {
      vector: items[0].fill && items[0].map(() => Number.NaN),
      image: items[0].data && { ...items[0], data: Float32Array.from(items[0].data).fill(1 / 0) },
    };
    const item = broken[data.shape.kind];
    if (item) await expect(fitted.apply(item)).rejects.toThrow(/not a finite number/);
    else if (dataKind !== 'label' && dataKind !== 'list')
      await expect(fitted.apply(undefined)).rejects.toThrow(LintelError);
  });
});
