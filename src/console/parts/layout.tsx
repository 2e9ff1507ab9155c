import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Loading } from '../lib/hooks.js';

type Link = readonly [text: string, href: string];

interface Titled {
  readonly title: string;
  readonly note?: ComponentChildren;
  readonly actions?: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function Page({ title, note, actions, back, children }: Titled & { readonly back?: Link }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · Lintel`;
    // Keyboards and screen readers start at the new page.
    if (document.activeElement?.closest('main') === null) heading.current?.focus();
  }, [title]);
  return (
    <>
      <header class="heading">
        <div>
          {back && <a href={back[1]}>← {back[0]}</a>}
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {note && <p class="muted">{note}</p>}
        </div>
        <div class="row">{actions}</div>
      </header>
      {children}
    </>
  );
}

export function Card({ title, note, actions, children }: Titled): VNode {
  return (
    <section class="card" aria-label={title}>
      <header class="heading">
        <div>
          <h2>{title}</h2>
          {note && <p class="muted">{note}</p>}
        </div>
        <div class="row">{actions}</div>
      </header>
      {children}
    </section>
  );
}

export function Empty({ children, action }: { children: ComponentChildren; action?: Link }): VNode {
  return (
    <div class="empty">
      <p>{children}</p>
      {action && (
        <a class="button primary" href={action[1]}>
          {action[0]}
        </a>
      )}
    </div>
  );
}

export function Failure({ error, retry }: { error?: string | null; retry?(): void }): VNode | null {
  if (!error) return null;
  return (
    <div class="notice bad" role="alert">
      <span>{error}</span>
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Warnings({ warnings = [] }: { warnings?: readonly string[] }): VNode | null {
  if (warnings.length === 0) return null;
  return (
    <ul class="notice warning" aria-label="Warnings">
      {warnings.map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
}

export function Spinner({ children = 'Loading…' }: { children?: ComponentChildren }): VNode {
  return (
    <p class="spinner" role="status">
      {children}
    </p>
  );
}

export function Loaded<T>({
  state,
  children,
}: {
  state: Loading<T>;
  children(data: T): ComponentChildren;
}): VNode {
  if (state.error) return <Failure error={state.error} retry={state.reload} />;
  return state.data === undefined ? <Spinner /> : <div class="stack">{children(state.data)}</div>;
}

export function Badge({ children, tone = '' }: { children: ComponentChildren; tone?: string }): VNode {
  return <span class={`badge ${tone}`}>{children}</span>;
}
