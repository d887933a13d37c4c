import { isIgnoredBesideRef } from '../../convert/keywords.js';
import { findAdditions } from '../../convert/newer-fields.js';
import { objectFrom } from '../../document/edit.js';
import { isObject, type JsonObject } from '../../document/json.js';
import { keysInOrder } from '../../document/notation.js';
import { writeData } from './data.js';
import { readValue } from './state.js';
import type { Scope, State } from './types.js';

/** Kinds in which `$ref` is one field among others. */
const ALLOWS_REF_SIBLINGS = ['Schema', 'PathItem'];

/** Writes the fields of an object in the order of its table, then its extensions. */
export function writeObject(state: State, place: Scope): unknown {
  const { kind, finish } = state.definition;
  const scope = kind === 'PathItem' ? place.with({ route: String(state.values.route ?? state.id) }) : place;
  const json = objectFrom(writeEntries(state, scope));
  if (json.$ref !== undefined && !ALLOWS_REF_SIBLINGS.includes(kind))
    return checkReference(json, kind, scope);
  checkVersion(kind, json, scope);
  return finish ? finish(json, state, scope) : json;
}

function writeEntries(state: State, scope: Scope): [string, unknown][] {
  const { definition, values, extensions } = state;
  const entries: [string, unknown][] = [];
  const inner = scope.nested(definition.kind === 'Schema');
  if (values.$ref !== undefined) entries.push(['$ref', values.$ref]);
  for (const name in definition.fields) {
    const field = definition.fields[name];
    if (!field || values[name] === undefined) continue;
    const json = field.write(readValue(state, name), field.isSpread ? inner : inner.at(name));
    if (field.isSpread && isObject(json)) for (const key of keysInOrder(json)) entries.push([key, json[key]]);
    else if (json !== undefined) entries.push([name, json]);
  }
  for (const [name, value] of Object.entries(extensions)) {
    entries.push([name, writeData(value, scope.nested(false).at(name))]);
  }
  return entries;
}

function checkReference(json: JsonObject, kind: string, scope: Scope): JsonObject {
  for (const field of Object.keys(json).filter(isIgnoredBesideRef)) {
    const message = `"${field}" would be ignored beside "$ref".`;
    scope.at(field).fail('invalid-definition', message, 'Set it on the object that is referred to.');
  }
  checkVersion(kind, { $ref: json.$ref }, scope);
  checkVersion('Reference', json, scope);
  return json;
}

/** Reports the fields that came with a later version than the document's. It returns `json`. */
export function checkVersion(kind: string, json: JsonObject, scope: Scope): JsonObject {
  const { version } = scope.compilation;
  for (const { field, label, since } of findAdditions(kind, json, version)) {
    const message = `OpenAPI ${version} cannot express "${label}" in this ${kind} object.`;
    scope.at(field).fail('unsupported-in-version', message, `It needs OpenAPI ${since}.`);
  }
  return json;
}
