import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, datasetsOfKind, type Schemas, unwrap } from '../lib/api.js';
import { count } from '../lib/format.js';
import { useAction, useLoad } from '../lib/hooks.js';
import { goTo } from '../lib/route.js';
import { Card, Failure, Loaded } from './layout.js';
import { Field, readFields, SchemaFields } from './schema-fields.js';

type Dataset = Schemas['Dataset'];

export function TrainForm({ dataset }: { dataset: Dataset }): VNode {
  const choices = useLoad(() => Promise.all([unwrap(api.GET('/recipes')), datasetsOfKind(dataset.kind)]));
  return (
    <Card title="Train a model">
      <Loaded state={choices}>
        {([recipes, datasets]) => (
          <Form
            dataset={dataset}
            recipes={recipes.items.filter(({ accepts }) => accepts.includes(dataset.kind))}
            testSets={datasets.filter(({ id }) => id !== dataset.id)}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Form({
  dataset,
  recipes,
  testSets,
}: {
  dataset: Dataset;
  recipes: Schemas['Recipe'][];
  testSets: Dataset[];
}): VNode {
  const [recipeName, setRecipeName] = useState('auto');
  const recipe = recipes.find(({ name }) => name === recipeName) ?? recipes[0];
  const action = useAction();
  const submit = (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const body = {
      model: String(form.get('model')).trim(),
      dataset: dataset.id,
      testDataset: String(form.get('test')) || undefined,
      recipe: recipe.name,
      ...readFields(recipe.params, form),
    };
    return action.run(async () => goTo('jobs', (await unwrap(api.POST('/jobs', { body }))).id));
  };
  return (
    <form class="stack" onSubmit={submit}>
      <div class="fields">
        <Field label="Model name" hint="A name in use gets a new version.">
          {(id) => <input id={id} name="model" required defaultValue={modelNameFor(dataset.name)} />}
        </Field>
        <Field label="Test set">
          {(id) => (
            <select id={id} name="test">
              <option value="">{dataset.test ? 'Its own test part' : 'Held-out items'}</option>
              {testSets.map((test) => (
                <option key={test.id} value={test.id}>
                  {test.name} ({count(test.count)})
                </option>
              ))}
            </select>
          )}
        </Field>
      </div>
      <Field label="Recipe" hint={recipe.summary}>
        {(id) => (
          <select id={id} value={recipe.name} onChange={(event) => setRecipeName(event.currentTarget.value)}>
            {recipes.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
      </Field>
      <details key={recipe.name} open={recipe.name !== 'auto'}>
        <summary>Parameters</summary>
        {recipe.name !== 'auto' && (
          <p class="muted">To tune a number, give several with spaces between: 1 10 100.</p>
        )}
        <SchemaFields schema={recipe.params} />
      </details>
      <Failure error={action.error} />
      <div class="row">
        <button type="submit" class="primary" disabled={action.busy}>
          Train
        </button>
      </div>
    </form>
  );
}

function modelNameFor(datasetName: string): string {
  const words = datasetName
    .toLowerCase()
    .split('.')[0]
    .match(/[a-z0-9]+/g);
  return words?.join('-').slice(0, 60) ?? 'model';
}
