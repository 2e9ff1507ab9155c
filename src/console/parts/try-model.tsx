import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, type Schemas, unwrap } from '../lib/api.js';
import { curlLine } from '../lib/curl.js';
import { decimal, percent } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { Bars } from './bars.js';
import { Explanation } from './explanation.js';
import { type Instance, InstanceForm } from './instance-form.js';
import { Card, Empty, Failure, Spinner } from './layout.js';

type Answer = Extract<Schemas['PredictResponse'], { label: string }> & Instance;

/** `modelRef` is what callers would write: the bare name for the version in production. */
export function TryModel({
  version,
  modelRef: ref,
}: {
  version: Schemas['Version'];
  modelRef: string;
}): VNode {
  const [answer, setAnswer] = useState<Answer>();
  const action = useAction();
  const predict = (instance: Instance): Promise<void> =>
    action.run(async () => {
      setAnswer(undefined);
      const params = { path: { ref }, query: { top: 5, explain: 'true' } };
      const response = await unwrap(api.POST('/models/{ref}/predict', { params, body: instance.body }));
      setAnswer({ ...instance, ...response } as Answer);
    });
  return (
    <Card title="Try it" note={`Version ${version.version} answers.`}>
      <div class="columns">
        <div class="stack">
          <InstanceForm version={version} onInstance={predict} />
          {answer && <CopyLine line={curlLine(ref, answer.body, answer.file?.name ?? '')} />}
        </div>
        <div class="stack" aria-live="polite">
          <Failure error={action.error} />
          {action.busy && <Spinner>Predicting…</Spinner>}
          {answer && <Prediction answer={answer} />}
          {!answer && !action.busy && !action.error && (
            <Empty>The answer, and the reasons for it, appear here.</Empty>
          )}
        </div>
      </div>
    </Card>
  );
}

function Prediction({ answer: { label, top, scoreKind, explanation, file } }: { answer: Answer }): VNode {
  const isProbability = scoreKind === 'probability';
  const bars = top.map(({ label: name, score }, rank) => ({
    name,
    // Margins have no natural zero, so their bars start below the last one.
    value: isProbability ? score : score - top[top.length - 1].score + 0.05,
    text: isProbability ? percent(score) : decimal(score),
    muted: rank > 0,
  }));
  return (
    <>
      <output class="answer">{label}</output>
      <Bars bars={bars} full={isProbability ? 1 : undefined} />
      {explanation && (
        <>
          <h3>
            Why <small class="muted">blue speaks for it, red against</small>
          </h3>
          <Explanation explanation={explanation} imageUrl={file?.url} />
        </>
      )}
    </>
  );
}

function CopyLine({ line }: { line: string }): VNode {
  const [isCopied, setCopied] = useState(false);
  const action = useAction();
  const copy = async (): Promise<void> => {
    if (!navigator.clipboard)
      throw new Error('The browser only lets secure pages copy. Select the line instead.');
    await navigator.clipboard.writeText(line);
    setCopied(true);
  };
  return (
    <>
      <div class="copy">
        <code class="code">{line}</code>
        <button type="button" onClick={() => action.run(copy)}>
          {isCopied ? 'Copied' : 'Copy'}
        </button>
      </div>
      <Failure error={action.error} />
    </>
  );
}
