import type { VNode } from 'preact';

export interface Bar {
  readonly name: string;
  readonly value: number;
  readonly text: string;
  readonly muted?: boolean;
}

/** A bar of `full` fills the row; by default the longest does. Negative values take another colour. */
export function Bars({ bars, full }: { bars: readonly Bar[]; full?: number }): VNode {
  const longest = full ?? Math.max(1e-12, ...bars.map(({ value }) => Math.abs(value)));
  return (
    <ul class="bars">
      {bars.map(({ name, value, text, muted }, index) => (
        <li key={index}>
          <span title={name}>{name}</span>
          <i
            class={value < 0 ? 'against' : muted ? 'faint' : ''}
            style={{ width: `${(100 * Math.abs(value)) / longest}%` }}
          />
          <span class="number">{text}</span>
        </li>
      ))}
    </ul>
  );
}
