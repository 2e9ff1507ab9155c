export interface AdapterInfo {
  readonly vendor?: string;
  readonly architecture?: string;
  readonly device?: string;
  readonly description?: string;
  readonly isFallbackAdapter?: boolean;
}

export interface WebGpu {
  readonly gpu: object;
  readonly adapter: { readonly info: AdapterInfo };
  /** The classes and constants that a browser has as globals. */
  readonly globals: object;
}

interface WebGpuPackage {
  create(options: string[]): { requestAdapter(options: object): Promise<WebGpu['adapter'] | null> };
  readonly globals: object;
}

/** An optional peer, so the compiler must not look for it. */
const PACKAGE: string = 'webgpu';

export async function openWebGpu(): Promise<WebGpu> {
  const { create, globals }: WebGpuPackage = await import(PACKAGE);
  const gpu = create([]);
  const adapter = await gpu.requestAdapter({ powerPreference: 'high-performance' });
  if (!adapter) throw new Error('there is no WebGPU adapter');
  return { gpu, adapter, globals };
}

/** An emulated GPU is far slower than the CPU runtime. */
export function isSoftwareAdapter({
  vendor,
  architecture,
  device,
  description,
  isFallbackAdapter,
}: AdapterInfo): boolean {
  const names = [vendor, architecture, device, description].join(' ');
  return (
    isFallbackAdapter === true || /swiftshader|llvmpipe|lavapipe|software|\bwarp\b|basic.render/i.test(names)
  );
}
