import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, getVersion, promote, type Schemas, unwrap } from '../lib/api.js';
import { date, describeInput, heldOutAccuracy } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { goTo, link } from '../lib/route.js';
import { ActionButton } from '../parts/action-button.js';
import { Badge, Card, Loaded, Page } from '../parts/layout.js';
import { type Columns, Paged, Table } from '../parts/table.js';
import { TryModel } from '../parts/try-model.js';

type Version = Schemas['Version'];

export function ModelPage({ name }: { name: string }): VNode {
  const state = useLoad(async () => {
    const { items } = await unwrap(api.GET('/models/{name}/aliases', { params: { path: { name } } }));
    const production = items.find((alias) => alias.name === 'production');
    return { production, version: await getVersion(name, production?.version ?? 'latest') };
  });
  return (
    <Loaded state={state}>
      {({ production, version }) => (
        <Page
          title={name}
          back={['Models', link('models')]}
          note={`${describeInput(version.input)} · ${version.labels.length} classes`}
        >
          <TryModel
            key={version.version}
            version={version}
            modelRef={production ? name : `${name}@${version.version}`}
          />
          <Versions name={name} live={production?.version} onMoved={state.reload} />
        </Page>
      )}
    </Loaded>
  );
}

function Versions({ name, live, onMoved }: { name: string; live?: number; onMoved(): void }): VNode {
  const [picked, setPicked] = useState<number[]>([]);
  const toggle = (version: number): void =>
    setPicked(
      picked.includes(version) ? picked.filter((other) => other !== version) : [...picked.slice(-1), version],
    );
  const rollBack = (): Promise<void> => {
    const params = { path: { name, alias: 'production' } };
    return unwrap(api.POST('/models/{name}/aliases/{alias}/rollback', { params })).then(onMoved);
  };
  const columns: Columns<Version> = [
    [
      ' ',
      ({ version }) => (
        <input
          type="checkbox"
          aria-label={`Compare version ${version}`}
          checked={picked.includes(version)}
          onChange={() => toggle(version)}
        />
      ),
    ],
    ['Version', ({ version }) => <a href={link('models', name, version)}>Version {version}</a>],
    [
      'Aliases',
      ({ aliases }) =>
        aliases.map((alias) => (
          <Badge key={alias} tone={alias === 'production' ? 'good' : ''}>
            {alias}
          </Badge>
        )),
    ],
    ['Recipe', ({ recipe }) => recipe ?? 'custom'],
    ['#Accuracy', ({ metrics }) => heldOutAccuracy(metrics)],
    ['#Made', ({ createdAt }) => date(createdAt)],
    [
      '#',
      ({ version }) =>
        version !== live && (
          <ActionButton work={() => promote(name, version).then(onMoved)}>Promote</ActionButton>
        ),
    ],
  ];
  const actions = (
    <>
      <button
        type="button"
        disabled={picked.length < 2}
        onClick={() => goTo('models', name, ...picked.toSorted((a, b) => a - b))}
      >
        Compare
      </button>
      {live && <ActionButton work={rollBack}>Roll back</ActionButton>}
    </>
  );
  return (
    <Card
      title="Versions"
      note="Tick two to compare them. The one in production answers under the model's bare name."
      actions={actions}
    >
      <Paged
        revision={live}
        load={(cursor) =>
          unwrap(
            api.GET('/models/{name}/versions', { params: { path: { name }, query: { cursor, limit: 25 } } }),
          )
        }
        empty={null}
      >
        {(versions) => <Table rows={versions} columns={columns} />}
      </Paged>
    </Card>
  );
}
