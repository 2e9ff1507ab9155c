import type { ComponentChildren, VNode } from 'preact';
import { excerptOf } from '../../evaluation/excerpt.js';
import type { Schemas } from '../lib/api.js';
import { pngUrl } from '../lib/format.js';

export type Content = Omit<Schemas['Item'], 'label'>;

export function Gallery<Item extends Content>({
  items,
  caption,
}: {
  items: readonly Item[];
  caption(item: Item): ComponentChildren;
}): VNode {
  return (
    <div class={`gallery ${items[0]?.image ? 'pictures' : ''}`}>
      {items.map((item) => (
        <figure key={item.row}>
          {item.image ? <img src={pngUrl(item.image)} alt={`Item ${item.row}`} /> : <p>{excerptOf(item)}</p>}
          <figcaption>{caption(item)}</figcaption>
        </figure>
      ))}
    </div>
  );
}
