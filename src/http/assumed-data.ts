import type { z } from 'zod';
import type { Kind } from '../core/data/shape.js';
import type { Stage } from '../core/graph/stage.js';
import { limitExceeded } from '../core/limits.js';
import { pipelineFromJSON } from '../format/pipeline-spec.js';
import type { BuildOptions } from '../recipes/candidates.js';
import type { DataFacts } from '../recipes/check-training.js';
import { recipes } from '../recipes/index.js';
import type { planRequest } from './schemas/plan.js';
import type { DataShape } from './schemas/shape.js';

type PlanRequest = z.output<typeof planRequest>;

const TYPICAL: Partial<Record<Kind, DataShape>> = {
  image: { kind: 'image', height: 32, width: 32, channels: 3 },
  text: { kind: 'text' },
  table: { kind: 'table', columns: [{ name: 'x', type: 'number' }] },
};
const VECTORS: DataShape = { kind: 'vector', width: 100 };

/** Stands in for a data set: what the request states, and typical values of the kind that the first node takes. */
export function assumedData(
  request: PlanRequest,
  options: Required<Pick<BuildOptions, 'catalog' | 'limits'>>,
): DataFacts {
  const { rows = 10_000, classes = 10 } = request;
  if (classes > options.limits.classes)
    throw limitExceeded(options.limits, 'classes', 'There are too many classes');
  const shape = request.input ?? TYPICAL[inputKind(request, options)] ?? VECTORS;
  return { shape, rows, classes: Array.from({ length: classes }, (_, index) => String(index)) };
}

function inputKind({ pipeline, recipe }: PlanRequest, options: BuildOptions): Kind {
  if (pipeline !== undefined) return firstKind(pipelineFromJSON(pipeline, options).stages) ?? 'any';
  return recipes.find(({ name }) => name === recipe)?.accepts[0] ?? 'any';
}

function firstKind(stages: readonly Stage[]): Kind | undefined {
  return stages
    .flatMap((stage) => {
      if (stage.type === 'gather') return stage.branches.map(firstKind);
      return stage.type === 'fitted' ? [] : [stage.step.definition.input];
    })
    .find((kind) => kind && kind !== 'any');
}
