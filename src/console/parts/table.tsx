import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLoad } from '../lib/hooks.js';
import { Loaded } from './layout.js';

/** A title that starts with `#` marks a column of numbers. */
export type Columns<Row> = readonly (readonly [title: string, cell: (row: Row) => ComponentChildren])[];

export function Table<Row>({ rows, columns }: { rows: readonly Row[]; columns: Columns<Row> }): VNode {
  const alignment = (title: string): string => (title.startsWith('#') ? 'number' : '');
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            {columns.map(([title]) => (
              <th key={title} scope="col" class={alignment(title)}>
                {title.replace(/^[# ]/, '')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {columns.map(([title, cell]) => (
                <td key={title} class={alignment(title)}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface PagedProps<Row> {
  load(cursor: string | undefined): Promise<{ items: Row[]; next: string | null }>;
  /** The page is loaded again when this changes. */
  readonly revision?: unknown;
  readonly empty: ComponentChildren;
  children(items: Row[]): ComponentChildren;
}

export function Paged<Row>({ load, revision, empty, children }: PagedProps<Row>): VNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const page = useLoad(() => load(cursors.at(-1)), [cursors, revision]);
  return (
    <Loaded state={page}>
      {({ items, next }) => (
        <>
          {items.length === 0 ? empty : children(items)}
          {(next || cursors.length > 0) && (
            <div class="row">
              <button
                type="button"
                disabled={cursors.length === 0}
                onClick={() => setCursors(cursors.slice(0, -1))}
              >
                Previous
              </button>
              <button
                type="button"
                disabled={!next}
                onClick={() => setCursors([...new Set([...cursors, next as string])])}
              >
                Next
              </button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
