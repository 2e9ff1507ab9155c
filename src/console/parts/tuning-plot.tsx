import type { VNode } from 'preact';
import type { Schemas } from '../lib/api.js';
import { duration, percent } from '../lib/format.js';
import { Badge, Card } from './layout.js';
import { Table } from './table.js';

/** A dot for each candidate, on an axis that spans their scores. */
export function TuningPlot({ search }: { search: Schemas['SearchReport'] }): VNode {
  const scores = search.candidates.flatMap(({ score }) => score ?? []);
  const low = Math.max(0, Math.ceil(100 * Math.min(...scores)) - 1) / 100;
  const high = Math.min(100, Math.floor(100 * Math.max(...scores)) + 1) / 100;
  const dot = (score: number, chosen: boolean): VNode => (
    <div class="axis">
      <i class={chosen ? '' : 'faint'} style={{ left: `${(100 * (score - low)) / (high - low)}%` }} />
    </div>
  );
  return (
    <Card title="Candidates" note={search.reason}>
      <Table
        rows={search.candidates}
        columns={[
          [
            'Candidate',
            ({ name, params, chosen }) => (
              <>
                {name} {chosen && <Badge tone="good">chosen</Badge>}
                <small class="settings">{settingsOf(name, params)}</small>
              </>
            ),
          ],
          [
            `${percent(low)} to ${percent(high)}`,
            ({ score, chosen, note }) =>
              score === null ? <span class="muted">{note}</span> : dot(score, chosen),
          ],
          ['#Score', ({ score }) => score !== null && percent(score)],
          ['#Time', ({ seconds }) => duration(seconds)],
        ]}
      />
    </Card>
  );
}

/** Those that the name does not give already. */
function settingsOf(name: string, params: Readonly<Record<string, unknown>>): string {
  return Object.entries(params)
    .map(([param, value]) => `${param}=${JSON.stringify(value)}`)
    .filter((setting) => !name.includes(setting))
    .join(', ');
}
