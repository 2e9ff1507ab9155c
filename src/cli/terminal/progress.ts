import { SingleBar } from 'cli-progress';
import { printable } from './text.js';

export type Report = (fraction: number, stage?: string) => void;

const BAR_WIDTH = 24;
const TITLE_WIDTH = 10;
/** Without a terminal, a line is written for each step of this size. */
const PLAIN_STEP = 0.2;

/** Shows how far `work` is on standard error: as a bar on a terminal, and else as a few plain lines. */
export async function withProgress<T>(title: string, work: (report: Report) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(plainLines(title));
  const bar = new SingleBar({
    // A function, as a template would read the braces in a stage.
    format: (_options, { progress }, { stage }: { stage: string }): string => {
      const drawn = '█'.repeat(Math.round(BAR_WIDTH * progress)).padEnd(BAR_WIDTH, '░');
      return `${title.padEnd(TITLE_WIDTH)} ${drawn} ${percentOf(progress).padStart(4)} ${printable(stage)}`;
    },
    // Cuts long lines itself, and so leaves the terminal's settings alone.
    linewrap: true,
    gracefulExit: false,
  });
  bar.start(1, 0, { stage: '' });
  try {
    const result = await work((fraction, stage = '') => bar.update(fraction, { stage }));
    bar.update(1, { stage: '' });
    return result;
  } finally {
    bar.stop();
  }
}

function plainLines(title: string): Report {
  let lastStep = -1;
  return (fraction, stage) => {
    const step = Math.floor(fraction / PLAIN_STEP);
    if (step <= lastStep) return;
    lastStep = step;
    console.error(printable(`${title} ${percentOf(fraction)}${stage ? `: ${stage}` : ''}`));
  };
}

function percentOf(fraction: number): string {
  return `${Math.floor(100 * fraction)}%`;
}
