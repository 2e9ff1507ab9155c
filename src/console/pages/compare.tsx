import type { ComponentChildren, VNode } from 'preact';
import {
  datasetsOfKind,
  evaluationsOf,
  getEvaluation,
  getVersion,
  promote,
  type Schemas,
} from '../lib/api.js';
import { bytes, count, duration, percent } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { link } from '../lib/route.js';
import { ActionButton } from '../parts/action-button.js';
import { DatasetChoice, evaluateOn } from '../parts/evaluations.js';
import { Badge, Card, Empty, Loaded, Page } from '../parts/layout.js';
import { Table } from '../parts/table.js';

type Version = Schemas['Version'];
type Evaluation = Schemas['Evaluation'];

export function ComparePage({
  name,
  versions: numbers,
}: {
  name: string;
  versions: readonly string[];
}): VNode {
  const state = useLoad(async () => {
    const versions = await Promise.all(numbers.map((number) => getVersion(name, number)));
    const [evaluations, datasets] = await Promise.all([
      onSameData(versions),
      datasetsOfKind(versions[0].input.kind),
    ]);
    return { versions, evaluations, datasets };
  });
  const evaluateBoth = (dataset: string): Promise<void> =>
    Promise.all(numbers.map((number) => evaluateOn(name, Number(number), dataset))).then(state.reload);
  return (
    <Page title={`${name}: version ${numbers.join(' and ')}`} back={[name, link('models', name)]}>
      <Loaded state={state}>
        {({ versions, evaluations, datasets }) => (
          <div class="columns">
            <Card
              title="Scores"
              note={
                evaluations &&
                `On ${datasets.find(({ id }) => id === evaluations[0].dataset)?.name ?? 'one data set'}, ${count(evaluations[0].count)} items.`
              }
            >
              {evaluations ? (
                <ScoreChanges evaluations={evaluations} />
              ) : (
                <Empty>These two have not been scored on the same data yet.</Empty>
              )}
              <DatasetChoice datasets={datasets} onChoose={evaluateBoth} />
            </Card>
            <Card title="How they were made">
              <Settings versions={versions} onMoved={state.reload} />
            </Card>
          </div>
        )}
      </Loaded>
    </Page>
  );
}

/** The newest pair of evaluations on one data set. Scores on different data would mislead. */
async function onSameData(versions: readonly Version[]): Promise<Evaluation[] | undefined> {
  const [first, second] = await Promise.all(
    versions.map(({ model, version }) => evaluationsOf(model, version)),
  );
  for (const one of first) {
    const other = second.find(
      ({ dataset, split, count }) =>
        dataset && dataset === one.dataset && split === one.split && count === one.count,
    );
    if (other) return Promise.all([one.id, other.id].map(getEvaluation));
  }
  return undefined;
}

function ScoreChanges({ evaluations: [first, second] }: { evaluations: readonly Evaluation[] }): VNode {
  const shared = first.labels.filter((label) => Object.hasOwn(second.perClass, label));
  const rows: [string, number, number][] = [
    ['Accuracy', first.accuracy, second.accuracy],
    ['Macro F1', first.macroF1, second.macroF1],
    ...shared.map((label): [string, number, number] => [
      `F1 of ${label}`,
      first.perClass[label].f1,
      second.perClass[label].f1,
    ]),
  ];
  const change = (points: number): VNode => (
    <Badge
      tone={points > 0 ? 'good' : points < 0 ? 'bad' : ''}
    >{`${points > 0 ? '+' : ''}${points.toFixed(1)}`}</Badge>
  );
  return (
    <Table
      rows={rows}
      columns={[
        [' ', ([title]) => title],
        [`#Version ${first.version}`, ([, score]) => percent(score)],
        [`#Version ${second.version}`, ([, , score]) => percent(score)],
        ['#Points', ([, before, after]) => change(100 * (after - before))],
      ]}
    />
  );
}

function Settings({ versions, onMoved }: { versions: readonly Version[]; onMoved(): void }): VNode {
  type Row = readonly [string, (version: Version) => ComponentChildren];
  const names = new Set(versions.flatMap(({ params = {} }) => Object.keys(params)));
  const rows: Row[] = [
    ['Recipe', ({ recipe }) => recipe ?? 'custom'],
    ...[...names].map((name): Row => [name, ({ params }) => JSON.stringify(params?.[name]) ?? '–']),
    ['Trained on', ({ rows }) => rows && `${count(rows)} items`],
    ['Training time', ({ timings }) => timings && duration(timings.total)],
    ['Size', (version) => bytes(version.bytes)],
    [
      'Production',
      ({ model, version, aliases }) =>
        aliases.includes('production') ? (
          <Badge tone="good">production</Badge>
        ) : (
          <ActionButton work={() => promote(model, version).then(onMoved)}>Promote</ActionButton>
        ),
    ],
  ];
  const sides = versions.map(
    (version) => [`Version ${version.version}`, ([, cell]: Row): ComponentChildren => cell(version)] as const,
  );
  return <Table rows={rows} columns={[[' ', ([title]) => title], ...sides]} />;
}
