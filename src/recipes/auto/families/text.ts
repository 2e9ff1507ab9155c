import type { Tokens, Vector } from '../../../core/data/batch.js';
import type { Pipeline } from '../../../core/pipeline.js';
import { columnsFor } from '../../../nodes/learn/linear/classifier.js';
import { LinearSVM } from '../../../nodes/learn/linear/index.js';
import {
  CharacterNGrams,
  CommonSparseFeatures,
  IDF,
  LowerCase,
  NGrams,
  TermFrequency,
  Tokenizer,
} from '../../../nodes/text/index.js';
import { NormalizeRows } from '../../../nodes/vector/index.js';
import { FIT_SECONDS, LOOP_RATE } from '../costs.js';
import { type Family, type Problem, type Variant, withBalanced } from '../family.js';

interface Reading {
  readonly name: string;
  readonly tokens: Pipeline<string, Tokens>;
  /** For each character of a text: the terms that it adds, and the steps that reading it takes. */
  readonly terms: number;
  readonly steps: number;
}

/** Longer texts have words enough, and cutting them into runs of characters is slow. */
const LONGEST_SPELT = 400;
const MOST_TERMS = 200_000;
const SVM_STEPS_PER_TERM = 20;

export function textFamilies(meanLength: number, problem: Problem): Family[] {
  const readings: Reading[] = [
    { name: 'words', tokens: Tokenizer(), terms: 0.1, steps: 20 },
    {
      name: 'words and word pairs',
      tokens: Tokenizer().andThen(NGrams({ min: 1, max: 2 })),
      terms: 0.2,
      steps: 80,
    },
    ...(meanLength <= LONGEST_SPELT
      ? [{ name: 'runs of characters', tokens: CharacterNGrams({ min: 2, max: 5 }), terms: 3, steps: 1000 }]
      : []),
  ];
  return readings.map((reading) => svmOn(reading, meanLength, problem));
}

function svmOn({ name, tokens, terms, steps }: Reading, meanLength: number, problem: Problem): Family {
  const features: Pipeline<string, Vector> = LowerCase()
    .andThen(tokens)
    .andThen(TermFrequency({ weighting: 'log' }))
    .andThen(CommonSparseFeatures({ features: MOST_TERMS }))
    .andThen(IDF())
    .andThen(NormalizeRows());
  const settings = withBalanced(problem, [{ lambda: 1 }, { lambda: 5 }]);
  const solving = SVM_STEPS_PER_TERM * terms * columnsFor(problem.classes) * settings.length;
  return {
    name: `a linear SVM on ${name}`,
    variants: (): Variant[] =>
      settings.map((params) => ({ params, pipeline: features.andThen(LinearSVM(params)) })),
    seconds: ({ rows, held }): number =>
      settings.length * FIT_SECONDS + (meanLength * ((2 * rows + held) * steps + rows * solving)) / LOOP_RATE,
  };
}
