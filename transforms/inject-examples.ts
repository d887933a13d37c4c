import { componentPointer } from '../src/document/components.js';
import { setAll } from '../src/document/edit.js';
import { addTo } from '../src/document/groups.js';
import { asObject, getOwn, isObject, type JsonObject } from '../src/document/json.js';
import { didYouMean } from '../src/document/nearest-name.js';
import { spellingOf } from '../src/document/notation.js';
import { joinPointer } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { addBodyExamples } from '../src/examples/body-examples.js';
import { hasExample, isExempt, withExample } from '../src/examples/status.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt } from '../src/pipeline/findings.js';
import { closedObject } from '../src/pipeline/options.js';
import { createChecker } from '../src/schema/checker.js';
import { dialectOf } from '../src/schema/parts.js';
import { type InjectContext, parseAndCheckExample, reportUnmatched } from './inject-examples/check.js';
import { injectIntoOperations } from './inject-examples/operations.js';
import type { OperationExamples } from './inject-examples/types.js';

export interface InjectExamplesOptions {
  /** An example for each component schema, by name or unique title. A string for a schema that admits none is JSON text. */
  schemas?: Record<string, unknown>;
  /** Examples for each operation, by its operationId or as `GET /users/{id}`. */
  operations?: Record<string, OperationExamples>;
  /** Leave examples that the document already has. By default the map wins. */
  keepExisting?: boolean;
  /** Make each component schema that is left without an example an error. */
  requireAll?: boolean;
}

const TEXT = { type: 'string' };
const NAMED_EXAMPLES = {
  type: 'object',
  additionalProperties: {
    ...closedObject({
      summary: TEXT,
      description: TEXT,
      value: {},
      dataValue: {},
      serializedValue: TEXT,
      externalValue: TEXT,
      $ref: TEXT,
    }),
    patternProperties: { '^x-': {} },
    anyOf: ['value', 'dataValue', 'serializedValue', 'externalValue', '$ref'].map((field) => ({
      required: [field],
    })),
    not: { required: ['value', 'externalValue'] },
    description: 'An Example Object, as in { name: { value: … } }.',
  },
};

/** Writes examples from a map into the document, after checking each against its schema. */
export const injectExamples = defineTransform<InjectExamplesOptions>({
  name: 'injectExamples',
  options: {
    schemas: { description: 'An example for each component schema, by name.', type: 'object' },
    operations: {
      description: 'Named Example Objects for each operation, by operationId or as "GET /users/{id}".',
      type: 'object',
      additionalProperties: closedObject({
        request: NAMED_EXAMPLES,
        responses: { type: 'object', additionalProperties: NAMED_EXAMPLES },
        parameters: { type: 'object', additionalProperties: NAMED_EXAMPLES },
      }),
    },
    keepExisting: { description: 'Leave examples that the document already has.', type: 'boolean' },
    requireAll: { description: 'Fail if a component schema is left without an example.', type: 'boolean' },
  },
  apply(input, { schemas = {}, operations = {}, keepExisting = false, requireAll = false }, context) {
    const injection = { input, checker: createChecker(input), keepExisting, report: context.report };
    const edits = schemaEdits(schemas, injection);
    const injected = injectIntoOperations(setAll(input, edits), operations, injection);
    const document = addBodyExamples(
      injected,
      edits.map(([pointer]) => pointer),
      context.report,
    );
    if (requireAll) reportGaps(document, schemas, injection);
    return document;
  },
});

function schemaEdits(examples: Record<string, unknown>, injection: InjectContext): [string, unknown][] {
  const { input, checker, keepExisting } = injection;
  const { dialect } = checker;
  const components = asObject(input.components?.schemas);
  const names = Object.keys(components);
  const keyOf = namesByTitle(components);
  const edits: [string, unknown][] = [];
  for (const [name, value] of Object.entries(examples)) {
    if (value === undefined) continue;
    const option = joinPointer('/schemas', name);
    const key = keyOf(name);
    const pointer = componentPointer('schemas', key);
    const component = getOwn(components, key);
    if (component === undefined) {
      const hint = didYouMean(name, names);
      reportUnmatched(
        '/components/schemas',
        `No component schema is named "${name}".`,
        hint,
        option,
        injection,
      );
      continue;
    }
    // What the author wrote is kept even where it does not count, such as beside a `$ref` in 3.0.
    const isWritten =
      getOwn(component, 'example') !== undefined ||
      Object.keys(getOwn(component, 'examples') ?? {}).length > 0;
    if (keepExisting && isWritten) continue;

    const place = dialect.isLegacy ? `${pointer}/example` : `${pointer}/examples/0`;
    const given = { value, pointer: place, spelling: spellingOf(examples, name) };
    const example = parseAndCheckExample(
      given,
      { schema: { value: component, pointer }, direction: 'either' },
      option,
      injection,
    );
    // The schema `true` has nowhere to hold an example, and `{}` means the same.
    const schema = component === true ? {} : component;
    if (example && isObject(schema))
      edits.push([pointer, withExample(schema, example.value, dialect, example.spelling)]);
  }
  return edits;
}

/** Reads a title that only one component has as that component's name, since names such as `def-1` shift. */
export function namesByTitle(components: JsonObject): (nameOrTitle: string) => string {
  const titled = new Map<unknown, string[]>();
  for (const [name, schema] of Object.entries(components)) addTo(titled, getOwn(schema, 'title'), name);
  return (text) => {
    const [name = text, ...others] = titled.get(text) ?? [];
    return Object.hasOwn(components, text) || others.length > 0 ? text : name;
  };
}

function reportGaps(
  document: OpenApiDocument,
  examples: Record<string, unknown>,
  { report }: InjectContext,
): void {
  const dialect = dialectOf(document);
  const components = asObject(document.components?.schemas);
  const given = new Set(
    Object.keys(examples)
      .filter((key) => examples[key] !== undefined)
      .map(namesByTitle(components)),
  );
  for (const [name, schema] of Object.entries(components)) {
    // A value from the map that was refused has been reported already.
    if (!isObject(schema) || given.has(name)) continue;
    if (hasExample(schema, dialect) || isExempt(schema, dialect)) continue;
    const message = `The schema "${name}" has no example.`;
    report(errorAt(componentPointer('schemas', name), 'missing-example', message, 'Add one to "schemas".'));
  }
}
