import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, getEvaluation, getVersion, type Schemas, saveAs, unwrap } from '../lib/api.js';
import { count, date, percent } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { link } from '../lib/route.js';
import { ActionButton } from '../parts/action-button.js';
import { Gallery } from '../parts/gallery.js';
import { type Cell, HeatMap } from '../parts/heat-map.js';
import { Insights } from '../parts/insights.js';
import { Card, Empty, Loaded, Page, Warnings } from '../parts/layout.js';
import { Scores } from '../parts/scores.js';
import { Paged, Table } from '../parts/table.js';

type Evaluation = Schemas['Evaluation'];

export function EvaluationPage({ id }: { id: string }): VNode {
  const state = useLoad(async () => {
    const evaluation = await getEvaluation(id);
    return { evaluation, kind: (await getVersion(evaluation.model, evaluation.version)).input.kind };
  });
  const [cell, setCell] = useState<Cell>();
  const saveReport = async (): Promise<void> => {
    const report = await unwrap(
      api.GET('/evaluations/{id}/report', { params: { path: { id } }, parseAs: 'blob' }),
    );
    saveAs('report.html', report);
  };
  return (
    <Loaded state={state}>
      {({ evaluation, kind, evaluation: { model, version } }) => (
        <Page
          title={`Evaluation of ${model}, version ${version}`}
          back={[`${model}, version ${version}`, link('models', model, version)]}
          note={date(evaluation.createdAt)}
          actions={<ActionButton work={saveReport}>Download the report</ActionButton>}
        >
          <Warnings warnings={evaluation.warnings} />
          <Scores scores={evaluation} />
          <div class={evaluation.labels.length <= 10 ? 'columns' : 'stack'}>
            <Card
              title="Confusion"
              note="A row is the true class, a column the answer. Choose a cell to see its items."
            >
              <HeatMap evaluation={evaluation} selected={cell} onSelect={setCell} />
            </Card>
            <PerClass perClass={evaluation.perClass} />
          </div>
          <Examples
            key={JSON.stringify(cell)}
            id={id}
            cell={cell}
            limit={kind === 'image' ? 18 : 6}
            onClear={() => setCell(undefined)}
          />
          <Insights modelRef={`${model}@${version}`} isText={kind === 'text'} />
        </Page>
      )}
    </Loaded>
  );
}

function PerClass({ perClass }: Pick<Evaluation, 'perClass'>): VNode {
  return (
    <Card title="Classes" note="The weakest first.">
      <Table
        rows={Object.entries(perClass).sort(([, a], [, b]) => a.f1 - b.f1)}
        columns={[
          ['Class', ([label]) => label],
          ['#Precision', ([, { precision }]) => percent(precision)],
          ['#Recall', ([, { recall }]) => percent(recall)],
          ['#F1', ([, { f1 }]) => percent(f1)],
          ['#Items', ([, { support }]) => count(support)],
        ]}
      />
    </Card>
  );
}

function Examples({
  id,
  cell,
  limit,
  onClear,
}: {
  id: string;
  cell?: Cell;
  limit: number;
  onClear(): void;
}): VNode {
  const query = { ...(cell ?? { mistakes: true }), limit };
  const clear = (
    <button
      type="button"
      ref={(button) => button?.closest('section')?.scrollIntoView({ block: 'center' })}
      onClick={onClear}
    >
      Show all mistakes
    </button>
  );
  const caption = ({ actual, predicted }: Schemas['Example']): VNode => (
    <>
      <b>{actual}</b> {actual !== predicted && <span class="mistaken">taken for {predicted}</span>}
    </>
  );
  return (
    <Card
      title={cell ? `${cell.actual} taken for ${cell.predicted}` : 'The most confident mistakes'}
      actions={cell && clear}
    >
      <Paged
        load={(cursor) =>
          unwrap(
            api.GET('/evaluations/{id}/examples', { params: { path: { id }, query: { ...query, cursor } } }),
          )
        }
        empty={<Empty>The model made no mistake on these items.</Empty>}
      >
        {(items) => <Gallery items={items} caption={caption} />}
      </Paged>
    </Card>
  );
}
