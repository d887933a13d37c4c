/** What the specification's text requires to be unique, and its schema cannot. */
import { isComponentName, listComponents } from '../../document/components.js';
import { asList, getOwn } from '../../document/json.js';
import { operationLabel } from '../../document/operation-site.js';
import { joinPointer } from '../../document/pointer.js';
import type { OpenApiDocument, Operation, PathItem } from '../../document/types.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { listOperations } from '../../references/operations.js';
import { resolve, visit } from '../../references/visit.js';

/** Each item whose key an earlier one has, with that one. Items without a key are passed over. */
function repeats<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): [Item, first: Item][] {
  const firsts = new Map<unknown, Item>();
  return [...items].flatMap((item): [Item, Item][] => {
    const key = keyOf(item);
    const first = firsts.get(key);
    if (first === undefined && key !== undefined) firsts.set(key, item);
    return first === undefined ? [] : [[item, first]];
  });
}

/** @see https://spec.openapis.org/oas/v3.1.1#operation-object */
export function duplicateOperationIds(document: OpenApiDocument): Finding[] {
  const sites = listOperations(document).filter(({ kind }) => kind !== 'component');
  return repeats(sites, ({ operation }) => operation.operationId).map(([site, first]) =>
    warningAt(
      `${site.pointer}/operationId`,
      'duplicate-operation-id',
      `${operationLabel(site)} has the id "${site.operation.operationId}", which ${operationLabel(first)} has too.`,
      'Rename one, or add the step operationIds with "dedupe: true".',
    ),
  );
}

/** @see https://spec.openapis.org/oas/v3.1.1#path-item-object */
export function duplicateParameters(document: OpenApiDocument): Finding[] {
  const findings: Finding[] = [];
  function check({ parameters }: Operation | PathItem, { pointer }: { pointer: string }): void {
    const listed = (Array.isArray(parameters) ? parameters : []).flatMap((each, index) => {
      const { name, in: location } = resolve(document, each) ?? {};
      return typeof name === 'string' ? { name, location, index } : [];
    });
    // HTTP ignores the case of a header's name.
    const twice = repeats(
      listed,
      ({ name, location }) => `${location} ${location === 'header' ? name.toLowerCase() : name}`,
    );
    for (const [{ name, location, index }] of twice) {
      const message = `The ${location} parameter "${name}" is listed twice.`;
      findings.push(warningAt(`${pointer}/parameters/${index}`, 'duplicate-parameter', message));
    }
  }
  visit(document, { PathItem: check, Operation: check });
  return findings;
}

/** @see https://spec.openapis.org/oas/v3.1.1#openapi-object */
export function duplicateTags(document: OpenApiDocument): Finding[] {
  return repeats(asList(document.tags).entries(), ([, tag]) => getOwn(tag, 'name')).map(([[index, tag]]) =>
    warningAt(`/tags/${index}`, 'duplicate-tag', `The tag "${getOwn(tag, 'name')}" is declared twice.`),
  );
}

/** @see https://spec.openapis.org/oas/v3.1.1#path-templating-matching */
export function duplicatePaths(document: OpenApiDocument): Finding[] {
  const paths = Object.keys(document.paths ?? {}).filter((path) => path.startsWith('/'));
  return repeats(paths, (path) => path.replace(/\{[^{}]*\}/g, '{}')).map(([path, first]) =>
    warningAt(
      joinPointer('/paths', path),
      'duplicate-path',
      `This path differs from ${first} only in its parameters' names, so both match the same requests.`,
      'Put the operations of both under one path.',
    ),
  );
}

/** @see https://spec.openapis.org/oas/v3.0.4#components-object */
export function invalidComponentNames(document: OpenApiDocument): Finding[] {
  return listComponents(document)
    .filter(({ name }) => !isComponentName(name))
    .map(({ name, pointer }) =>
      warningAt(
        pointer,
        'invalid-component-name',
        `The name "${name}" has other characters than letters, digits, ".", "-" and "_".`,
        'Add the step renameComponents with "sanitize: true".',
      ),
    );
}
