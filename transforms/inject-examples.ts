import { componentPointer } from '../src/document/components.js';
import { setAll } from '../src/document/edit.js';
import { asObject, getOwn, isObject } from '../src/document/json.js';
import { didYouMean } from '../src/document/names.js';
import { spellingOf } from '../src/document/notation.js';
import { joinPointer } from '../src/document/pointer.js';
import type { Example, OpenApiDocument, Reference } from '../src/document/types.js';
import { hasExample, isExempt, withExample } from '../src/examples/status.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt } from '../src/pipeline/findings.js';
import { closedObject } from '../src/pipeline/options.js';
import { createChecker } from '../src/schema/checker.js';
import { dialectOf } from '../src/schema/parts.js';
import { admit, type Injection, reportUnmatched } from './inject-examples/admit.js';
import { injectIntoOperations } from './inject-examples/operations.js';

export interface InjectExamplesOptions {
  /** An example for each component schema, by name. A string for a schema that admits none is JSON text. */
  schemas?: Record<string, unknown>;
  /** Examples for each operation, by its operationId or as `GET /users/{id}`. */
  operations?: Record<string, OperationExamples>;
  /** Leave examples that the document already has. By default the map wins. */
  keepExisting?: boolean;
  /** Make each component schema that is left without an example an error. */
  requireAll?: boolean;
}

/** Example Objects by name, such as `{ admin: { summary: 'An administrator', value: { … } } }`. */
export type NamedExamples = Record<string, Example | Reference>;

export interface OperationExamples {
  request?: NamedExamples;
  /** By status. */
  responses?: Record<string, NamedExamples>;
  /** By name, or as `query:id` where two parameters share a name. */
  parameters?: Record<string, NamedExamples>;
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
    const document = injectIntoOperations(injectIntoSchemas(schemas, injection), operations, injection);
    if (requireAll) reportGaps(document, schemas, injection);
    return document;
  },
});

function injectIntoSchemas(examples: Record<string, unknown>, injection: Injection): OpenApiDocument {
  const { input, checker, keepExisting } = injection;
  const { dialect } = checker;
  const components = asObject(input.components?.schemas);
  const edits: [string, unknown][] = [];
  for (const [name, value] of Object.entries(examples)) {
    if (value === undefined) continue;
    const option = joinPointer('/schemas', name);
    const pointer = componentPointer('schemas', name);
    const component = getOwn(components, name);
    if (component === undefined) {
      const hint = didYouMean(name, Object.keys(components));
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
    const example = admit(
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
  return setAll(input, edits);
}

function reportGaps(
  document: OpenApiDocument,
  examples: Record<string, unknown>,
  { report }: Injection,
): void {
  const dialect = dialectOf(document);
  for (const [name, schema] of Object.entries(asObject(document.components?.schemas))) {
    // A value from the map that was refused has been reported already.
    if (!isObject(schema) || getOwn(examples, name) !== undefined) continue;
    if (hasExample(schema, dialect) || isExempt(schema, dialect)) continue;
    const message = `The schema "${name}" has no example.`;
    report(errorAt(componentPointer('schemas', name), 'missing-example', message, 'Add one to "schemas".'));
  }
}
