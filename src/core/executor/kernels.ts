import type { CompiledProgram } from '../../devices/device.js';
import { ANY_SIZE, ProgramBuilder } from '../../devices/program.js';
import { type Batch, type DenseBatch, denseBatch, type ImageBatch } from '../data/batch.js';
import { batchOf, itemAt } from '../data/items.js';
import { numbersPerItem, type Shape } from '../data/shape.js';
import { toDense } from '../data/sparse.js';
import type { DeviceSource, Kernel, MaybePromise } from '../definition.js';
import type { TransformNode } from '../graph/graph.js';
import { costOf, nodeInfo } from '../graph/node-info.js';
import { applyToItem, failureOf } from './apply-to-item.js';

/** A device call takes about as long as this many operations in a JavaScript loop. */
const COST_OF_DEVICE_CALL = 100_000;

interface LoopKernel extends Kernel {
  run(batch: Batch): Batch;
}

export function isItemOnly({ step: { definition } }: TransformNode): boolean {
  return !definition.batch && !definition.tensor && !definition.kernel;
}

export function isTensorNode({ step, inputs }: TransformNode): boolean {
  const { input } = nodeInfo(step, inputs[0]);
  const staysSparse = input.kind === 'vector' && input.nonZeros !== undefined;
  return step.definition.tensor !== undefined && !step.definition.kernel && !staysSparse;
}

/** The fastest form of a node whose input has a shape. */
export async function kernelOf(node: TransformNode, device: DeviceSource): Promise<Kernel> {
  const { definition } = node.step;
  if (!definition.kernel) return isTensorNode(node) ? tensorChainKernel([node], device) : loopKernel(node);
  const kernel = await definition.kernel(nodeInfo(node.step, node.inputs[0]), device);
  if (definition.sparse) return kernel;
  return {
    run: (batch: Batch): MaybePromise<Batch> => kernel.run(densify(batch)),
    dispose: kernel.dispose?.bind(kernel),
  };
}

function loopKernel(node: TransformNode): LoopKernel {
  const { definition } = node.step;
  if (!definition.batch) return itemChainKernel([node]);
  const run = definition.batch(nodeInfo(node.step, node.inputs[0]));
  return {
    run(batch: Batch): Batch {
      try {
        return run(definition.sparse ? batch : densify(batch));
      } catch (error) {
        throw failureOf(definition.kind, error);
      }
    },
  };
}

export function itemChainKernel(chain: readonly TransformNode[]): LoopKernel {
  const links = chain.map(({ step, inputs }) => ({
    definition: step.definition,
    info: nodeInfo(step, inputs[0]),
  }));
  const { shape } = chain[chain.length - 1];
  return {
    run(batch: Batch): Batch {
      const items: unknown[] = [];
      for (let row = 0; row < batch.count; row++) {
        items.push(
          links.reduce(
            (item, { definition, info }) => applyToItem(definition, item, info),
            itemAt(batch, row),
          ),
        );
      }
      return batchOf(items, shape);
    },
  };
}

/** Small batches take the nodes' loops, if they all have one. The program is compiled on first use. */
export function tensorChainKernel(chain: readonly TransformNode[], device: DeviceSource): Kernel {
  const inputWidth = numbersPerItem(chain[0].inputs[0].shape as Shape);
  const output = chain[chain.length - 1].shape as Shape;
  const cost = chain.reduce((sum, node) => sum + costOf(node), 0);
  const loops = chain.every(({ step: { definition } }) => definition.batch ?? definition.item)
    ? chain.map(loopKernel)
    : undefined;
  let program: Promise<CompiledProgram> | undefined;

  const compile = async (): Promise<CompiledProgram> => {
    const builder = new ProgramBuilder();
    let rows = builder.input([ANY_SIZE, inputWidth]);
    for (const { step, inputs } of chain)
      rows = step.definition.tensor?.(builder, rows, nodeInfo(step, inputs[0])) ?? rows;
    return (await device()).compile(builder.build(rows));
  };

  const runOnDevice = async ({ count, data }: DenseBatch | ImageBatch): Promise<Batch> => {
    program ??= compile();
    const input = {
      dims: [count, inputWidth],
      data: data instanceof Float32Array ? data : new Float32Array(data),
    };
    const numbers = (await (await program).run([input]))[0].data as Float32Array;
    return output.kind === 'image'
      ? { ...output, count, data: numbers }
      : denseBatch(count, numbersPerItem(output), numbers);
  };

  return {
    run: (batch: Batch): MaybePromise<Batch> =>
      loops && (batch.count * cost < COST_OF_DEVICE_CALL || inputWidth === 0)
        ? loops.reduce((rows, loop) => loop.run(rows), batch)
        : runOnDevice(densify(batch) as DenseBatch | ImageBatch),
    dispose: async (): Promise<void> => (await program?.catch(() => undefined))?.dispose(),
  };
}

function densify(batch: Batch): Batch {
  return batch.kind === 'sparse' ? toDense(batch) : batch;
}
