import type { DeviceName } from '../../devices/device.js';
import type { Batch } from '../data/batch.js';
import { fromPlainError, type PlainError, toPlainError } from '../errors.js';
import type { Unit } from './engine.js';
import type { PlainFlow } from './plain-flow.js';
import type { Rows } from './row-cache.js';

export interface ThreadSettings {
  readonly device: DeviceName | 'auto';
  readonly plugins: readonly string[];
  readonly cacheBytes: number;
  readonly spillFolder: string;
}

export interface UnitMessage {
  readonly work: number;
  readonly task: string;
  readonly unit: Unit;
  readonly flowKey?: string;
  /** Sent with the first unit of a work that this thread gets. */
  readonly first?: { readonly args: unknown; readonly cancelled: Int32Array };
}

/** What the engine asks of a thread. */
export interface ThreadCalls {
  warm(): Promise<void>;
  run(message: UnitMessage): Promise<unknown>;
  endWork(work: number): Promise<void>;
  /** Never answers: the call fails when the thread has gone. */
  exit(): Promise<void>;
  evict(cacheKeys?: readonly string[]): Promise<void>;
}

/** What a thread asks of the engine. */
export interface EngineCalls {
  flow(key: string): Promise<PlainFlow & { readonly hasShelf: boolean }>;
  fromShelf(flowKey: string, cacheKey: string, partition: number): Promise<Rows | undefined>;
  toShelf(flowKey: string, cacheKey: string, partition: number, rows: Rows): Promise<void>;
  partition(flowKey: string, index: number): Promise<Batch | string>;
  partitionDone(work: number): Promise<void>;
}

type Calls<T> = { [Name in keyof T]: (...args: never[]) => Promise<unknown> };
type Message =
  { id: number; call: string; args: unknown[] } | { id: number; result?: unknown; error?: PlainError };

/** A thread's or a process's end of a connection. */
export interface Port {
  on(event: 'message', listener: (message: Message) => void): unknown;
  postMessage(message: Message, transfer?: ArrayBuffer[]): void;
}

/** A result whose arrays leave the thread with it. */
export class Moved {
  readonly buffers: ArrayBuffer[];

  constructor(
    readonly result: unknown,
    arrays: readonly ArrayBufferView[],
  ) {
    this.buffers = [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))];
  }
}

/** Calls in both directions over one port. */
export class Channel<Remote extends Calls<Remote>> {
  private readonly waiting = new Map<
    number,
    { resolve(result: unknown): void; reject(error: Error): void }
  >();
  private nextId = 0;
  private failure: Error | undefined;

  constructor(
    private readonly port: Port,
    private readonly local: object,
  ) {
    port.on('message', (message: Message) => void this.receive(message));
  }

  call<Name extends keyof Remote>(call: Name, ...args: Parameters<Remote[Name]>): ReturnType<Remote[Name]> {
    const answer = new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      const id = this.nextId++;
      this.port.postMessage({ id, call: call as string, args });
      this.waiting.set(id, { resolve, reject });
    });
    return answer as ReturnType<Remote[Name]>;
  }

  /** Fails the calls under way and all later ones. */
  fail(error: Error): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.values()) reject(this.failure);
    this.waiting.clear();
  }

  private async receive(message: Message): Promise<void> {
    const { id } = message;
    if ('call' in message) {
      try {
        const handlers = this.local as Record<string, (...args: unknown[]) => unknown>;
        const result = await handlers[message.call](...message.args);
        if (result instanceof Moved) this.port.postMessage({ id, result: result.result }, result.buffers);
        else this.port.postMessage({ id, result });
      } catch (error) {
        this.port.postMessage({ id, error: toPlainError(error) });
      }
      return;
    }
    if (message.error) this.waiting.get(id)?.reject(fromPlainError(message.error));
    else this.waiting.get(id)?.resolve(message.result);
    this.waiting.delete(id);
  }
}
