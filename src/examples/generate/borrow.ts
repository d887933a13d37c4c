/** Collects the values that a document's examples, enums and paths have for each property name. */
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
import { membersOf } from './written-values.js';

/** Each is checked against the property's schema, so a common name must not bring thousands. */
const MOST_VALUES = 12;
/** What tools write where they know no value. */
const PLACEHOLDER = /^(string|null|)$/;
/** Names that hold something else in each kind of object. */
const GENERIC = /^(type|kind|object|name|title|value|key|code|status|state|message|description|text|field)$/;

/** Returns the values for a property of an object with this name, the most fitting first. */
export function createBorrow(document: OpenApiDocument, dialect: Dialect) {
  const found = new Map<string, unknown[]>();
  // A user's `id` and a `userId` have the same key.
  const keyOf = (name: string, owner = '') => `${singular(subjectOf(owner))} ${toPhrase(name)}`.trim();

  function collect(value: unknown, property: string | undefined, owner: string): void {
    const items = [value].flat();
    const isTelling = items.every((item) => !isContainer(item) && !PLACEHOLDER.test(String(item)));
    if (property !== undefined && items.length > 0 && isTelling) {
      for (const key of new Set([keyOf(property, owner), keyOf(property)])) addTo(found, key, value);
    }
    for (const item of items.filter(isObject)) {
      const name = property === undefined ? owner : singular(property);
      for (const [key, child] of Object.entries(item)) collect(child, key, name);
    }
  }

  const nameOf = (schema: unknown) => schemaName(certainParts([schema], dialect), dialect) ?? '';
  const propertyOf = ({ kind, field, key, value }: Node) =>
    kind === 'Parameter' ? String(value.name) : field === 'properties' ? String(key) : undefined;
  const nodes = listNodes(document);
  for (const { example, setting, node } of listExampleSites(document, nodes, dialect)) {
    if ('unresolved' in example || example.form === 'external' || example.form === 'serialized') continue;
    const owner = node.field === 'properties' ? node.parent?.value : setting.schema?.value;
    collect(toPlainJson(example.value), propertyOf(node), nameOf(owner));
  }

  const ranked = new Map([...found].map(([key, values]) => [key, commonestFirst(values)]));
  const addFallback = (key: string, values: unknown[]) => ranked.get(key)?.length || ranked.set(key, values);
  for (const node of nodes) {
    const property = propertyOf(node);
    if (property === undefined) continue;
    const parts = certainParts([node.kind === 'Parameter' ? node.value.schema : node.value], dialect);
    const values = parts.map((part) => membersOf(part, dialect).telling).find((each) => each.length > 0);
    if (!values || values.length > MOST_VALUES) continue;
    if (node.field === 'properties') addFallback(keyOf(property, nameOf(node.parent?.value)), values);
    if (!GENERIC.test(toPhrase(property))) addFallback(keyOf(property), values);
  }
  const server = /^https:\/\/[^{]+?(?=\/?$)/.exec(String(document.servers?.[0]?.url))?.[0];
  for (const path of server ? Object.keys(document.paths ?? {}) : []) {
    const [, list, thing] = /^([^{]*\/([^/{]+)\/)\{[^/]+\}$/.exec(path) ?? [];
    for (const link of thing ? ['self', 'href', 'uri'] : [])
      addFallback(keyOf(link, thing), [`${server}${list}1042`]);
  }
  return (property: string, owner: string) => {
    const [own = [], any = []] = [keyOf(property, owner), keyOf(property)].map((key) => ranked.get(key));
    return any.length > 2 && GENERIC.test(toPhrase(property)) ? own : [...own, ...any];
  };
}

function commonestFirst(values: readonly unknown[]): unknown[] {
  const groups = new Map<string, unknown[]>();
  for (const value of values) addTo(groups, JSON.stringify(value), value);
  const sorted = [...groups.values()].sort((a, b) => b.length - a.length);
  return sorted.slice(0, MOST_VALUES).map(([value]) => value);
}
