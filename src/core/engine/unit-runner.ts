import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DeviceSource, MaybePromise } from '../definition.js';
import type { Flow, Unit } from './engine.js';
import { FlowRunner } from './flow-runner.js';
import type { RowCache } from './row-cache.js';
import type { Part, Task } from './task.js';

/** Compiled flows that are kept for the next pass. */
const IDLE_FLOWS = 4;

export interface UnitRequest {
  readonly task: Task;
  readonly args: unknown;
  readonly unit: Unit;
  /** `load` is called only when the flow is not compiled here yet. */
  readonly flow?: { readonly key: string; load(): MaybePromise<Flow> };
  checkCancelled(): void;
  onPartition(): void;
}

interface Compiled {
  readonly runner: Promise<FlowRunner>;
  users: number;
}

/** Runs units of work in this thread. */
export class UnitRunner {
  private readonly flows = new Map<string, Compiled>();

  constructor(
    private readonly cache: RowCache,
    private readonly device: DeviceSource,
  ) {}

  async run(request: UnitRequest): Promise<unknown> {
    const { task, args, unit, flow, checkCancelled } = request;
    const compiled = flow && this.acquire(flow);
    try {
      checkCancelled();
      return await task.run({ parts: partsOf(await compiled?.runner, request), item: unit.item }, args, {
        device: this.device,
        checkCancelled,
      });
    } catch (error) {
      // The fault may lie in loading the flow, so the next unit must not inherit it.
      if (flow && compiled) await compiled.runner.catch(() => this.flows.delete(flow.key));
      throw error;
    } finally {
      if (compiled) compiled.users--;
      await this.dropIdleFlows(IDLE_FLOWS);
    }
  }

  /** Without `cacheKeys`, forgets all cached rows. */
  async evict(cacheKeys?: readonly string[]): Promise<void> {
    await this.cache.evict(cacheKeys);
    await this.dropIdleFlows(0);
  }

  private acquire({ key, load }: NonNullable<UnitRequest['flow']>): Compiled {
    const compile = async (): Promise<FlowRunner> => new FlowRunner(await load(), this.cache, this.device);
    const compiled = this.flows.get(key) ?? { runner: compile(), users: 0 };
    this.flows.delete(key);
    this.flows.set(key, compiled);
    compiled.users++;
    return compiled;
  }

  private async dropIdleFlows(keep: number): Promise<void> {
    const idle = [...this.flows].filter(([, compiled]) => compiled.users === 0);
    const oldest = idle.slice(0, Math.max(0, idle.length - keep));
    for (const [key] of oldest) this.flows.delete(key);
    await Promise.allSettled(oldest.map(async ([, { runner }]) => (await runner).dispose()));
  }
}

async function* partsOf(
  runner: FlowRunner | undefined,
  { unit, checkCancelled, onPartition }: UnitRequest,
): AsyncGenerator<Part> {
  if (!runner) return;
  for (const index of unit.partitions) {
    // Lets in a cancellation, and the units of other jobs.
    await nextTurn();
    checkCancelled();
    const part = await runner.part(index);
    if (part.batch.count > 0) yield part;
    onPartition();
  }
}
