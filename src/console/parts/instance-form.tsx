import type { VNode } from 'preact';
import type { Schemas } from '../lib/api.js';
import { plural } from '../lib/format.js';
import { DropZone } from './drop-zone.js';
import { Field } from './schema-fields.js';

export interface Instance {
  readonly body: Schemas['PredictRequestInput'];
  readonly file?: { readonly name: string; readonly url: string };
}

const MOST_FIELDS = 40;

/** Asks for one item, in the form that the version takes. */
export function InstanceForm({
  version,
  onInstance,
}: {
  version: Schemas['Version'];
  onInstance(instance: Instance): void;
}): VNode {
  const { input } = version;
  if (input.kind === 'image') {
    return (
      <DropZone onFiles={async ([file]) => onInstance(await imageInstance(file))}>
        <p>Drop an image here, of any size.</p>
      </DropZone>
    );
  }
  const named = input.kind === 'vector' && input.width <= MOST_FIELDS ? version.columns : undefined;
  const columns = input.kind === 'table' ? input.columns.map(({ name }) => name) : named;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const values = new FormData(event.currentTarget as HTMLFormElement).getAll('value').map(String);
    if (columns)
      onInstance({
        body: { record: Object.fromEntries(columns.map((name, at) => [name, values[at] || null])) },
      });
    else if (input.kind === 'text') onInstance({ body: { text: values[0] } });
    else onInstance({ body: { vector: (values[0].match(/[^\s,;[\]]+/g) ?? []).map(Number) } });
  };
  const submitOnEnter = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey))
      (event.currentTarget as HTMLTextAreaElement).form?.requestSubmit();
  };
  return (
    <form class="stack" onSubmit={submit}>
      {columns ? (
        <div class="fields">
          {columns.map((name) => (
            <Field key={name} label={name}>
              {(id) => <input id={id} name="value" />}
            </Field>
          ))}
        </div>
      ) : (
        <Field
          label={
            input.kind === 'vector'
              ? `${plural(input.width, 'number')}, with commas or spaces between`
              : 'Text'
          }
        >
          {(id) => <textarea id={id} name="value" rows={5} required onKeyDown={submitOnEnter} />}
        </Field>
      )}
      <div class="row">
        <button type="submit" class="primary">
          Predict
        </button>
      </div>
    </form>
  );
}

function imageInstance(file: File): Promise<Instance> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    // A file that cannot be read is sent empty, and the service says so.
    reader.onloadend = (): void => {
      const url = String(reader.result ?? '');
      resolve({ body: { image: url.slice(url.indexOf(',') + 1) }, file: { name: file.name, url } });
    };
    reader.readAsDataURL(file);
  });
}
