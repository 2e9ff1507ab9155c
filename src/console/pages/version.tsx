import type { VNode } from 'preact';
import { api, getVersion, promote, saveAs, unwrap } from '../lib/api.js';
import { bytes, date, heldOut } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { link } from '../lib/route.js';
import { ActionButton } from '../parts/action-button.js';
import { Evaluations } from '../parts/evaluations.js';
import { Insights } from '../parts/insights.js';
import { Badge, Loaded, Page, Warnings } from '../parts/layout.js';
import { VersionGraph } from '../parts/plan-graph.js';
import { Scores } from '../parts/scores.js';
import { TryModel } from '../parts/try-model.js';
import { TuningPlot } from '../parts/tuning-plot.js';

export function VersionPage({ name, version: number }: { name: string; version: number }): VNode {
  const ref = `${name}@${number}`;
  const state = useLoad(() => getVersion(name, number));
  const download = async (): Promise<void> => {
    const file = await unwrap(
      api.GET('/models/{ref}/artifact', { params: { path: { ref } }, parseAs: 'blob' }),
    );
    saveAs(`${name}-${number}.pipe`, file);
  };
  return (
    <Loaded state={state}>
      {(version) => {
        const isLive = version.aliases.includes('production');
        const scores = heldOut(version.metrics);
        return (
          <Page
            title={`${name}, version ${number}`}
            back={[name, link('models', name)]}
            note={
              <>
                {isLive && <Badge tone="good">production</Badge>} {version.recipe ?? 'custom pipeline'} ·{' '}
                {bytes(version.bytes)} · {date(version.createdAt)}
              </>
            }
            actions={
              <>
                <ActionButton work={download}>Download</ActionButton>
                {!isLive && (
                  <ActionButton primary work={() => promote(name, number).then(state.reload)}>
                    Promote
                  </ActionButton>
                )}
              </>
            }
          >
            <Warnings warnings={version.warnings} />
            {scores && <Scores scores={scores} />}
            <TryModel version={version} modelRef={ref} />
            <Evaluations version={version} />
            {version.search && <TuningPlot search={version.search} />}
            <Insights modelRef={ref} isText={version.input.kind === 'text'} />
            <VersionGraph version={version} />
          </Page>
        );
      }}
    </Loaded>
  );
}
