import { afterAll, describe, expect, it, vi } from 'vitest';
import { ThreadEngine } from '../../src/core/engine/thread-engine.js';
import { FitSession } from '../../src/core/fit/fit-session.js';
import { nameOf } from '../../src/core/graph/node-info.js';
import { nodesOf } from '../../src/core/graph/walk.js';
import { LeastSquares } from '../../src/nodes/learn/least-squares/index.js';
import { InterceptAdder, MaxClassifier, StandardScaler } from '../../src/nodes/vector/index.js';
import { expectClose } from '../support/close.js';
import { datasetOf, predictions, problem, ridgeReference } from './problems.js';

const engine = new ThreadEngine({ threads: 2 });
afterAll(() => engine.close());

const solvers = [
  { solver: 'normal' },
  { solver: 'qr' },
  { solver: 'lbfgs', iterations: 300 },
  { solver: 'block', blockSize: 16, epochs: 12 },
] as const;

function train(pipeline, x, y, options = {}) {
  return pipeline.fit({ data: datasetOf(x, options), labels: y, engine, ...options });
}

describe.each(solvers)('the $solver solver', (params) => {
  const { x, y } = problem(2500, 40);
  const queries = problem(20, 40).x;

  it.each([false, true])('gives the textbook answer (sparse: %s)', async (sparse) => {
    const fitted = await train(LeastSquares({ ...params, lambda: 500 }), x, y, { sparse });
    expectClose(await predictions(fitted, queries), ridgeReference(x, y, 500, queries), 1e-3);
  });

  it.each([{}, { withMean: false }, { withStd: false }])(
    'fits a scaler %j as a separate fit does',
    async (scaler) => {
      const pipeline = StandardScaler(scaler)
        .andThen(InterceptAdder())
        .andThen(LeastSquares({ ...params, lambda: 500 }));
      const [fused, plain] = [await train(pipeline, x, y), await train(pipeline, x, y, { optimize: false })];
      expect(pipeline.explain({ data: x, labels: y }).text).toContain('ScaledLeastSquares');
      expect(nodesOf(fused.graph).map(nameOf)).toEqual(nodesOf(plain.graph).map(nameOf));
      expectClose(await predictions(fused, queries), await predictions(plain, queries), 1e-3);
    },
  );

  it('solves a singular system without a penalty', async () => {
    const small = problem(300, 8);
    const widen = (rows) => rows.map((row) => [...row, row[0], row[1] / 3 + row[2], 0, 0.1]);
    const fitted = await train(LeastSquares({ ...params, lambda: 0 }), widen(small.x), small.y);
    expectClose(
      await predictions(fitted, widen(small.x)),
      ridgeReference(small.x, small.y, 0, small.x),
      1e-3,
    );
  });

  it('predicts the mean from constant features, and from one row', async () => {
    const learner = LeastSquares({ ...params, lambda: 0 });
    expectClose(await predictions(await train(learner, [[5], [5]], [[1], [3]]), [[7]]), [2], 1e-6);
    expectClose(await predictions(await train(learner, [[5, 1]], [[4]]), [[7, 2]]), [4], 1e-6);
  });

  it('keeps its digits on columns far from zero', async () => {
    const far = x.map((row) => row.map((value) => Math.fround(value + 10_000)));
    const fitted = await train(StandardScaler().andThen(LeastSquares({ ...params, lambda: 0 })), far, y);
    expectClose(
      await predictions(fitted, far.slice(0, 20)),
      ridgeReference(far, y, 0, far.slice(0, 20)),
      1e-3,
    );
  });
});

describe('LeastSquares', () => {
  it.each([
    ['normal', 1100, 400],
    ['normal', 13_003, 20],
    ['qr', 1100, 70],
    ['normal', 210, 260],
  ] as const)('%s solves %i rows of %i columns', async (solver, rows, width) => {
    const { x, y } = problem(rows, width);
    const queries = problem(10, width).x;
    const fitted = await train(LeastSquares({ solver, lambda: 3 }), x, y, { engine: undefined, threads: 1 });
    expectClose(await predictions(fitted, queries), ridgeReference(x, y, 3, queries), 1e-4);
  });

  it('passes through every point when columns outnumber rows, also repeated ones', async () => {
    const { x, y } = problem(30, 2500);
    const pipeline = StandardScaler().andThen(LeastSquares({ lambda: 0 }));
    const fitted = await train(pipeline, [...x, x[0]], [...y, y[0]]);
    expectClose(await predictions(fitted, x), y.flat(), 1e-4);
  });

  it('learns class labels as +1 and -1', async () => {
    const [x, labels] = [
      [[0], [0], [2], [2]],
      ['a', 'a', 'b', 'b'],
    ];
    expectClose(await predictions(await train(LeastSquares({ lambda: 0 }), x, labels), [[0]]), [1, -1], 1e-6);
    const classifier = await train(LeastSquares().andThen(MaxClassifier()), x, labels);
    expect(await classifier.apply(Float32Array.of(3))).toBe('b');
  });

  it('says when products overflow', async () => {
    const x = [[1e30], [-1e30], [2e30]];
    await expect(train(LeastSquares({ solver: 'normal' }), x, [[1], [2], [3]])).rejects.toThrow(/too large/);
  });

  it('reads the data once for all values of lambda', async () => {
    const { x, y } = problem(200, 10);
    const training = { data: datasetOf(x), labels: datasetOf(y), session: new FitSession(engine) };
    const run = vi.spyOn(engine, 'run');
    for (const lambda of [1, 1000]) {
      const fitted = await LeastSquares({ solver: 'normal', lambda }).fit(training);
      expectClose(await predictions(fitted, x), ridgeReference(x, y, lambda, x), 1e-4);
    }
    expect(run.mock.calls.filter(([work]) => work.task.kind === 'summariseGram')).toHaveLength(1);
    run.mockRestore();
    await training.session.close();
  });

  it.each([2, 4])('resumes block descent after %i blocks', async (kept) => {
    const { x, y } = problem(200, 12);
    const learner = LeastSquares({ solver: 'block', blockSize: 4, epochs: 3 });
    const saved = new Map();
    const checkpoints = {
      load: async (key) => structuredClone(saved.get(key)),
      save: vi.fn(async (key, value) => void saved.set(key, structuredClone(value))),
    };
    const training = { data: datasetOf(x), labels: datasetOf(y), engine, checkpoints };
    const whole = await learner.fit(training);
    for (const key of [...saved.keys()].slice(kept)) saved.delete(key);
    checkpoints.save.mockClear();
    expectClose(await predictions(await learner.fit(training), x), await predictions(whole, x), 1e-6);
    expect(checkpoints.save).toHaveBeenCalledTimes(9 - kept);
  });

  it.each([
    ['QR', 150, { width: 4 }, 8],
    ['normal equations', 60_000, { width: 4096 }, 2],
    ['normal equations', 60_000, { width: 784, nonZeros: 150 }, 2],
    ['(dual)', 500, { width: 20_000 }, 2],
    ['block coordinate descent', 50_000, { width: 80_000 }, 4],
    ['block coordinate descent', 50_000, { width: 8000 }, 1],
    ['L-BFGS on sparse rows', 11_000, { width: 100_000, nonZeros: 150 }, 2],
  ])('plans %s for %i rows of %j in %i GB', (solver, rows, shape, gigabytes) => {
    const labels = { kind: 'label', classes: [...'0123456789'] } as const;
    const summary = { rows, shape: { kind: 'vector', ...shape } as const, labels };
    expect(LeastSquares().explain({ summary, threads: 2, memoryBytes: gigabytes * 1e9 }).text).toContain(
      solver,
    );
  });
});
