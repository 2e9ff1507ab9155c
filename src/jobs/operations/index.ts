// What a child process can be asked to do. To add an operation, export an async function of an input and an
// OperationContext here, and call `jobs.run(name, input)`. Inputs and outputs must survive `structuredClone`.
export { evaluateVersion } from './evaluate-version.js';
export { importModel } from './import-model.js';
export { ingest } from './ingest.js';
export { items } from './items.js';
export { planTraining } from './plan-training.js';
export { runUnit } from './run-unit.js';
export { statistics } from './statistics.js';
export { train } from './train.js';
