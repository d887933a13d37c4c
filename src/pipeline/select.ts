import memoize from 'lodash-es/memoize.js';
import { isExtension, type JsonObject } from '../document/json.js';
import { didYouMean } from '../document/nearest-name.js';
import type { OperationSite } from '../document/operation-site.js';
import { joinPointer, parentPointer, splitPointer } from '../document/pointer.js';
import {
  alternativesOf,
  compileSelector,
  extensionOf,
  miscasedKeys,
  NAME_CRITERIA,
  type OperationCriteria,
  type OperationSelector,
  valueMatcher,
} from '../document/selector.js';
import type { OpenApiDocument } from '../document/types.js';
import { listOperations } from '../references/operations.js';
import { warningAt } from './findings.js';
import { closedObject, STRINGS } from './options.js';
import type { TransformContext } from './transform.js';

const CRITERIA_SCHEMA = closedObject({
  paths: { ...STRINGS, description: 'Paths: * is one segment, ** any number.' },
  methods: { ...STRINGS, description: 'HTTP methods, in any case.' },
  tags: { ...STRINGS, description: 'Tag names, in which * stands for any text.' },
  operationIds: { ...STRINGS, description: 'Operation ids, in which * stands for any text.' },
  extension: { type: ['string', 'object'], description: 'The name of an extension, or names with values.' },
  secured: { type: 'boolean', description: 'Whether the effective security demands credentials.' },
  hasInput: { type: 'boolean', description: 'Whether there are parameters or a request body.' },
  hasBody: { type: 'boolean', description: 'Whether there is a request body.' },
  hasPathParameters: { type: 'boolean', description: 'Whether the path has a {parameter}.' },
});

/** The schema of an option that takes an operation selector. */
export function selectorSchema(description: string): JsonObject {
  return { description, anyOf: [CRITERIA_SCHEMA, { type: 'array', items: CRITERIA_SCHEMA }] };
}

/** Turns `only` and `except` into one test, and warns of each name in them that matches no operation. */
export function selectOperations(
  document: OpenApiDocument,
  { only, except }: { only?: OperationSelector; except?: OperationSelector },
  context: TransformContext,
): (site: OperationSite) => boolean {
  reportUnmatchedNames(
    document,
    [
      ['/only', only ?? []],
      ['/except', except ?? []],
    ],
    context,
  );
  const isEmpty = (criteria: object) =>
    typeof criteria !== 'function' && Object.values(criteria).every((value) => value === undefined);
  if (alternativesOf(except ?? []).some(isEmpty)) {
    const finding = warningAt(
      '/paths',
      'invalid-option',
      'An empty selector in "except" matches every operation.',
      'Write [] for none.',
    );
    context.report({ ...finding, option: '/except' });
  }
  const isIncluded = compileSelector(document, only ?? {});
  const isExcluded = compileSelector(document, except ?? []);
  return (site) => isIncluded(site) && !isExcluded(site);
}

/** Each selector comes with its pointer within the transform's options. */
export function reportUnmatchedNames(
  document: OpenApiDocument,
  selectors: readonly (readonly [option: string, selector: OperationSelector])[],
  context: TransformContext,
): void {
  const all = selectors.flatMap(([option, selector]) =>
    alternativesOf(selector).map((criteria) => ({ option, criteria })),
  );
  const sites = all.length > 0 ? listOperations(document) : [];
  const namesInUse = memoize((field: NameField) => new Set(sites.flatMap(NAME_CRITERIA[field].namesOf)));
  for (const { option, criteria } of all) {
    if (typeof criteria === 'function') continue;
    const { extension = {} } = criteria;
    for (const name of typeof extension === 'string' ? [extension] : Object.keys(extension)) {
      for (const site of sites) {
        for (const key of miscasedKeys(site, name)) {
          const holder = key in site.operation ? site.pointer : parentPointer(site.pointer);
          const message = `"${key}" differs from "${name}" only in case.`;
          context.report(
            warningAt(joinPointer(holder, key), 'malformed-document', message, `Write "${name}".`),
          );
        }
      }
    }
    for (const { keys, name, known } of unmatchedNames(criteria, sites, namesInUse)) {
      const message = `"${name}" in ${[splitPointer(option).at(-1), ...keys].join('.')} matches no operation.`;
      context.report({
        ...warningAt('/paths', 'unmatched-name', message, didYouMean(name, known)),
        option: joinPointer(option, ...keys),
      });
    }
  }
}

type NameField = keyof typeof NAME_CRITERIA;

function* unmatchedNames(
  criteria: OperationCriteria,
  sites: readonly OperationSite[],
  namesInUse: (field: NameField) => Set<string>,
) {
  for (const field of Object.keys(NAME_CRITERIA) as NameField[]) {
    for (const name of criteria[field] ?? []) {
      const known = namesInUse(field);
      const isPattern = field === 'methods' || name.includes('*');
      if (isPattern ? ![...known].some(NAME_CRITERIA[field].matcher(name)) : !known.has(name))
        yield { keys: [field], name, known };
    }
  }
  const { extension } = criteria;
  if (extension === undefined) return;
  const known = sites.flatMap((site) =>
    Object.keys({ ...site.pathItem, ...site.operation }).filter(isExtension),
  );
  for (const [name, wanted] of Object.entries(
    typeof extension === 'string' ? { [extension]: [] } : extension,
  )) {
    const values = sites.map((site) => extensionOf(site, name)).filter((value) => value !== undefined);
    if (values.length === 0) yield { keys: ['extension'], name, known };
    else
      for (const each of unmatchedValues([wanted].flat(), values))
        yield { keys: ['extension', name], ...each };
  }
}

/** The wanted values that are neither among an extension's values nor members of them, as names for messages. */
export function unmatchedValues(wanted: readonly unknown[], values: readonly unknown[]) {
  const isPresent = valueMatcher([...values, ...values.flat()]);
  const nameOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
  const known = values.flat().map(nameOf);
  return wanted.flatMap((value, index) =>
    value === undefined || isPresent(value) ? [] : { name: nameOf(value), known, index },
  );
}
