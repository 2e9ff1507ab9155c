import type { VNode } from 'preact';
import { api, type Schemas, unwrap } from '../lib/api.js';
import { decimal } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { Card, Loaded } from './layout.js';

type ImageShape = Extract<Schemas['Shape'], { kind: 'image' }>;

const TITLES = {
  mean: 'Mean',
  variance: 'Variance',
  min: 'Minimum',
  max: 'Maximum',
  nonZeros: 'Non-zeros',
} as const;

export function PixelStatistics({ id, shape }: { id: string; shape: ImageShape }): VNode {
  const statistics = useLoad(() => unwrap(api.GET('/datasets/{id}/stats', { params: { path: { id } } })));
  return (
    <Card
      title="Pixels"
      note="Each pixel over all the images. Each picture is stretched from its lowest value to its highest."
    >
      <Loaded state={statistics}>
        {(columns) => (
          <div class="gallery pictures">
            {(Object.keys(TITLES) as (keyof typeof TITLES)[]).map((name) => (
              <Picture key={name} title={TITLES[name]} values={columns[name]} shape={shape} />
            ))}
          </div>
        )}
      </Loaded>
    </Card>
  );
}

function Picture({
  title,
  values,
  shape,
}: {
  title: string;
  values: readonly number[];
  shape: ImageShape;
}): VNode {
  const { width, height, channels } = shape;
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const least = values.reduce((lowest, value) => Math.min(lowest, value), largest);
  // A picture of one value is black if that is 0, and white otherwise.
  const black = least < largest ? least : 0;
  const draw = (canvas: HTMLCanvasElement | null): void => {
    const image = new ImageData(width, height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      for (let colour = 0; colour < 3; colour++)
        image.data[4 * pixel + colour] =
          (255 * (values[pixel * channels + (channels < 3 ? 0 : colour)] - black)) / (largest - black);
      image.data[4 * pixel + 3] = 255;
    }
    canvas?.getContext('2d')?.putImageData(image, 0, 0);
  };
  return (
    <figure>
      <canvas ref={draw} width={width} height={height} role="img" aria-label={title} />
      <figcaption>
        <b>{title}</b>{' '}
        <span class="muted">
          {decimal(least)} to {decimal(largest)}
        </span>
      </figcaption>
    </figure>
  );
}
