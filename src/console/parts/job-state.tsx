import type { VNode } from 'preact';
import type { Schemas } from '../lib/api.js';
import { duration } from '../lib/format.js';
import { Badge } from './layout.js';

type Job = Schemas['Job'];

const TONES = { queued: '', running: 'accent', succeeded: 'good', failed: 'bad', cancelled: '' };

export function JobState({ job }: { job: Job }): VNode {
  return <Badge tone={TONES[job.state]}>{job.state}</Badge>;
}

export function methodOf({ kind, request }: Job): string {
  if (kind === 'evaluation') return 'evaluation';
  return request.pipeline ? 'custom pipeline' : String(request.recipe ?? 'auto');
}

export function timeTaken({ startedAt, finishedAt }: Job): string {
  const end = finishedAt ? Date.parse(finishedAt) : Date.now();
  return startedAt ? duration(Math.max(0, end - Date.parse(startedAt)) / 1000) : '';
}
