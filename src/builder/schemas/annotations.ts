import { componentRef } from '../../document/components.js';
import { mapValues } from '../../document/edit.js';
import { asObject } from '../../document/json.js';
import type { Xml as XmlJson } from '../../document/schema-types.js';
import { defineObject } from '../core/builder.js';
import { flag, name, type Single, text, value } from '../core/fields.js';
import { isBuilder } from '../core/state.js';
import { type KIND, type Scope, STATE } from '../core/types.js';
import type { Schema } from './schema.js';
import { type SchemaLike, schemaField } from './schema-fields.js';

/** How a value is written as XML. */
export class Xml extends defineObject('Xml', {
  /** The name of the element or attribute. */
  name: text,
  /** The URI of its namespace. */
  namespace: text,
  /** The prefix of its name. */
  prefix: text,
  /** Whether it is an attribute. */
  attribute: flag,
  /** Whether the items of an array stand inside an element of their own. */
  wrapped: flag,
  /** What sort of node it is, in place of `attribute` and `wrapped`. From 3.2. */
  nodeType: value<NonNullable<XmlJson['nodeType']>>(),
}) {
  declare readonly [KIND]: 'Xml';
}

/** A reference or a component's name, or a schema that is a component. */
type Target = string | SchemaLike;

function writeTarget(target: unknown, scope: Scope): unknown {
  if (typeof target === 'string') return target;
  const { $ref } = asObject(schemaField.write(target, scope.nested(true)));
  const id = isBuilder(target) ? target[STATE].id : undefined;
  if ($ref !== undefined || id !== undefined) return $ref ?? componentRef('schemas', String(id));
  return scope.fail('invalid-definition', 'A discriminator can only name a schema that is a component.');
}

const target: Single<Target> = { take: (given) => given ?? undefined, write: writeTarget };

const mapping: Single<Readonly<Record<string, Target>>> = {
  take: (given) => (given ? Object.freeze({ ...given }) : undefined),
  write: (targets: object, scope) =>
    mapValues({ ...targets }, (each, key) => writeTarget(each, scope.at(key))),
};

/** The property that tells which of several schemas applies. */
export class Discriminator extends defineObject('Discriminator', {
  /** The property or its name. Required. */
  propertyName: name<Schema>(),
  /** The schema for each value of the property: a reference, a name or a class. */
  mapping,
  /** The schema for when the property is absent or has another value. From 3.2. */
  defaultMapping: target,
}) {
  declare readonly [KIND]: 'Discriminator';
}
