import { componentPointer } from '../src/document/components.js';
import { setAll, setKey, setKeys } from '../src/document/edit.js';
import { asList, asObject, isObject, type JsonObject } from '../src/document/json.js';
import { isJsonMediaType } from '../src/document/media-type.js';
import { valueAt } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { versionOf } from '../src/document/version.js';
import { type Body, bodiesWithoutExample, generateForBody } from '../src/examples/generate/bodies.js';
import {
  createGenerator,
  type ExampleGenerator,
  type Generated,
} from '../src/examples/generate/generator.js';
import { hasExample, isExempt, OPT_OUT, withExample } from '../src/examples/status.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { type Finding, warningAt } from '../src/pipeline/findings.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { createChecker } from '../src/schema/checker.js';
import { dialectOf } from '../src/schema/parts.js';
import type { Dialect } from '../src/schema/scope.js';

/** A component schema without an example, and what was generated for it. */
interface Draft {
  readonly name: string;
  readonly schema: JsonObject;
  readonly pointer: string;
  readonly result: Generated;
}

/** Gives each component schema and inline body that has no example a valid one, or warns that none was found. */
export const generateExamples = defineTransform({
  name: 'generateExamples',
  options: {},
  apply(input, _options, context) {
    const checker = createChecker(input);
    const generator = createGenerator(checker);
    const drafts = draftComponents(input, generator, checker.dialect);
    const document = writeComponents(input, drafts, checker.dialect, context);

    const edits = bodiesWithoutExample(input, checker.dialect).flatMap((body) => {
      const result = hasStrayExamples(body.value)
        ? STRAY_EXAMPLES
        : generateForBody(body, generator, checker);
      if ('value' in result) return [[body.pointer, withBodyExample(body, result.value, input)] as const];
      context.report(ungenerated(body.pointer, `the ${body.type} body`, result.reason));
      return [];
    });
    return setAll(document, edits);
  },
});

const STRAY_EXAMPLES = { reason: 'Its "examples" is malformed, and would be lost.' };

/** Whether `examples`, which did not count as an example, holds something all the same. */
function hasStrayExamples({ examples = null }: JsonObject): boolean {
  return examples !== null && (typeof examples !== 'object' || Object.keys(examples).length > 0);
}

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

/** From 3.2, `dataValue` says that an example is the data, not the text that is sent. */
function withBodyExample(
  { value: mediaType, type }: Body,
  value: unknown,
  document: OpenApiDocument,
): JsonObject {
  const isSentAsIs = isJsonMediaType(type) && mediaType.itemSchema === undefined;
  if (versionOf(document) >= '3.2' && !isSentAsIs) {
    return setKey(mediaType, 'examples', { default: { dataValue: value } });
  }
  return setKeys(mediaType, [
    ['examples', undefined],
    ['example', value],
  ]);
}

function ungenerated(pointer: string, subject: string, reason: string): Finding {
  const hint = `Write one yourself, or exempt it with "${OPT_OUT}: <reason>".`;
  return warningAt(
    pointer,
    'ungenerated-example',
    `No example was generated for ${subject}. ${reason}`,
    hint,
  );
}
