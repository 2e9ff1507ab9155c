import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, getDataset, type Schemas, unwrap } from '../lib/api.js';
import { count, describeInput, plural } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { goTo, link } from '../lib/route.js';
import { ActionButton } from '../parts/action-button.js';
import { Bars } from '../parts/bars.js';
import { Gallery } from '../parts/gallery.js';
import { Card, Loaded, Page, Warnings } from '../parts/layout.js';
import { PixelStatistics } from '../parts/pixel-statistics.js';
import { TrainForm } from '../parts/train-form.js';

const MOST_CLASSES = 30;

export function DatasetPage({ id }: { id: string }): VNode {
  const state = useLoad(() => getDataset(id));
  const remove = async (): Promise<void> => {
    await unwrap(api.DELETE('/datasets/{id}', { params: { path: { id } } }));
    goTo('datasets');
  };
  return (
    <Loaded state={state}>
      {(dataset) => (
        <Page
          title={dataset.name}
          back={['Data', link('datasets')]}
          note={`${describeInput(dataset.shape)} · ${plural(dataset.count, 'item')}${dataset.test ? `, and ${count(dataset.test.count)} for testing` : ''}`}
          actions={
            <ActionButton question="Delete this data set? Its models stay." work={remove}>
              Delete
            </ActionButton>
          }
        >
          <Warnings warnings={dataset.warnings} />
          <div class="columns">
            <Classes labels={dataset.labels} />
            <TrainForm dataset={dataset} />
          </div>
          <Samples dataset={dataset} />
          {dataset.shape.kind === 'image' && <PixelStatistics id={id} shape={dataset.shape} />}
        </Page>
      )}
    </Loaded>
  );
}

function Classes({ labels }: { labels: Record<string, number> }): VNode {
  const classes = Object.entries(labels).sort(([, a], [, b]) => b - a);
  const note =
    classes.length > MOST_CLASSES ? `The ${MOST_CLASSES} largest of ${count(classes.length)}` : undefined;
  return (
    <Card title="Classes" note={note}>
      <Bars
        bars={classes.slice(0, MOST_CLASSES).map(([name, value]) => ({ name, value, text: count(value) }))}
      />
    </Card>
  );
}

function Samples({ dataset }: { dataset: Schemas['Dataset'] }): VNode {
  const [label, setLabel] = useState('');
  const limit = Math.min(dataset.count, dataset.kind === 'image' ? 18 : 6);
  // Files are often sorted by class, so the samples are spread over the rows.
  const rows = Array.from({ length: limit }, (_, at) => Math.floor((at * dataset.count) / limit)).join();
  const params = { path: { id: dataset.id }, query: label ? { label, limit } : { rows } };
  const samples = useLoad(() => unwrap(api.GET('/datasets/{id}/items', { params })), label);
  const filter = (
    <select aria-label="Class" value={label} onChange={(event) => setLabel(event.currentTarget.value)}>
      <option value="">All classes</option>
      {Object.keys(dataset.labels).map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <Card title="Samples" actions={filter}>
      <Loaded state={samples}>
        {({ items }) => <Gallery items={items} caption={(item) => <b>{item.label}</b>} />}
      </Loaded>
    </Card>
  );
}
