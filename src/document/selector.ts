import { canonicalJson } from './equal.js';
import { addTo } from './groups.js';
import { asList, asObject, asStrings, getOwn } from './json.js';
import { nameMatcher, pathMatcher } from './names.js';
import { type OperationSite, requiresCredentials } from './operation-site.js';
import type { OpenApiDocument, Operation } from './types.js';

/** An operation must meet every field that is given. Within a list, one entry is enough. */
export interface OperationCriteria {
  /** Paths or webhook names. `*` is one segment, `**` any number, and `{id}` is literal. */
  paths?: readonly string[];
  /** HTTP methods, in any case. */
  methods?: readonly string[];
  /** Tag names, in which `*` stands for any text. */
  tags?: readonly string[];
  /** Operation ids, in which `*` stands for any text. */
  operationIds?: readonly string[];
  /**
   * An extension of the operation or its path item: a name (set, and not `false`), or names with values.
   * A value matches a member of a list too, and a list of values means any of them.
   */
  extension?: string | Readonly<Record<string, unknown>>;
  /** Whether the effective security demands credentials. */
  secured?: boolean;
  /** Whether there are parameters or a request body. */
  hasInput?: boolean;
  /** Whether there is a request body. */
  hasBody?: boolean;
  /** Whether the path has a `{parameter}`. */
  hasPathParameters?: boolean;
}

export type OperationPredicate = (operation: Operation, site: OperationSite) => boolean;

/** Picks operations. Of a list, any one entry is enough. */
export type OperationSelector =
  OperationCriteria | OperationPredicate | readonly (OperationCriteria | OperationPredicate)[];

type SiteTest = (site: OperationSite) => boolean;

/** The criteria that list names: how to match one, and which names an operation goes by. */
export const NAME_CRITERIA = {
  paths: { matcher: pathMatcher, namesOf: (site: OperationSite) => [site.path] },
  methods: {
    matcher: (method: string) => nameMatcher(method.toLowerCase()),
    namesOf: (site: OperationSite) => [site.method.toLowerCase()],
  },
  tags: { matcher: nameMatcher, namesOf: (site: OperationSite) => asStrings(site.operation.tags) },
  operationIds: {
    matcher: nameMatcher,
    namesOf: (site: OperationSite) => asStrings([site.operation.operationId]),
  },
};

export function alternativesOf(selector: OperationSelector): (OperationCriteria | OperationPredicate)[] {
  return [selector].flat();
}

export function compileSelector(
  document: OpenApiDocument,
  selector: OperationSelector,
  { ignoresExtensionCase = false } = {},
): SiteTest {
  const testOf = (alternative: OperationCriteria | OperationPredicate): SiteTest => {
    if (typeof alternative === 'function') return (site) => ask(alternative, site);
    const tests = testsFor(document, alternative, ignoresExtensionCase);
    return (site) => tests.every((test) => test(site));
  };
  const candidatesFor = indexByName(alternativesOf(selector).map((each) => [each, testOf(each)]));
  return (site) => candidatesFor(site).some((matches) => matches(site));
}

/** Of many selectors, finds those that may pick an operation, in order. Those that list other names cannot. */
export function indexByName<Item>(
  entries: readonly (readonly [OperationSelector, Item])[],
): (site: OperationSite) => Item[] {
  if (entries.length <= FEW) {
    const all = entries.map(([, item]) => item);
    return () => all;
  }
  const indexes = new Map<string, number[]>();
  for (const [index, [selector]] of entries.entries())
    for (const key of alternativesOf(selector).flatMap(keysOf)) addTo(indexes, key, index);
  return (site) => {
    const keys = INDEXED.flatMap((field) =>
      NAME_CRITERIA[field].namesOf(site).map((name) => `${field} ${name}`),
    );
    const found = new Set(['', ...keys].flatMap((key) => indexes.get(key) ?? []));
    return [...found].sort((a, b) => a - b).map((index) => entries[index]?.[1] as Item);
  };
}

/** Trying this many selectors is quicker than looking them up. */
const FEW = 8;
const INDEXED = ['operationIds', 'paths', 'tags'] as const;

