import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, datasetsOfKind, evaluationsOf, type Schemas, unwrap } from '../lib/api.js';
import { count, date, percent } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { goTo, link } from '../lib/route.js';
import { ActionButton } from './action-button.js';
import { Card, Empty, Loaded } from './layout.js';
import { Table } from './table.js';

export function evaluateOn(model: string, version: number, dataset: string): Promise<Schemas['Evaluation']> {
  const params = { path: { ref: `${model}@${version}` } };
  return unwrap(api.POST('/models/{ref}/evaluate', { params, body: { dataset } })) as Promise<
    Schemas['Evaluation']
  >;
}

export function DatasetChoice({
  datasets,
  onChoose,
}: {
  datasets: readonly Schemas['Dataset'][];
  onChoose(id: string): Promise<unknown>;
}): VNode | null {
  const [chosen, setChosen] = useState(datasets[0]?.id);
  if (datasets.length === 0) return null;
  return (
    <div class="row">
      <select aria-label="Data set" value={chosen} onChange={(event) => setChosen(event.currentTarget.value)}>
        {datasets.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <ActionButton work={() => onChoose(chosen)}>Evaluate</ActionButton>
    </div>
  );
}

/** A version's evaluations, and a way to add one. */
export function Evaluations({ version: { model, version, input } }: { version: Schemas['Version'] }): VNode {
  const state = useLoad(() => Promise.all([evaluationsOf(model, version), datasetsOfKind(input.kind)]));
  return (
    <Card title="Evaluations">
      <Loaded state={state}>
        {([evaluations, datasets]) => (
          <>
            {evaluations.length === 0 ? (
              <Empty action={datasets.length > 0 ? undefined : ['Upload a test set', link('datasets')]}>
                This version has not been evaluated here.
              </Empty>
            ) : (
              <Table
                rows={evaluations}
                columns={[
                  [
                    'Data set',
                    ({ id, dataset }) => (
                      <a href={link('evaluations', id)}>
                        {datasets.find((known) => known.id === dataset)?.name ?? 'Another data set'}
                      </a>
                    ),
                  ],
                  ['#Items', (row) => count(row.count)],
                  ['#Accuracy', ({ accuracy }) => percent(accuracy)],
                  ['#Macro F1', ({ macroF1 }) => percent(macroF1)],
                  ['#Made', ({ createdAt }) => date(createdAt)],
                ]}
              />
            )}
            <DatasetChoice
              datasets={datasets}
              onChoose={async (id) => goTo('evaluations', (await evaluateOn(model, version, id)).id)}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}
