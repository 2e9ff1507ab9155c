import type { Contest, Entry } from './contest.js';

/** What was chosen and why. */
export function reasonFor(
  winner: Entry,
  screened: readonly Entry[],
  fittedRows: number,
  contest: Contest,
): string {
  const { metric, examples } = contest;
  const settings = Object.entries(winner.params).map(([name, value]) => `${name} ${value}`);
  const rivals = screened.filter(({ family }) => family !== winner.family);
  const own = screened.find(({ family }) => family === winner.family) as Entry;
  const rival = rivals.toSorted((a, b) => b.score - a.score)[0];
  return [
    `Chose ${winner.family.name} (${settings.join(', ')}): ${metric} ${shown(winner)} on ${describeHeld(winner, contest)}.`,
    rival && comparison(own, rival, winner),
    !rival &&
      (winner.score === 1 ? 'Nothing costlier could do better.' : 'No other kind of pipeline was scored.'),
    metric === 'macroF1' && 'The classes are unbalanced, so each counted the same in the comparison.',
    fittedRows === examples.count
      ? `It was then fitted on all ${fittedRows} rows.`
      : `It is fitted on ${fittedRows} of the ${examples.count} rows${winner.effort.rows < contest.holding.rows ? '; a larger timeBudget would use more' : ''}.`,
    'Its probabilities are calibrated on the held-out rows.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeHeld({ validation }: Entry, { holding }: Contest): string {
  return holding.folds > 1 ? `${holding.folds} folds` : `${validation.metrics.count} held-out rows`;
}

function comparison(own: Entry, rival: Entry, winner: Entry): string {
  const scores = `In the first round, on ${own.report.params.rows} training rows, it scored ${shown(own)} against ${shown(rival)} for ${rival.family.name}`;
  if (own.score > rival.score) return `${scores}, the next best.`;
  return `${scores}, ${own === winner ? 'which is too close to prefer the costlier one' : 'which was close enough to go on with it'}.`;
}

function shown({ score }: Entry): string {
  return score.toFixed(4);
}
