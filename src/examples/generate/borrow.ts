/** Collects the values that a document's examples have for each property name. */
import { toPlainJson } from '../../document/edit.js';
import { addTo } from '../../document/groups.js';
import { isContainer, isObject } from '../../document/json.js';
import type { OpenApiDocument } from '../../document/types.js';
import { listNodes, type Node } from '../../document/walk.js';
import { certainParts } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import { listExampleSites } from '../sites.js';
import { schemaName } from './names.js';
import { singular, subjectOf, toPhrase } from './words.js';

/** The values for a property of an object with this name, the most fitting first. */
export type Borrow = (property: string, owner: string) => readonly unknown[];

/** Each is checked against the property's schema, so a common name must not bring thousands. */
const MOST_VALUES = 12;
/** What tools write where they know no value. */
const PLACEHOLDER = /^(string|null|)$/;

export function createBorrow(document: OpenApiDocument, dialect: Dialect): Borrow {
  const found = new Map<string, unknown[]>();
  const keyOf = (property: string, owner?: string) =>
    owner === undefined ? toPhrase(property) : `${subjectOf(owner)}: ${toPhrase(property)}`;

  function collect(value: unknown, property: string | undefined, owner: string): void {
    const items = [value].flat();
    if (property !== undefined && items.length > 0 && items.every(isWorthBorrowing)) {
      for (const key of [keyOf(property, owner), keyOf(property)]) addTo(found, key, value);
    }
    for (const item of items.filter(isObject)) {
      const name = property === undefined ? owner : singular(property);
      for (const [key, child] of Object.entries(item)) collect(child, key, name);
    }
  }

  const nameOf = (schema: unknown) => schemaName(certainParts([schema], dialect), dialect) ?? '';
  const propertyOf = ({ kind, field, key, value }: Node) =>
    kind === 'Parameter' ? String(value.name) : field === 'properties' ? String(key) : undefined;
  for (const { example, setting, node } of listExampleSites(document, listNodes(document), dialect)) {
    if ('unresolved' in example || example.form === 'external' || example.form === 'serialized') continue;
    const owner = node.field === 'properties' ? node.parent?.value : setting.schema?.value;
    collect(toPlainJson(example.value), propertyOf(node), nameOf(owner));
  }

  const ranked = new Map([...found].map(([key, values]) => [key, commonestFirst(values)]));
  return (property, owner) =>
    [keyOf(property, owner), keyOf(property)].flatMap((key) => ranked.get(key) ?? []);
}

function isWorthBorrowing(value: unknown): boolean {
  return !isContainer(value) && !PLACEHOLDER.test(String(value));
}

function commonestFirst(values: readonly unknown[]): unknown[] {
  const groups = new Map<string, unknown[]>();
  for (const value of values) addTo(groups, JSON.stringify(value), value);
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_VALUES)
    .map(([value]) => value);
}
