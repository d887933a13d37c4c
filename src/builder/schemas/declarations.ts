import type { Built } from '../core/types.js';
/** What decorators record on a class. It is kept on the class itself, where any copy of oasmith finds it. */

/** Any class. Whether it describes anything is checked when the document is written. */
export type Class = abstract new (...parameters: never) => unknown;

/** A class that describes its own schema. */
export interface DescribesSchema {
  /** Gets an empty schema that has the class's name as its id. Another id renames the component. */
  describeSchema(schema: Built): Built;
}

export interface Declarations {
  schema?: Built;
  readonly properties: { readonly schema: Built; readonly isRequired: boolean; readonly rank: number }[];
  readonly routes: { readonly path: string; readonly operation: Built; readonly rank: number }[];
}

const DECLARATIONS = Symbol.for('oasmith.builder.declarations');

// Standard decorators on members reach their class only through its metadata, which TypeScript
// provides only if this symbol exists. esbuild and Babel fall back on the same one.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for('Symbol.metadata');
const METADATA = symbols.metadata;

function own<Value>(owner: object | undefined, key: PropertyKey): Value | undefined {
  return owner && Object.hasOwn(owner, key) ? (owner as Record<PropertyKey, Value>)[key] : undefined;
}

/** The declarations on a class or on its metadata, to add to. */
export function declareOn(owner: object): Declarations {
  const value = own<Declarations>(owner, DECLARATIONS) ?? { properties: [], routes: [] };
  Object.defineProperty(owner, DECLARATIONS, { value });
  return value;
}

/** What was declared on this very class, not on its parents. */
export function declarationsOf(type: object): Declarations | undefined {
  return own(type, DECLARATIONS) ?? own(own<object>(type, METADATA), DECLARATIONS);
}

export function isDecorated(type: object): boolean {
  const declarations = declarationsOf(type);
  return (
    declarations !== undefined && (declarations.schema !== undefined || declarations.properties.length > 0)
  );
}

export function describesItself(type: object): type is DescribesSchema {
  return typeof (type as Partial<DescribesSchema>).describeSchema === 'function';
}

/** Whether a class can stand for a schema, by its own description or by one that it inherits. */
export function isDescribed(type: unknown): type is Class {
  if (typeof type !== 'function') return false;
  return describesItself(type) || isDecorated(type) || isDescribed(Object.getPrototypeOf(type));
}
