import { pipelineFromJSON } from '../../src/index.js';
import { builtinCatalog } from '../../src/nodes/catalog.js';

/** Parameters for the nodes whose defaults do not suit the small examples, or that have none. */
const params = {
  RandomFilters: { filters: 3 },
  HashingTF: { features: 64 },
  Resize: { height: 7, width: 16 },
  Adder: { offset: [1, 2, 3, 4, 5, 6, 7, 8, 9] },
  VectorToImage: { height: 3, width: 4 },
};

/** What a node needs around it to stand in a pipeline that predicts. */
const surroundings = {
  Windower: (step) => ({ steps: [learnedFilters(step, 'ImageVectorizer')] }),
  Sampler: (step) => ({ data: 'vector', steps: [{ ...step, params: { count: 40 } }, 'StandardScaler'] }),
  LearnedFilters: () => ({ steps: [learnedFilters('Windower', 'ImageVectorizer', 'Sampler')] }),
};

export const nodeCases = builtinCatalog.list().flatMap((definition) => {
  const { kind, input, role } = definition;
  const step = { node: kind, params: params[kind] };
  const { data = input, steps = role === 'expander' ? [step, ...afterExpander(input)] : [step] } =
    surroundings[kind]?.(step) ?? {};
  const kinds = data === 'vector' ? ['vector', 'sparse'] : [data];
  return kinds.map((dataKind) => ({
    name: `${kind} on ${dataKind}`,
    definition,
    dataKind,
    build: () => pipelineFromJSON(steps),
  }));
});

function afterExpander(input) {
  return input === 'image' ? ['ImageVectorizer', 'StandardScaler'] : ['StandardScaler'];
}

function learnedFilters(...fitOn) {
  return { node: 'LearnedFilters', params: { filters: 3 }, fitOn };
}
