// Convolve, rectify and pool on one thread, against the same device's matrix product. Run `npm run build` first.
import { pathToFileURL } from 'node:url';
import { Executor } from '../dist/core/executor/executor.js';
import { lower } from '../dist/core/graph/lower.js';
import { optimizeTransformers } from '../dist/core/optimizer/optimize.js';
import { Random } from '../dist/core/random.js';
import { openDevice } from '../dist/devices/open-device.js';
import { ProgramBuilder } from '../dist/devices/program.js';
import { Pooler, RandomFilters, SymmetricRectifier } from '../dist/index.js';
import { median } from './support/report.js';

const IMAGE = { kind: 'image', height: 32, width: 32, channels: 3 };
const PATCH = 6;
const PRODUCT_SIDE = 2048;

/**
 * Medians over rounds that take turns, so that both rates meet the same load. The convolution's time includes
 * cutting and normalising patches, rectifying and pooling, but only its multiply-adds count as work.
 * `clock` is "wall", or "cpu" for the CPU device on a busy machine.
 */
export async function measureConvolution({
  filters = 1024,
  images = 128,
  rounds = 15,
  device: name = 'auto',
  clock = 'wall',
} = {}) {
  const device = await openDevice(name, { threads: 1 });
  const works = [
    await product(device, true),
    await convolution(device, filters, images),
    await product(device, false),
  ];
  const seconds = works.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, { run }] of works.entries()) {
      const start = CLOCKS[clock]();
      await run();
      // Round 0 warms up.
      if (round > 0) seconds[index].push(CLOCKS[clock]() - start);
    }
  }
  await Promise.all(works.map((work) => work.dispose()));
  const [productGflops, convolutionGflops, productOfInputsGflops] = works.map(
    ({ multiplyAdds }, index) => (2 * multiplyAdds) / median(seconds[index]) / 1e9,
  );
  return {
    device: device.name,
    filters,
    productGflops,
    productOfInputsGflops,
    convolutionGflops,
    share: convolutionGflops / productGflops,
    millisecondsPerImage: (1000 * median(seconds[1])) / images,
  };
}

/** The median milliseconds for one image a call, as a prediction has it, once the code is warm. */
export async function measureSingleImage({ filters = 200, calls = 1000, device = 'auto' } = {}) {
  const { run, dispose } = await convolution(await openDevice(device, { threads: 1 }), filters, 1);
  const milliseconds = [];
  for (let call = 0; call < calls; call++) {
    const start = performance.now();
    await run();
    milliseconds.push(performance.now() - start);
  }
  await dispose();
  return { filters, milliseconds: median(milliseconds) };
}

const CLOCKS = {
  wall: () => performance.now() / 1000,
  cpu: () => Object.values(process.cpuUsage()).reduce((sum, part) => sum + part) / 1e6,
};

/** A resident right factor, as the filters are, gives the device's faster product. `share` is of that one. */
async function product(device, isResident) {
  const random = new Random(0);
  const dims = [PRODUCT_SIDE, PRODUCT_SIDE];
  const data = new Float32Array(PRODUCT_SIDE ** 2).map(() => random.next() - 0.5);
  const builder = new ProgramBuilder();
  const program = await device.compile(
    builder.build(
      builder.matmul(builder.input(dims), isResident ? builder.constant(data, dims) : builder.input(dims)),
    ),
  );
  return {
    multiplyAdds: PRODUCT_SIDE ** 3,
    run: () => program.run(new Array(isResident ? 1 : 2).fill({ dims, data })),
    dispose: program.dispose,
  };
}

async function convolution(device, filters, count) {
  const { stages } = RandomFilters({ filters, patchSize: PATCH })
    .andThen(SymmetricRectifier())
    .andThen(Pooler({ size: 14, stride: 13 }));
  const graph = optimizeTransformers(lower(stages, undefined, IMAGE));
  const executor = await Executor.compile(graph, async () => device);
  const { height, width, channels } = IMAGE;
  const random = new Random(1);
  const data = new Uint8Array(count * height * width * channels).map(() => random.below(256));
  return {
    multiplyAdds: count * (height - PATCH + 1) * (width - PATCH + 1) * PATCH * PATCH * channels * filters,
    run: () => executor.run({ ...IMAGE, count, data }),
    dispose: () => executor.dispose(),
  };
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const clock = process.argv.includes('--cpu-time') ? 'cpu' : 'wall';
  const many = await measureConvolution({ clock });
  const one = await measureSingleImage();
  console.log(
    `Product of two inputs on ${many.device}, one thread: ${many.productOfInputsGflops.toFixed(1)} GFLOP/s`,
  );
  console.log(`Product with a resident factor: ${many.productGflops.toFixed(1)} GFLOP/s`);
  console.log(
    `Convolve, rectify, pool, ${many.filters} filters: ${many.convolutionGflops.toFixed(1)} GFLOP/s, ${(100 * many.share).toFixed(0)}% of it`,
  );
  console.log(`One image, ${one.filters} filters: ${one.milliseconds.toFixed(2)} ms`);
}
