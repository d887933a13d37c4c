/** The checks that a value passes before anything treats it as a document. */
import { describeValue, quote } from '../document/describe.js';
import { isObject, type JsonObject } from '../document/json.js';
import { findExcessiveNesting, MAX_DEPTH } from '../document/limits.js';
import type { OpenApiDocument } from '../document/types.js';
import { declaredVersion, isSwagger } from '../document/version.js';
import { OasmithError } from './error.js';
import { errorAt, type Finding } from './findings.js';

const LOOKALIKES: readonly (readonly [telltale: string, description: string])[] = [
  ['asyncapi', 'an AsyncAPI document'],
  ['arazzo', 'an Arazzo workflow'],
  ['overlay', 'an OpenAPI Overlay (apply it to a document with applyOverlay)'],
  ['transforms', 'an oasmith config (name it with --config)'],
  ['item', 'a Postman collection'],
  ['$schema', 'a JSON Schema, or data described by one'],
];

const vouchedFor = new WeakSet<object>();

/** Spares a walk over a document whose nesting a parser has checked, and which nothing changes in place. */
export function vouchFor(document: OpenApiDocument): void {
  vouchedFor.add(document);
}

const sourcePointers = new WeakMap<object, (pointer: string) => string>();

export function noteSourcePointer(converted: object, sourcePointer: (pointer: string) => string): void {
  sourcePointers.set(converted, sourcePointer);
}

/** For a document that was just converted from Swagger 2.0: where the 2.0 one has what is at a pointer. */
export function sourcePointerOf(converted: object): ((pointer: string) => string) | undefined {
  return sourcePointers.get(converted);
}

/** The value as a document. It throws if oasmith cannot work on it. */
export function acceptDocument(value: unknown): OpenApiDocument {
  const finding = whyNotOpenApi3(value);
  if (finding) throw new OasmithError([finding]);
  return value as OpenApiDocument;
}

/** Why a value is no OpenAPI 3 document to work on. */
export function whyNotOpenApi3(value: unknown): Finding | undefined {
  return whyNeedsConversion(value) ?? whyUnreadable(value);
}

/** As `whyNotOpenApi3`, for code that takes Swagger 2.0 too. */
export function whyUnreadable(value: unknown): Finding | undefined {
  return vouchedFor.has(value as object) ? undefined : (whyNotOpenApi(value) ?? whyTooDeep(value));
}

/** Refuses Swagger 2.0, and says how to convert it. `step` is the transform that cannot take it. */
export function whyNeedsConversion(value: unknown, step?: string): Finding | undefined {
  if (!isSwagger(value)) return undefined;
  return errorAt(
    '/swagger',
    'unsupported-version',
    `This is a Swagger 2.0 document, and ${step ? `${step} needs` : 'it has to be converted to'} OpenAPI 3.`,
    `Add the step convertVersion ${step ? `before ${step}` : 'to the transforms'}: "- convertVersion: { to: '3.1' }".`,
  );
}

/** Says what a value is, and what to do, if it is neither an OpenAPI 3 nor a Swagger 2.0 document. */
export function whyNotOpenApi(value: unknown): Finding | undefined {
  if (!isObject(value)) {
    const found = value === undefined || value === null ? 'it is empty' : `it is ${describeValue(value)}`;
    return notOpenApi(found);
  }
  if (declaredVersion(value) || isSwagger(value)) return undefined;
  if (value.swagger !== undefined) {
    const message = `The Swagger version ${quote(value.swagger)} is not supported.`;
    return errorAt('/swagger', 'unsupported-version', message, 'Use Swagger 2.0 or OpenAPI 3.');
  }
  if (value.openapi === undefined || typeof value.toJSON === 'function') return describeLookalike(value);
  const message = `The OpenAPI version ${quote(value.openapi)} is not supported.`;
  return errorAt('/openapi', 'unsupported-version', message, 'Use 3.0.x, 3.1.x or 3.2.x.');
}

/** Refuses data that contains itself, or that is nested too deeply to walk. */
export function whyTooDeep(value: unknown): Finding | undefined {
  const excess = findExcessiveNesting(value);
  if (!excess) return undefined;
  if (!excess.isCycle) {
    return errorAt(excess.pointer, 'limit-exceeded', `Nesting exceeds the limit of ${MAX_DEPTH} levels.`);
  }
  const message = 'This object contains itself, which JSON cannot express.';
  return errorAt(
    excess.pointer,
    'cyclic-document',
    message,
    'Write recursion with $ref; do not dereference.',
  );
}

function describeLookalike(value: JsonObject): Finding {
  if (typeof value.then === 'function') return notOpenApi('it is a promise', 'Await it first.');
  if (typeof value.toJSON === 'function')
    return notOpenApi('it is a builder', 'Pass the result of toJSON().');
  if (typeof value.locate === 'function') return notOpenApi('it is a source', 'Pass its "document".');
  const lookalike = LOOKALIKES.find(([telltale]) => Object.hasOwn(value, telltale));
  return notOpenApi(lookalike ? `it looks like ${lookalike[1]}` : 'it has no "openapi" field');
}

function notOpenApi(
  reason: string,
  hint = 'An OpenAPI document starts with a line such as "openapi: 3.1.0".',
) {
  return errorAt('', 'not-openapi', `This is not an OpenAPI document: ${reason}.`, hint);
}
