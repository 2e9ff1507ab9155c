import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { api, unwrap } from '../lib/api.js';
import { bytes } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { goTo } from '../lib/route.js';
import { DropZone } from './drop-zone.js';
import { Failure, Spinner } from './layout.js';
import { Field } from './schema-fields.js';

const OPTIONS = {
  label: ['Label column', 'When it has no usual name, such as "label" or "class".'],
  encoding: ['Encoding', 'Such as windows-1252, when it was guessed wrongly.'],
  shape: ['Image size', 'Such as 28x28, when rows of numbers are images.'],
} as const;

export function Upload(): VNode {
  const [files, setFiles] = useState<File[]>([]);
  const options = useRef<HTMLFormElement>(null);
  const action = useAction();
  const send = (file: File[]): Promise<void> =>
    action.run(async () => {
      setFiles(file);
      const query = Object.fromEntries(
        [...new FormData(options.current ?? undefined)].filter(([, value]) => value),
      );
      goTo('datasets', (await unwrap(api.POST('/datasets', { params: { query }, body: { file } }))).id);
    });
  const sendAgain = (event?: Event): void => {
    event?.preventDefault();
    if (files.length > 0) void send(files);
  };
  return (
    <div class="stack">
      <DropZone many onFiles={(chosen) => action.busy || send(chosen)}>
        {action.busy ? (
          <Spinner>Uploading and reading {bytes(files.reduce((size, file) => size + file.size, 0))}…</Spinner>
        ) : (
          <>
            <h2>Drop labelled data here</h2>
            <p class="muted">
              A table with a label column (CSV, Excel, JSON), or images or texts with a folder for each class,
              zipped or not.
            </p>
          </>
        )}
      </DropZone>
      <Failure error={action.error} retry={sendAgain} />
      <details open={Boolean(action.error)}>
        <summary>Options</summary>
        <form ref={options} class="fields" onSubmit={sendAgain}>
          {Object.entries(OPTIONS).map(([name, [label, hint]]) => (
            <Field key={name} label={label} hint={hint}>
              {(id) => <input id={id} name={name} />}
            </Field>
          ))}
          <button type="submit" hidden />
        </form>
      </details>
    </div>
  );
}
