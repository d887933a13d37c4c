import { isComponentName } from '../../document/components.js';
import { removeKeys } from '../../document/edit.js';
import { asList, asObject, isExtension, type JsonObject } from '../../document/json.js';
import { COMPONENT_SECTIONS, type ComponentKind } from '../../document/nodes.js';
import { defineObject } from '../core/builder.js';
import { Entries, type Keyed, type KeyRules, keyed } from '../core/keyed.js';
import { isBuilder, readValue, textOf, withAppended, withOrigin } from '../core/state.js';
import { type KIND, type Scope, STATE } from '../core/types.js';
import { checkVersion } from '../core/write.js';
import { type SchemaMap, toComponentSchema } from '../schemas/schema-fields.js';
import type { Example, MediaType } from './media-type.js';
import type { Header, Parameter } from './parameter.js';
import { type Callback, type PathItem, toCallback } from './path-item.js';
import type { Reference } from './reference.js';
import type { Link, RequestBody, Response } from './response.js';
import type { SecurityScheme } from './security-scheme.js';

function section<Child, Other = Reference>(
  kind: ComponentKind,
  rules?: Partial<KeyRules>,
): Keyed<Child, Other> {
  return keyed({ kind, allowsRepeats: true, ...rules });
}

/** Objects that others refer to, each under its id. */
export class Components extends defineObject('Components', {
  /** Schemas, and classes or library schemas that stand for them. */
  schemas: section('Schema', { convert: toComponentSchema }) as SchemaMap,
  /** Responses. */
  responses: section<Response>('Response'),
  /** Parameters. One without an id goes under its name. */
  parameters: section<Parameter>('Parameter', {
    fallback: (state) => state.id ?? textOf(state, 'name'),
  }),
  /** Examples. */
  examples: section<Example>('Example'),
  /** Request bodies. */
  requestBodies: section<RequestBody>('RequestBody'),
  /** Headers. */
  headers: section<Header>('Header'),
  /** Security schemes. */
  securitySchemes: section<SecurityScheme>('SecurityScheme'),
  /** Links. */
  links: section<Link>('Link'),
  /** Callbacks, or path items that stand for them. */
  callbacks: section<Callback, PathItem | Reference>('Callback', { convert: toCallback }),
  /** Path items. From 3.1. */
  pathItems: section<PathItem>('PathItem'),
  /** Media types. From 3.2. */
  mediaTypes: section<MediaType>('MediaType'),
}) {
  declare readonly [KIND]: 'Components';
}

/** All components of both. Names that clash are reported when the document is written. */
export function appendComponents(target: Components, added: Components): Components {
  const state = added[STATE];
  let result = target;
  for (const name of Object.values(COMPONENT_SECTIONS)) {
    result = withAppended(result, name, withOrigin(readValue(state, name), state.origin));
  }
  return Object.entries(state.extensions).reduce((all, [name, value]) => all.x(name, value), result);
}

/** Adds what the document registered to its written components. Writing one may register more. */
export function withRegistered(
  written: JsonObject,
  declared: Components | undefined,
  scope: Scope,
): JsonObject {
  const sections = new Map<string, Entries>();
  const open = (name: string) => {
    const entries = new Entries(scope.at(name), true);
    const children = asList(declared && readValue(declared[STATE], name)).filter(isBuilder);
    const origins = new Map(children.map((child) => [child[STATE].id, child[STATE].origin]));
    for (const [key, json] of Object.entries(asObject(written[name]))) {
      entries.add(key, json, origins.get(key) ?? declared?.[STATE].origin);
    }
    sections.set(name, entries);
    return entries;
  };
  for (const { section: name, name: key, origin, write } of scope.compilation.registrations.values()) {
    const entries = sections.get(name) ?? open(name);
    entries.add(key, write(scope.at(name, key).from(origin)), origin);
  }
  const all = {
    ...written,
    ...Object.fromEntries([...sections].map(([name, each]) => [name, each.toJson()])),
  };
  checkVersion('Components', removeKeys(all, ...Object.keys(written)), scope);
  checkNames(all, scope);
  return all;
}

function checkNames(components: JsonObject, scope: Scope): void {
  for (const [name, entries] of Object.entries(components)) {
    if (isExtension(name)) continue;
    for (const key of Object.keys(asObject(entries)).filter((each) => !isComponentName(each))) {
      const hint = 'Use letters, digits, ".", "-" and "_".';
      scope.at(name, key).fail('invalid-definition', `"${key}" cannot be the name of a component.`, hint);
    }
  }
}
