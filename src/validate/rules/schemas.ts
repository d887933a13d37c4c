/** Slips in a schema that is valid all the same: it does not say what its author meant. */
import { joinWords } from '../../document/describe.js';
import { removeKeys } from '../../document/edit.js';
import { asList, asStrings } from '../../document/json.js';
import { spellingOf } from '../../document/notation.js';
import type { Node } from '../../document/walk.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import type { Checker } from '../../schema/checker.js';
import { ignoresRefSiblings } from '../../schema/parts.js';
import { createRequiredCheck } from './required.js';

const KEYWORDS_BY_TYPE = {
  string: 'minLength maxLength pattern',
  number: 'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf',
  array: 'items prefixItems contains minItems maxItems uniqueItems',
  object:
    'properties patternProperties additionalProperties propertyNames required minProperties maxProperties',
};
const TYPE_OF_KEYWORD = new Map(
  Object.entries(KEYWORDS_BY_TYPE).flatMap(([type, keywords]) =>
    keywords.split(' ').map((each) => [each, type]),
  ),
);

/** What was likely meant, by type and keyword. */
const INSTEAD: Record<string, string> = {
  'number minLength': 'minimum',
  'number maxLength': 'maximum',
  'string minimum': 'minLength',
  'string maximum': 'maxLength',
  'string minItems': 'minLength',
  'string maxItems': 'maxLength',
  'array minLength': 'minItems',
  'array maxLength': 'maxItems',
  'array minimum': 'minItems',
  'array maximum': 'maxItems',
};

export function suspectSchemas(nodes: readonly Node[], checker: Checker): Finding[] {
  const schemas = nodes.filter(({ kind }) => kind === 'Schema');
  const undeclaredRequired = createRequiredCheck(schemas, checker.dialect);
  return schemas
    .filter(({ value }) => !ignoresRefSiblings(value, checker.dialect))
    .flatMap((node) => {
      const misplaced = keywordsOfOtherTypes(node);
      const isRequiredMisplaced = misplaced.some(({ pointer }) => pointer.endsWith('/required'));
      return [
        ...misplaced,
        ...valuesThatDoNotFit(node, checker),
        ...(isRequiredMisplaced ? [] : undeclaredRequired(node)),
      ];
    });
}

function keywordsOfOtherTypes(node: Node): Finding[] {
  const { value: schema } = node;
  const written = asStrings([schema.type].flat());
  const types = written.map((type) => (type === 'integer' ? 'number' : type));
  // A type that does not exist is reported as such.
  if (
    types.length === 0 ||
    !types.every((type) => type in KEYWORDS_BY_TYPE || type === 'boolean' || type === 'null')
  )
    return [];
  return Object.keys(schema).flatMap((keyword) => {
    const type = TYPE_OF_KEYWORD.get(keyword);
    // Some generators write each flag, on every type, as `false`.
    if (!type || types.includes(type) || schema[keyword] === false) return [];
    const instead = INSTEAD[`${types[0]} ${keyword}`];
    const message = `"${keyword}" is for ${type}s, so it has no effect on the type ${joinWords(written, 'or')}.`;
    const hint = instead
      ? `Did you mean "${instead}"?`
      : types[0] === 'array'
        ? 'Move it under "items".'
        : undefined;
    return warningAt(`${node.pointer}/${keyword}`, 'suspect-schema', message, hint);
  });
}

function valuesThatDoNotFit(node: Node, checker: Checker): Finding[] {
  const { value: schema } = node;
  const check = (
    against: object,
    holder: typeof schema | readonly unknown[],
    key: string | number,
    place: string,
  ) => {
    const subject = { value: (holder as typeof schema)[key], spelling: spellingOf(holder, key) };
    const [violation] = checker.check({ value: against, pointer: node.pointer }, subject).violations;
    if (!violation) return [];
    const message = `${typeof key === 'number' ? 'This member of the enum' : 'The default'} does not fit its schema. ${violation.message}`;
    return warningAt(`${node.pointer}/${place}`, 'suspect-schema', message, violation.hint);
  };
  const members = asList(schema.enum);
  // A copy has lost its `$id` as a base, and a composed schema may narrow a shared enum on purpose.
  const own =
    members.length > 0 ? removeKeys(schema, 'enum', '$ref', 'allOf', 'anyOf', 'oneOf', 'not') : schema;
  return [
    ...(schema.default === undefined ? [] : [check(schema, schema, 'default', 'default')].flat()),
    ...members.flatMap((_, index) => check(own, members, index, `enum/${index}`)),
  ];
}
