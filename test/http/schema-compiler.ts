import { Ajv2020 } from 'ajv/dist/2020.js';

/** Compiles a schema that refers to the components of `document`. */
export function schemaCompiler({ components }) {
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  ajv.addSchema({ components }, 'api');
  const known = new Map();
  return (schema) => {
    const text = JSON.stringify(schema).replaceAll('"#/', '"api#/');
    if (!known.has(text)) known.set(text, ajv.compile(JSON.parse(text)));
    return known.get(text);
  };
}
