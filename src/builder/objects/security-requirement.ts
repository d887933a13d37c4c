// biome-ignore-all lint/complexity/noThisInStatic: a subclass must get instances of itself.
import { objectFrom } from '../../document/edit.js';
import { asList, asStrings, type JsonObject } from '../../document/json.js';
import type { Many } from '../core/arguments.js';
import { type ClassOf, defineObject, shortcut, start } from '../core/builder.js';
import { itemsOf, key, list, type Names, nameOf, names } from '../core/fields.js';
import { isBuilder, isKind, readValue, withAppended } from '../core/state.js';
import { type Scope, STATE, type State } from '../core/types.js';
import type { SecurityScheme } from './security-scheme.js';

/** A requirement, or the scheme of one that needs no scopes, or that scheme's name. */
export type Requirement = SecurityRequirement | SecurityScheme | string;

const FIELDS = {
  /** The scheme or its name. A scheme that is given as an object registers itself as a component. */
  securityScheme: key<SecurityScheme | string>(),
  /** The scopes or roles that this scheme must grant. */
  scopes: { ...names(), write: (): unknown => undefined },
};

/** Credentials that are enough for a call. Its schemes are all needed; of several requirements, one is. */
export class SecurityRequirement extends defineObject('SecurityRequirement', FIELDS, writeRequirement) {
  /** No credentials. Beside other requirements, it makes them optional. */
  static none = shortcut({});

  /** One scheme with the scopes that it must grant. */
  static of<Self extends SecurityRequirement>(
    this: ClassOf<Self>,
    scheme: SecurityScheme | string,
    ...scopes: Many<string>
  ): Self {
    return start(this, undefined, { securityScheme: scheme, scopes: itemsOf(scopes) });
  }

  /** All of these together. */
  static allOf<Self extends SecurityRequirement>(this: ClassOf<Self>, ...requirements: Requirement[]): Self {
    return start(this).and(...requirements);
  }

  /** Any one of these, as a list for `security()`. */
  static anyOf(...requirements: Requirement[]): SecurityRequirement[] {
    return requirements.map(toRequirement);
  }

  /** This and the others together. */
  and(...others: Requirement[]): this {
    return withAppended(this, 'and', others.map(toRequirement));
  }

  /** This or any one of the others, as a list for `security()`. */
  or(...others: Requirement[]): SecurityRequirement[] {
    return SecurityRequirement.anyOf(this, ...others);
  }
}

function toRequirement(given: Requirement): SecurityRequirement {
  const isScheme = typeof given === 'string' || isKind(given, 'SecurityScheme');
  return isScheme ? SecurityRequirement.of(given as SecurityScheme) : (given as SecurityRequirement);
}

function writeRequirement(extensions: JsonObject, state: State, scope: Scope): JsonObject {
  const scopesByScheme = new Map<string, string[]>();
  const add = (requirement: State) => {
    const { securityScheme, scopes } = requirement.values;
    if (securityScheme !== undefined) {
      const name = String(nameOf(securityScheme, scope));
      scopesByScheme.set(name, [...new Set([...(scopesByScheme.get(name) ?? []), ...asStrings(scopes)])]);
      register(securityScheme, scope);
    } else if (scopes !== undefined)
      scope.fail('invalid-definition', 'These scopes have no securityScheme().');
    for (const other of asList(readValue(requirement, 'and'))) if (isBuilder(other)) add(other[STATE]);
  };
  add(state);
  for (const name of Object.keys(extensions)) {
    scope
      .at(name)
      .fail('invalid-definition', `A security requirement has no extensions: "${name}" would name a scheme.`);
  }
  return objectFrom([...scopesByScheme]);
}

/** A scheme without a type is only a name for one that is declared elsewhere. */
function register(scheme: unknown, scope: Scope): void {
  if (!isBuilder(scheme) || scope.compilation.registrations.has(scheme)) return;
  const { id: name, values } = scheme[STATE];
  if (name === undefined || values.type === undefined) return;
  const write = (place: Scope) => place.write(scheme, 'SecurityScheme');
  scope.compilation.registrations.set(scheme, {
    section: 'securitySchemes',
    name,
    origin: scope.origin,
    write,
  });
}

export const securityField = list<Requirement>((given, scope) =>
  scope.write(toRequirement(given), 'SecurityRequirement'),
) as Names<SecurityRequirement | SecurityScheme>;

/** On an operation, an empty list makes it public: https://spec.openapis.org/oas/v3.1.1#operation-security */
export const operationSecurity: typeof securityField = {
  take: (...given) =>
    securityField.take(...given) ??
    (given.some((each) => Array.isArray(each) && each.length === 0) ? [] : undefined),
  write: securityField.write,
};
