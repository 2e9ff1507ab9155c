import type { VNode } from 'preact';
import { api, getVersion, type Schemas, unwrap } from '../lib/api.js';
import { count, date, describeInput, heldOut, percent } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { link } from '../lib/route.js';
import { Badge, Empty, Page } from '../parts/layout.js';
import { Paged } from '../parts/table.js';

export function ModelsPage(): VNode {
  const start = (
    <a class="button primary" href={link('datasets')}>
      Train a model
    </a>
  );
  return (
    <Page
      title="Models"
      note="Upload labelled data, train on it, and send items to the model's endpoint."
      actions={start}
    >
      <Paged
        load={(cursor) => unwrap(api.GET('/models', { params: { query: { cursor, limit: 24 } } }))}
        empty={
          <Empty action={['Upload data', link('datasets')]}>
            There are no models yet. The first needs a file of labelled examples.
          </Empty>
        }
      >
        {(models) => (
          <div class="tiles">
            {models.map((model) => (
              <ModelTile key={model.name} model={model} />
            ))}
          </div>
        )}
      </Paged>
    </Page>
  );
}

function ModelTile({ model: { name, aliases, latest, updatedAt } }: { model: Schemas['Model'] }): VNode {
  const live = aliases.find((alias) => alias.name === 'production')?.version;
  const { data: version } = useLoad(() => getVersion(name, live ?? latest));
  const scores = heldOut(version?.metrics);
  return (
    <a class="card tile" href={link('models', name)}>
      <h2>{name}</h2>
      <p class="muted">{version ? describeInput(version.input) : '…'}</p>
      <p>
        <span class="answer">{scores ? percent(scores.accuracy) : '–'}</span>{' '}
        <span class="muted">{scores ? `right, of ${count(scores.count)}` : 'no score'}</span>
      </p>
      <p class="row">
        <Badge tone={live ? 'good' : ''}>{live ? `v${live} in production` : 'not in production'}</Badge>
        <small class="muted">{date(updatedAt)}</small>
      </p>
    </a>
  );
}
