import { readFileSync } from 'node:fs';

interface Memory {
  /** Growth detaches it, and empties its views. */
  readonly buffer: ArrayBuffer;
  grow(pages: number): void;
}

/** What every module of `assembly/` exports. */
export interface KernelMemory {
  readonly memory: Memory;
}

// Node's type definitions leave it out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: unknown };
  RuntimeError: new (message: string) => Error;
};

interface Idle {
  readonly kernel: KernelMemory;
  readonly holds: string | undefined;
  readonly timer: NodeJS.Timeout;
}

export interface KernelOptions {
  /** The functions that the module declares. */
  readonly host?: object;
  /** Set when the host lays out the memory with `growTo`, and the module allocates nothing. */
  readonly isLaidOut?: boolean;
  /** For a kernel that may live long, and must not hold on to the large memory of an earlier one. */
  readonly mostReusedBytes?: number;
}

const PAGE_BYTES = 2 ** 16;
/** AssemblyScript's allocator gives up to 1 GiB at once, and its sums must not wrap around at 4 GiB. */
const MOST_BYTES = { allocated: 3 * 2 ** 30, laidOut: 4 * 2 ** 30 };
/** A small memory waits for the next job, and a large one only for the next step of this one. */
const KEPT = { smallBytes: 2 ** 28, smallMs: 60_000, largeMs: 2000 };

const modules = new Map<string, object>();
/** By module. Touching fresh pages can take longer than the work on them, so memories are used again. */
const idle = new Map<string, Idle>();

/** A new instance of the folder `name` of `assembly/`. */
export function openKernel<Exports extends KernelMemory>(
  name: string,
  { host = {}, isLaidOut = false, mostReusedBytes = MOST_BYTES.laidOut }: KernelOptions = {},
): Exports {
  let module = modules.get(name);
  if (!module) {
    module = new WebAssembly.Module(readFileSync(new URL(`../../dist/wasm/${name}.wasm`, import.meta.url)));
    modules.set(name, module);
  }
  const maximum = (isLaidOut ? MOST_BYTES.laidOut : MOST_BYTES.allocated) / PAGE_BYTES;
  const mayReuse = (idle.get(name)?.kernel.memory.buffer.byteLength ?? 0) <= mostReusedBytes;
  const memory = (mayReuse && takeIdle(name)?.memory) || new WebAssembly.Memory({ initial: 1, maximum });
  return new WebAssembly.Instance(module, { host, env: { memory, abort } }).exports as Exports;
}

/** Gives the memory to a later kernel, so no view of it may be used again. `holds` names the data in it. */
export function closeKernel(name: string, kernel: KernelMemory, holds?: string): void {
  takeIdle(name);
  const isSmall = kernel.memory.buffer.byteLength <= KEPT.smallBytes;
  const timer = setTimeout(takeIdle, isSmall ? KEPT.smallMs : KEPT.largeMs, name).unref();
  idle.set(name, { kernel, holds, timer });
}

/** The kernel that was last closed, as it was, if it holds this data. */
export function reopenKernel<Exports extends KernelMemory>(name: string, holds: string): Exports | undefined {
  return idle.get(name)?.holds === holds ? (takeIdle(name) as Exports) : undefined;
}

/** For a kernel whose host lays out the memory. */
export function growTo({ memory }: KernelMemory, bytes: number): ArrayBuffer {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return memory.buffer;
}

/** Whether a kernel has stopped, which it does when an array would pass 1 GiB or its memory 3 GiB. */
export function isKernelFailure(error: unknown): boolean {
  return error instanceof WebAssembly.RuntimeError;
}

function takeIdle(name: string): KernelMemory | undefined {
  const entry = idle.get(name);
  clearTimeout(entry?.timer);
  idle.delete(name);
  return entry?.kernel;
}

function abort(): never {
  throw new WebAssembly.RuntimeError('An array of a WebAssembly kernel is too large.');
}
