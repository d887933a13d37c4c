import { componentPointer } from '../src/document/components.js';
import { setAll } from '../src/document/edit.js';
import { asList, asObject, isObject, type JsonObject } from '../src/document/json.js';
import { valueAt } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { addBodyExamples } from '../src/examples/body-examples.js';
import { hasStrayExamples, STRAY_EXAMPLES } from '../src/examples/generate/bodies.js';
import { createBorrow } from '../src/examples/generate/borrow.js';
import {
  createGenerator,
  type ExampleGenerator,
  type Generated,
} from '../src/examples/generate/generator.js';
import { hasExample, isExempt, withExample } from '../src/examples/status.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { createChecker } from '../src/schema/checker.js';
import { dialectOf } from '../src/schema/parts.js';
import type { Dialect } from '../src/schema/scope.js';
import { bodyEdits } from './generate-examples/bodies.js';
import { reportUnusedValues, ungenerated } from './generate-examples/findings.js';

export interface GenerateExamplesOptions {
  /** The team's own value for each property name. It is used wherever it fits the property's schema. */
  values?: Record<string, unknown>;
  /** Reuse a fitting value that the document's examples have for a property of the same name. */
  borrow?: boolean;
  /** Also generate for the bodies under `x-webhooks`, as an audit with `xWebhooks` asks. */
  xWebhooks?: boolean;
}

/** A component schema without an example, and what was generated for it. */
interface Draft {
  readonly name: string;
  readonly schema: JsonObject;
  readonly pointer: string;
  readonly result: Generated;
}

/** Gives each component schema and inline body that has no example a valid one, or warns that none was found. */
export const generateExamples = defineTransform<GenerateExamplesOptions>({
  name: 'generateExamples',
  options: {
    values: { description: 'Your own value for each property name, used wherever it fits.', type: 'object' },
    borrow: { description: "Reuse values from the document's examples, by property name.", type: 'boolean' },
    xWebhooks: { description: 'Also generate for the bodies under x-webhooks.', type: 'boolean' },
  },
  apply(input, { values, borrow = false, xWebhooks = false }, context) {
    const checker = createChecker(input);
    reportUnusedValues(values ?? {}, input, checker, context);
    const options = {
      values,
      borrow: borrow ? createBorrow(input, checker.dialect) : undefined,
      omitsGuesses: true,
      xWebhooks,
    };
    const generator = createGenerator(checker, options);
    const drafts = draftComponents(input, generator, checker.dialect);
    const withSchemas = writeComponents(input, drafts, checker.dialect, context);
    const document = setAll(withSchemas, bodyEdits(input, generator, checker, xWebhooks, context));
    const pointers = drafts.map(({ pointer }) => pointer);
    return addBodyExamples(document, pointers, context.report, options);
  },
});

function draftComponents(document: OpenApiDocument, generator: ExampleGenerator, dialect: Dialect): Draft[] {
  return Object.entries(asObject(document.components?.schemas)).flatMap(([name, schema]) => {
    if (!isObject(schema) || hasExample(schema, dialect) || isExempt(schema, dialect)) return [];
    const pointer = componentPointer('schemas', name);
    // In 3.0, examples beside a `$ref` were written but do not count. They are never replaced.
    const isOccupied = schema.example !== undefined || asList(schema.examples).length > 0;
    const result = isOccupied
      ? { reason: 'It has one beside its $ref, where OpenAPI 3.0 ignores it. Wrap the $ref in "allOf".' }
      : hasStrayExamples(schema)
        ? STRAY_EXAMPLES
        : generator.generate({ value: schema, pointer }, { name });
    return [{ name, schema, pointer, result }];
  });
}

/** A schema that is only another name for a component shows that one's example, so it needs none of its own. */
function writeComponents(
  input: OpenApiDocument,
  drafts: readonly Draft[],
  dialect: Dialect,
  context: TransformContext,
): OpenApiDocument {
  if (drafts.length === 0) return input;
  const write = (document: OpenApiDocument, chosen: readonly Draft[]) =>
    setAll(
      document,
      chosen.flatMap(({ schema, pointer, result }) =>
        'value' in result
          ? [[pointer, withExample(schema, result.value, dialect, result.spelling)] as const]
          : [],
      ),
    );

  const withAll = dialectOf(write(input, drafts));
  const document = write(
    input,
    drafts.filter(({ schema }) => !hasExample(schema, withAll)),
  );
  const withOriginals = dialectOf(document);
  const rest = drafts.filter(
    ({ pointer }) => !hasExample(asObject(valueAt(document, pointer)), withOriginals),
  );
  for (const { name, pointer, result } of rest) {
    if ('reason' in result) context.report(ungenerated(pointer, `"${name}"`, result.reason));
  }
  return write(document, rest);
}
