import type { VNode } from 'preact';
import { useAction } from '../lib/hooks.js';
import { Failure } from './layout.js';

interface Props {
  readonly children: string;
  readonly primary?: boolean;
  /** Asked first, for what cannot be undone. */
  readonly question?: string;
  work(): Promise<unknown>;
}

/** Waits for its work, and shows a failure beside itself. */
export function ActionButton({ children, primary, question, work }: Props): VNode {
  const action = useAction();
  return (
    <>
      <button
        type="button"
        class={primary ? 'primary' : ''}
        disabled={action.busy}
        onClick={() => (!question || confirm(question)) && action.run(work)}
      >
        {children}
      </button>
      <Failure error={action.error} />
    </>
  );
}
