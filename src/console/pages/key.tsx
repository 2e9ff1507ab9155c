import type { VNode } from 'preact';
import { api, storeKey, unwrap } from '../lib/api.js';
import { useAction } from '../lib/hooks.js';
import { Failure, Page } from '../parts/layout.js';
import { Field } from '../parts/schema-fields.js';

export function KeyPage({ onAccepted }: { onAccepted(): void }): VNode {
  const action = useAction();
  const submit = (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const key = String(new FormData(event.currentTarget as HTMLFormElement).get('key')).trim();
    return action.run(async () => {
      if (/[^ -~]/.test(key)) throw new Error('A key holds only plain letters, digits and signs.');
      storeKey(key);
      await unwrap(api.GET('/recipes'));
      onAccepted();
    });
  };
  return (
    <div class="narrow stack">
      <Page title="This Lintel needs a key">
        <form class="card stack" onSubmit={submit}>
          <Field
            label="API key"
            hint="LINTEL_API_KEY, or a key with the scope read or admin. Only this tab keeps it."
          >
            {(id) => <input id={id} name="key" type="password" autocomplete="current-password" required />}
          </Field>
          <Failure error={action.error} />
          <button type="submit" class="primary" disabled={action.busy}>
            Continue
          </button>
        </form>
      </Page>
    </div>
  );
}
