import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { denseBatch } from '../../src/core/data/batch.js';
import { FitSession } from '../../src/core/fit/fit-session.js';
import {
  Cache,
  Dataset,
  defineEstimator,
  defineTransformer,
  Identity,
  InterceptAdder,
  NormalizeRows,
  PickBranch,
  Pipeline,
  Softmax,
  StandardScaler,
  sameShape,
  ThreadEngine,
  VectorCombiner,
  z,
} from '../../src/index.js';
import { LinearModel } from '../../src/nodes/learn/linear-model.js';
import { expectClose } from '../support/close.js';
import { examplesOf } from '../support/examples.js';

const Shift = defineTransformer({
  kind: 'Shift',
  input: 'vector',
  output: 'vector',
  params: { by: z.number() },
  shape: sameShape,
  item: (row, { params }) => row.map((value) => value + params.by),
});
const Project = defineEstimator({
  kind: 'Project',
  input: 'vector',
  output: 'vector',
  shape: () => ({ kind: 'vector', width: 3 }),
  fit: ({ shape }) =>
    LinearModel(
      {},
      {
        matrix: Float32Array.from({ length: 3 * shape.width }, (_, entry) => Math.sin(entry)),
        bias: Float32Array.of(1, 2, 3),
      },
    ),
});

function costly({ cost = 1e6 } = {}) {
  const counter = { rows: 0 };
  const node = defineTransformer({
    kind: 'Costly',
    input: 'vector',
    output: 'vector',
    shape: sameShape,
    cost: () => cost,
    batch: () => (batch) => {
      counter.rows += batch.count;
      return denseBatch(batch.count, batch.width, batch.data.slice());
    },
  });
  return { node, counter };
}
const { data } = examplesOf('vector', 300);
const kinds = (explanation) => explanation.nodes.map((node) => node.node);

