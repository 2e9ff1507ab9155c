import type { Batch } from '../data/batch.js';
import { concatBatches, sliceBatch } from '../data/rows.js';
import { bytesPerItem } from '../data/shape.js';
import type { DeviceSource, Kernel, MaybePromise } from '../definition.js';
import type { GraphNode } from '../graph/graph.js';
import { nodesOf } from '../graph/walk.js';
import { kernelOf } from './kernels.js';

/** Large batches run in tiles, so that no value between two nodes outgrows this. */
const TILE_BYTES = 8 * 2 ** 20;

interface Instruction {
  /** Absent for a gather. */
  readonly kernel?: Kernel;
  /** Positions among the leaves' batches and the earlier instructions' results. */
  readonly inputs: readonly number[];
}

/** A compiled graph of transformers. It answers without a promise when no node needs the device. */
export class Executor {
  /** Kernels may reuse buffers, so a run waits for the one that is on the device. */
  private running: Promise<unknown> | undefined;

  private constructor(
    /** The nodes whose batches `run` takes. */
    readonly leaves: readonly GraphNode[],
    private readonly instructions: readonly Instruction[],
    private readonly tileRows: number,
  ) {}

  static async compile(
    graph: GraphNode,
    device: DeviceSource,
    isLeaf: (node: GraphNode) => boolean = (node: GraphNode): boolean => node.op === 'input',
  ): Promise<Executor> {
    const nodes = nodesOf(graph, isLeaf);
    const leaves = nodes.filter(isLeaf);
    const inner = nodes.filter((node) => !isLeaf(node));
    const positions = new Map([...leaves, ...inner].map((node, position) => [node, position]));
    const instructions: Instruction[] = [];
    for (const node of inner) {
      const kernel = node.op === 'transform' ? await kernelOf(node, device) : undefined;
      instructions.push({ kernel, inputs: node.inputs.map((input) => positions.get(input) as number) });
    }
    const widest = inner
      .slice(0, -1)
      .reduce((bytes, { shape }) => Math.max(bytes, shape ? bytesPerItem(shape) : 0), 1);
    return new Executor(leaves, instructions, Math.max(1, Math.floor(TILE_BYTES / widest)));
  }

  run(...batches: Batch[]): MaybePromise<Batch> {
    const result = this.running ? this.running.then(() => this.runTiles(batches)) : this.runTiles(batches);
    if (result instanceof Promise) {
      const release = (): void => {
        if (this.running === settled) this.running = undefined;
      };
      const settled: Promise<void> = result.then(release, release);
      this.running = settled;
    }
    return result;
  }

  /** Frees what the kernels hold on the device, once the runs under way have ended. */
  async dispose(): Promise<void> {
    await this.running;
    await Promise.all(this.instructions.map(({ kernel }) => kernel?.dispose?.()));
  }

  private runTiles(batches: Batch[]): MaybePromise<Batch> {
    return batches[0].count <= this.tileRows ? this.resume(batches) : this.runEachTile(batches);
  }

  private async runEachTile(batches: Batch[]): Promise<Batch> {
    const { count } = batches[0];
    const rows = Math.ceil(count / Math.ceil(count / this.tileRows));
    const results: Batch[] = [];
    for (let start = 0; start < count; start += rows) {
      results.push(
        await this.resume(batches.map((batch) => sliceBatch(batch, start, Math.min(count, start + rows)))),
      );
    }
    return concatBatches(results);
  }

  /** Runs the instructions that have no result in `values` yet. */
  private resume(values: Batch[]): MaybePromise<Batch> {
    for (let next = values.length - this.leaves.length; next < this.instructions.length; next++) {
      const { kernel, inputs } = this.instructions[next];
      const result: MaybePromise<Batch> = kernel
        ? kernel.run(values[inputs[0]])
        : { kind: 'list', count: values[0].count, parts: inputs.map((input) => values[input]) };
      if (result instanceof Promise) return result.then((batch) => this.resume([...values, batch]));
      values.push(result);
    }
    return values[values.length - 1];
  }
}
