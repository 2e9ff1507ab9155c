import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, unwrap } from '../lib/api.js';
import { date, heldOutAccuracy } from '../lib/format.js';
import { link } from '../lib/route.js';
import { JobState, methodOf, timeTaken } from '../parts/job-state.js';
import { Empty, Page } from '../parts/layout.js';
import { Paged, Table } from '../parts/table.js';

const REFRESH_MILLISECONDS = 3000;

export function JobsPage(): VNode {
  const [revision, setRevision] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || setRevision(Date.now()), REFRESH_MILLISECONDS);
    return (): void => clearInterval(timer);
  }, []);
  return (
    <Page title="Jobs">
      <div class="card">
        <Paged
          revision={revision}
          load={(cursor) => unwrap(api.GET('/jobs', { params: { query: { cursor, limit: 25 } } }))}
          empty={
            <Empty action={['Choose data to train on', link('datasets')]}>
              Nothing has been trained yet.
            </Empty>
          }
        >
          {(jobs) => (
            <Table
              rows={jobs}
              columns={[
                [
                  'Job',
                  (job) => (
                    <a href={link('jobs', job.id)}>
                      {job.model} · {methodOf(job)}
                    </a>
                  ),
                ],
                ['State', (job) => <JobState job={job} />],
                ['#Accuracy', ({ result }) => heldOutAccuracy(result?.metrics)],
                ['#Time', timeTaken],
                ['#Submitted', ({ createdAt }) => date(createdAt)],
              ]}
            />
          )}
        </Paged>
      </div>
    </Page>
  );
}
