import type { Schemas } from './api.js';

export const count = (value: number): string => value.toLocaleString('en');
export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
export const decimal = (value: number): string => String(Number(value.toPrecision(3)));
export const plural = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
export const pngUrl = (base64: string): string => `data:image/png;base64,${base64}`;

export function date(iso: string): string {
  return new Date(iso).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
}

export function duration(seconds: number): string {
  return seconds < 60
    ? `${seconds.toFixed(1)} s`
    : `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

export function bytes(size: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, size)) / 3));
  return `${decimal(size / 1000 ** power)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

export function describeInput(shape: Schemas['Shape']): string {
  switch (shape.kind) {
    case 'image':
      return `${shape.channels === 1 ? 'Grey' : 'Colour'} images, ${shape.width} × ${shape.height}`;
    case 'vector':
      return `Vectors of ${plural(shape.width, 'number')}`;
    case 'table':
      return `Table of ${plural(shape.columns.length, 'column')}`;
    case 'text':
      return 'Text';
  }
}

/** The scores on rows that the model has not seen. */
export function heldOut(metrics?: Schemas['JobResult']['metrics']): Schemas['Scores'] | undefined {
  return metrics?.test ?? metrics?.validation;
}

export function heldOutAccuracy(metrics?: Schemas['JobResult']['metrics']): string | undefined {
  const scores = heldOut(metrics);
  return scores && percent(scores.accuracy);
}