test('optimized and unoptimized random graphs agree', async () => {
  const leaf = fc.constantFrom(
    ...[Identity, Cache, InterceptAdder, NormalizeRows, Softmax, Project, StandardScaler].map((make) =>
      make(),
    ),
    StandardScaler({ withMean: false }),
    Shift({ by: 1 }),
    Shift({ by: 2 }),
  );
  const { chain } = fc.letrec((tie) => ({
    chain: fc
      .array(tie('step'), { minLength: 1, maxLength: 4 })
      .map((steps) => steps.reduce((pipeline, step) => pipeline.andThen(step))),
    step: fc.oneof(
      { maxDepth: 2, withCrossShrink: true },
      { arbitrary: leaf, weight: 3 },
      fc
        .tuple(fc.array(tie('chain'), { minLength: 1, maxLength: 3 }), fc.boolean())
        .map(([branches, join]) =>
          Pipeline.gather([...branches, branches[0]]).andThen(
            join ? VectorCombiner() : PickBranch({ index: 1 }),
          ),
        ),
    ),
  }));
  const engine = new ThreadEngine({ threads: 1 });
  const property = fc.asyncProperty(chain, fc.constantFrom('vector', 'sparse'), async (pipeline, kind) => {
    const rows = examplesOf(kind, 300).data;
    const run = async (optimize) =>
      (await pipeline.fit({ data: rows, optimize, engine })).apply(rows).collect({ optimize, engine });
    expectClose(await run(true), await run(false), 2e-3);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
  await engine.close();
});

describe('rules', () => {
  test('a featurizer that two branches share runs once', async () => {
    const { node, counter } = costly();
    const branches = [node().andThen(NormalizeRows()), node().andThen(Softmax())];
    await (await Pipeline.gather(branches).fit()).apply(data).collect();
    expect(counter.rows).toBe(300);
  });

  test('an unused branch is neither fitted nor run', async () => {
    const { node, counter } = costly();
    const fitted = await Pipeline.gather([node().andThen(StandardScaler()), NormalizeRows()])
      .andThen(PickBranch({ index: 1 }))
      .fit({ data });
    expect([kinds(fitted.explain()), counter.rows]).toEqual([['input', 'NormalizeRows'], 0]);
  });

  test('per-item chains fuse, and a scaler folds into the linear model', async () => {
    const pipeline = Shift({ by: 1 })
      .andThen(Shift({ by: 2 }))
      .andThen(StandardScaler())
      .andThen(InterceptAdder())
      .andThen(Project());
    expect(kinds((await pipeline.fit({ data })).explain())).toEqual([
      'input',
      'Shift + Shift',
      'LinearModel',
    ]);
  });

  test('a scaler with a huge mean is not folded, as that would lose digits', async () => {
    const fitted = await Shift({ by: 1e5 }).andThen(StandardScaler()).andThen(Project()).fit({ data });
    expect(kinds(fitted.explain()).at(-1)).toBe('ScaleColumns + LinearModel');
  });
});

describe('caching', () => {
  const twoFits = (start) =>
    start.andThen(StandardScaler()).andThen(NormalizeRows()).andThen(StandardScaler());
  const large = Dataset.fromBatches([
    denseBatch(
      4096,
      9,
      Float32Array.from({ length: 4096 * 9 }, (_, entry) => entry % 11),
    ),
  ]);
  // Enough for the fits, and for a cache of one partition in four.
  const tight = { data: large, memoryBytes: 4 * 40_000, threads: 1 };

  test('what two fits read is computed once', async () => {
    const { node, counter } = costly();
    const fitted = await twoFits(node()).fit({ data });
    expect(counter.rows).toBe(300);
    expect(kinds(fitted.explain())).not.toContain('Cache');
  });

  test('past the budget, cheap rows are computed again and costly ones spill', async () => {
    const [cheap, dear] = [costly({ cost: 1000 }), costly()];
    const [recomputed, spilled] = [
      await twoFits(cheap.node()).fit(tight),
      await twoFits(dear.node()).fit(tight),
    ];
    expect([cheap.counter.rows, dear.counter.rows]).toEqual([4096 + 3072, 4096]);
    expect(await spilled.apply(Array(9).fill(1))).toEqual(await recomputed.apply(Array(9).fill(1)));
  });

  test('an explicit Cache keeps what the optimizer would not', async () => {
    const { node, counter } = costly({ cost: 0 });
    await twoFits(node().andThen(Cache())).fit({ data });
    expect(counter.rows).toBe(300);
  });

  test('pipelines fitted in one session share their featurizer', async () => {
    const { node, counter } = costly();
    const session = new FitSession(new ThreadEngine());
    for (const withMean of [true, false])
      await node().andThen(StandardScaler({ withMean })).fit({ data, session });
    await session.close();
    expect(counter.rows).toBe(300);
  });

  test('a block of columns computes only its own branches', async () => {
    const [left, right] = [costly(), costly()];
    const seen = [];
    const Blocks = defineEstimator({
      kind: 'Blocks',
      input: 'vector',
      output: 'vector',
      async fit(training) {
        for (const { data: block, columns } of training.blocks(10)) {
          const { batch } = await block.collect();
          seen.push([columns[0], batch.width, left.counter.rows, right.counter.rows]);
        }
        return Identity();
      },
    });
    await Pipeline.gather([left.node(), InterceptAdder().andThen(right.node())])
      .andThen(VectorCombiner())
      .andThen(Blocks())
      .fit({ data });
    expect(seen).toEqual([
      [0, 9, 300, 0],
      [9, 10, 300, 300],
    ]);
  });
});

test('the plan shows shapes, caches and memory, as text and as Mermaid', () => {
  const { text, mermaid, peakBytes } = costly()
    .node()
    .andThen(StandardScaler())
    .andThen(InterceptAdder())
    .andThen(StandardScaler())
    .explain({ data });
  expect(text).toMatch(/Cache\(1\) +vector 9 +holds up to 10.8 kB/);
  expect(text).toMatch(/StandardScaler\(4\) +vector 10 +fits on 300 rows/);
  expect(mermaid).toMatch(/^flowchart TD\n {2}n0\["input<br>vector 9"\]/);
  expect(peakBytes).toBe(300 * 40 + 300 * 36);
});
