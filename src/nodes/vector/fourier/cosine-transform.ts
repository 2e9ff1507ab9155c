import FFT from 'fft.js';

/** X[k] = the sum of x[j] cos(pi j k / size) over j = 0 to size, by one real FFT of `size` points. */
export class CosineTransform {
  /** `run` replaces x, all size + 1 of it, with the first `size` of X. */
  readonly values: Float64Array;
  private readonly fft: FFT;
  private readonly sines: Float64Array;
  private readonly cosines: Float64Array;
  private readonly mixed: Float64Array;
  private readonly spectrum: Float64Array;

  constructor(readonly size: number) {
    this.values = new Float64Array(size + 1);
    this.fft = new FFT(size);
    this.sines = Float64Array.from({ length: size / 2 }, (_, j) => Math.sin((Math.PI * j) / size));
    this.cosines = Float64Array.from({ length: size / 2 }, (_, j) => Math.cos((Math.PI * j) / size));
    this.mixed = new Float64Array(size);
    this.spectrum = new Float64Array(2 * size);
  }

  /** The symmetric part of x gives the even X; the other part, times a sine, gives the steps between the odd X. */
  run(): void {
    const { size, values, sines, cosines, mixed, spectrum } = this;
    const half = size >> 1;
    let odd = values[0] - values[size];
    mixed[0] = values[0] + values[size];
    mixed[half] = values[half];
    for (let j = 1; j < half; j++) {
      const mean = 0.5 * (values[j] + values[size - j]);
      const difference = values[j] - values[size - j];
      mixed[j] = mean - sines[j] * difference;
      mixed[size - j] = mean + sines[j] * difference;
      odd += cosines[j] * difference;
    }
    this.fft.realTransform(spectrum, mixed);
    for (let k = 0; k < size; k += 2) {
      odd -= spectrum[k + 1];
      values[k] = spectrum[k];
      values[k + 1] = odd;
    }
  }
}
