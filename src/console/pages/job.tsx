import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, getVersion, type Schemas, unwrap, watchJob } from '../lib/api.js';
import { heldOut, percent } from '../lib/format.js';
import { type Loading, useAction, useLoad } from '../lib/hooks.js';
import { link } from '../lib/route.js';
import { ActionButton } from '../parts/action-button.js';
import { JobState, methodOf, timeTaken } from '../parts/job-state.js';
import { Card, Failure, Loaded, Page, Warnings } from '../parts/layout.js';
import { PlanGraph, VersionGraph } from '../parts/plan-graph.js';
import { Scores } from '../parts/scores.js';
import { TuningPlot } from '../parts/tuning-plot.js';

type Job = Schemas['Job'];

function useJob(id: string): Loading<Job> {
  const [data, setData] = useState<Job>();
  const [round, setRound] = useState(0);
  const watching = useAction();
  useEffect(() => {
    const leaving = new AbortController();
    void watching.run(async () => {
      for await (const job of watchJob(api, id, leaving.signal)) setData(job);
    });
    return (): void => leaving.abort();
  }, [round]);
  return { data, error: watching.error, reload: (): void => setRound(round + 1) };
}

export function JobPage({ id }: { id: string }): VNode {
  return (
    <Loaded state={useJob(id)}>
      {(job) => (
        <Page
          title={`${job.model} · ${methodOf(job)}`}
          back={['Jobs', link('jobs')]}
          note={
            <>
              <JobState job={job} /> {timeTaken(job)}
            </>
          }
          actions={job.result && <NextSteps result={job.result} />}
        >
          {job.state !== 'cancelled' && <Failure error={job.error} />}
          {!job.finishedAt && <Progress job={job} />}
          {job.result && <Result result={job.result} isTraining={job.kind === 'training'} />}
          {!job.result && job.kind === 'training' && <PlanGraph request={job.request} />}
        </Page>
      )}
    </Loaded>
  );
}

function Progress({ job: { id, state, progress } }: { job: Job }): VNode {
  const cancel = (): Promise<Job> => unwrap(api.POST('/jobs/{id}/cancel', { params: { path: { id } } }));
  return (
    <Card
      title={state === 'queued' ? 'Waiting for a worker' : percent(progress.fraction)}
      note={progress.stage}
      actions={<ActionButton work={cancel}>Cancel</ActionButton>}
    >
      <progress aria-label="Progress" value={progress.fraction} />
    </Card>
  );
}

function NextSteps({ result: { model, version, evaluation } }: { result: Schemas['JobResult'] }): VNode {
  return (
    <>
      {evaluation && (
        <a class="button" href={link('evaluations', evaluation)}>
          Read the evaluation
        </a>
      )}
      <a class="button primary" href={link('models', model, version)}>
        Try version {version}
      </a>
    </>
  );
}

function Result({ result, isTraining }: { result: Schemas['JobResult']; isTraining: boolean }): VNode {
  const version = useLoad(() => getVersion(result.model, result.version));
  const scores = heldOut(result.metrics);
  return (
    <>
      <Warnings warnings={result.warnings} />
      {scores && <Scores scores={scores} />}
      {result.search && <TuningPlot search={result.search} />}
      {isTraining && version.data && <VersionGraph version={version.data} />}
    </>
  );
}
