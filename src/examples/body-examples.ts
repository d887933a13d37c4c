/** Keeps the examples that a transform gave to schemas from showing a password in a response. */

import { setAll, setKey } from '../document/edit.js';
import type { JsonObject } from '../document/json.js';
import { isBinaryMediaType } from '../document/media-type.js';
import { X_WEBHOOKS } from '../document/nodes.js';
import { valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { type Checker, createChecker } from '../schema/checker.js';
import type { Direction } from '../schema/scope.js';
import {
  type Body,
  generateForBody,
  hasStrayExamples,
  listBodies,
  STRAY_EXAMPLES,
  schemaOfBody,
  withBodyExample,
} from './generate/bodies.js';
import { createGenerator, type Generated, type GeneratorOptions } from './generate/generator.js';
import {
  createOneWayFinder,
  examplesOf,
  FORBIDDEN_FLAG,
  sampledFrom,
  withoutOneWayProperties,
} from './one-way.js';
import { holdsExample } from './status.js';

/**
 * Gives a body an example of its own where it has none, and would show that of one of these schemas with a
 * `writeOnly` property in a response or a `readOnly` one in a request. As in the audit, `x-webhooks` is left out
 * unless asked for.
 */
export function addBodyExamples(
  document: OpenApiDocument,
  schemaPointers: readonly string[],
  report: (finding: Finding) => void,
  options: GeneratorOptions & { readonly xWebhooks?: boolean } = {},
): OpenApiDocument {
  if (schemaPointers.length === 0) return document;
  const checker = createChecker(document);
  const generator = createGenerator(checker, options);
  const schemas = new Set(schemaPointers.map((pointer) => valueAt(document, pointer)));
  const findOneWay = createOneWayFinder(checker, (schema) => schemas.has(schema));

  const searched = options.xWebhooks ? document : setKey(document, X_WEBHOOKS, undefined);
  const showsOneWay = (value: JsonObject, direction: Direction) =>
    !holdsExample(value, checker.dialect) &&
    findOneWay(schemaOfBody({ value, pointer: '' }).value, direction) !== undefined;
  const edits = listBodies(searched, showsOneWay).flatMap((body) => {
    const [direction = 'either'] = body.directions;
    if (isBinaryMediaType(body.type)) return [];
    const result = hasStrayExamples(body.value)
      ? STRAY_EXAMPLES
      : (trimmedExample(body, direction, checker) ??
        generateForBody(body, generator, checker, { keepsExamples: true }));
    // A shared media type is copied to where it is used, as other uses may have the other direction.
    if ('value' in result) return [[body.usePointer, withBodyExample(body, result.value, document)] as const];
    const message = `This ${direction} shows a schema's example with a ${FORBIDDEN_FLAG[direction]} property, and got none of its own. ${result.reason}`;
    report(warningAt(body.usePointer, 'wrong-direction', message, 'Give the body an example.'));
    return [];
  });
  return setAll(document, edits);
}

/** The example of the body's schema without its one-way properties, if it has one and that still fits. */
function trimmedExample(body: Body, direction: Direction, checker: Checker): Generated | undefined {
  const schema = schemaOfBody(body);
  const { withExample, nested } = sampledFrom(schema.value, direction, checker.dialect);
  if (withExample.length !== 1 || nested.length > 0) return undefined;
  const [example] = withExample.flatMap(examplesOf);
  const value = withoutOneWayProperties(example, [schema.value], direction, checker);
  return checker.check(schema, { value, direction }).status === 'invalid' ? undefined : { value };
}