/** The exact names of which an operation needs one, or '' if it needs none. */
function keysOf(criteria: OperationCriteria | OperationPredicate): string[] {
  for (const field of INDEXED) {
    const names = typeof criteria === 'function' ? undefined : criteria[field];
    if (names?.every((name) => !name.includes('*'))) return names.map((name) => `${field} ${name}`);
  }
  return [''];
}

/** Whether a selector picks all the operations of a path, or none. Nothing if that depends on the operations. */
export function matchesByPath(selector: OperationSelector, path: string): boolean | undefined {
  const answers = alternativesOf(selector).map((criteria) => {
    if (typeof criteria === 'function') return undefined;
    const { paths, ...others } = criteria;
    if (paths && !paths.some((glob) => pathMatcher(glob)(path))) return false;
    return Object.values(others).every((value) => value === undefined) || undefined;
  });
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** A promise would count as a yes, and so publish what was meant to be left out. */
function ask(predicate: OperationPredicate, site: OperationSite): boolean {
  const answer: unknown = predicate(site.operation, site);
  if (!(answer instanceof Promise)) return Boolean(answer);
  answer.catch(() => {});
  throw new TypeError('a predicate returned a promise, and must answer at once.');
}

function testsFor(
  document: OpenApiDocument,
  criteria: OperationCriteria,
  ignoresExtensionCase: boolean,
): SiteTest[] {
  const { extension, secured, hasInput, hasBody, hasPathParameters } = criteria;
  const tests: SiteTest[] = [];
  for (const [field, { matcher, namesOf }] of Object.entries(NAME_CRITERIA)) {
    const names = criteria[field as keyof typeof NAME_CRITERIA];
    if (!names) continue;
    // A list may name thousands of operations, so only its patterns are tried one by one.
    const exact = new Set(names);
    const patterns = names.filter((name) => field === 'methods' || name.includes('*')).map(matcher);
    tests.push((site) =>
      namesOf(site).some((name) => exact.has(name) || patterns.some((test) => test(name))),
    );
  }
  if (typeof extension === 'string') tests.push(extensionTest(extension, isSet, ignoresExtensionCase));
  for (const [name, wanted] of Object.entries(asObject(extension)))
    tests.push(extensionTest(name, valueMatcher(wanted), ignoresExtensionCase));
  if (secured !== undefined) tests.push((site) => requiresCredentials(document, site.operation) === secured);
  if (hasInput !== undefined) tests.push((site) => takesInput(site) === hasInput);
  if (hasBody !== undefined) tests.push((site) => Boolean(site.operation.requestBody) === hasBody);
  if (hasPathParameters !== undefined) tests.push((site) => isTemplated(site) === hasPathParameters);
  return tests;
}

function extensionTest(name: string, matches: (value: unknown) => boolean, ignoresCase: boolean): SiteTest {
  return (site) =>
    [name, ...(ignoresCase ? miscasedKeys(site, name) : [])].some((key) => matches(extensionOf(site, key)));
}

/** Whether an extension is there, and not switched off. */
export function isSet(value: unknown): boolean {
  return (value ?? false) !== false;
}

/** The keys of an operation and its path item that differ from `name` only in case. */
export function miscasedKeys({ operation, pathItem }: OperationSite, name: string): string[] {
  return Object.keys({ ...pathItem, ...operation }).filter(
    (key) => key !== name && key.toLowerCase() === name.toLowerCase(),
  );
}

export function extensionOf({ operation, pathItem }: OperationSite, name: string): unknown {
  return getOwn(operation, name) ?? getOwn(pathItem, name);
}

/** Tells whether an extension's value, or a member of it, is `wanted` or a member of that. */
export function valueMatcher(wanted: unknown): (value: unknown) => boolean {
  const textsOf = (value: unknown) => [value, ...asList(value)].map(canonicalJson);
  const texts = new Set(textsOf(wanted));
  return (value) => textsOf(value).some((text) => texts.has(text));
}

function takesInput(site: OperationSite): boolean {
  const { operation, pathItem } = site;
  const parameterCount = asList(operation.parameters).length + asList(pathItem.parameters).length;
  return parameterCount > 0 || Boolean(operation.requestBody) || isTemplated(site);
}

function isTemplated({ kind, path }: OperationSite): boolean {
  return kind === 'path' && /\{[^{}]+\}/.test(path);
}
