import type { VNode } from 'preact';
import type { Schemas } from '../lib/api.js';
import { decimal } from '../lib/format.js';
import { Bars } from './bars.js';

type Explained = Schemas['PredictionExplanation'];

const MOST_BARS = 10;

export function Explanation({ explanation, imageUrl }: { explanation: Explained; imageUrl?: string }): VNode {
  const { contributions, image } = explanation;
  if (contributions.length === 0) return <p class="muted">Nothing in this item is known to the model.</p>;
  if (!image || !imageUrl) {
    const bars = contributions
      .slice(0, MOST_BARS)
      .map(({ feature: name, contribution: value }) => ({ name, value, text: decimal(value) }));
    return <Bars bars={bars} />;
  }
  const strongest = Math.max(1e-12, ...contributions.map(({ contribution }) => Math.abs(contribution)));
  return (
    <div class="regions">
      <img src={imageUrl} alt="What you sent" style={{ aspectRatio: `${image.width} / ${image.height}` }} />
      <svg
        viewBox={`0 0 ${image.width} ${image.height}`}
        role="img"
        aria-label="The regions that drove the answer"
      >
        <image href={imageUrl} width={image.width} height={image.height} preserveAspectRatio="none" />
        {contributions.map(({ region, contribution }, index) => (
          <rect
            key={index}
            {...region}
            class={contribution < 0 ? 'against' : ''}
            opacity={(0.75 * Math.abs(contribution)) / strongest}
          />
        ))}
      </svg>
    </div>
  );
}
