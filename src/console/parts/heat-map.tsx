import type { VNode } from 'preact';
import { mostConfused, shadeOf } from '../../evaluation/most-confused.js';
import type { Schemas } from '../lib/api.js';

export interface Cell {
  readonly actual: string;
  readonly predicted: string;
}

const MOST_CLASSES = 40;

interface Props {
  readonly evaluation: Schemas['Evaluation'];
  readonly selected?: Cell;
  onSelect(cell: Cell): void;
}

export function HeatMap({ evaluation: { labels, confusion, perClass }, selected, onSelect }: Props): VNode {
  const shown = mostConfused(confusion, MOST_CLASSES);
  const cell = (row: number, column: number): VNode | null => {
    const [actual, predicted, count] = [labels[row], labels[column], confusion[row][column]];
    if (count === 0) return null;
    const shade = shadeOf(count, perClass[actual].support);
    return (
      <button
        type="button"
        class={`${row === column ? 'right' : 'wrong'} ${shade > 0.7 ? 'strong' : ''}`}
        style={{ '--shade': `${Math.round(100 * shade)}%` }}
        aria-label={`${count} of ${actual} taken for ${predicted}`}
        aria-pressed={selected?.actual === actual && selected.predicted === predicted}
        onClick={() => onSelect({ actual, predicted })}
      >
        {count}
      </button>
    );
  };
  return (
    <div class="scroll">
      {shown.length < labels.length && (
        <p class="muted">
          The {shown.length} classes with the most mistakes, of {labels.length}.
        </p>
      )}
      <table
        class={`heat ${shown.length <= 6 ? 'roomy' : ''} ${labels.some((label) => label.length > 3) ? 'upright' : ''}`}
      >
        <thead>
          <tr>
            <td />
            {shown.map((column) => (
              <th key={column} scope="col" title={labels[column]}>
                <span>{labels[column]}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={row}>
              <th scope="row" title={labels[row]}>
                <span>{labels[row]}</span>
              </th>
              {shown.map((column) => (
                <td key={column}>{cell(row, column)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
