import type { ComponentChild, VNode } from 'preact';
import { useId } from 'preact/hooks';

export interface JsonSchema {
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly default?: unknown;
  readonly description?: string;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
}

const PREFIX = 'param.';
const isNumeric = ({ type }: JsonSchema): boolean => type === 'number' || type === 'integer';

export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children(id: string): ComponentChild;
}): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
      {hint && <small>{hint.replaceAll('`', '')}</small>}
    </div>
  );
}

/** A field for each parameter. One left empty takes its default. */
export function SchemaFields({ schema }: { schema: JsonSchema }): VNode {
  return (
    <div class="fields">
      {Object.entries(schema.properties ?? {}).map(([name, property]) => (
        <Field key={name} label={name} hint={property.description}>
          {(id) => control(id, PREFIX + name, property)}
        </Field>
      ))}
    </div>
  );
}

function control(id: string, name: string, property: JsonSchema): VNode {
  const fallback = typeof property.default === 'string' ? property.default : JSON.stringify(property.default);
  const choices = property.type === 'boolean' ? [true, false] : property.enum;
  if (!choices) return <input id={id} name={name} placeholder={fallback} />;
  return (
    <select id={id} name={name}>
      <option value="">{fallback ?? 'default'}</option>
      {choices
        .filter((choice) => choice !== property.default)
        .map((choice) => (
          <option key={String(choice)}>{String(choice)}</option>
        ))}
    </select>
  );
}

/** Several numbers in one field become an axis of the tuning grid. The service checks the values. */
export function readFields(
  schema: JsonSchema,
  form: FormData,
): { params: Record<string, unknown>; tune?: Record<string, unknown[]> } {
  const params: Record<string, unknown> = {};
  const tune: Record<string, unknown[]> = {};
  for (const [name, property] of Object.entries(schema.properties ?? {})) {
    const text = String(form.get(PREFIX + name) ?? '').trim();
    const values = (isNumeric(property) ? text.split(/\s+/) : [text]).filter(Boolean).map(jsonOrText);
    if (values.length > 1) tune[name] = values;
    else if (values.length === 1) params[name] = values[0];
  }
  return { params, tune: Object.keys(tune).length > 0 ? tune : undefined };
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}
