/** Finds the request bodies, responses and parameters that the map names. */
import { setAt, setKey, setKeys } from '../../src/document/edit.js';
import { asList, asObject, canHoldKeys, type JsonObject } from '../../src/document/json.js';
import { didYouMean } from '../../src/document/nearest-name.js';
import { isInXWebhooks } from '../../src/document/nodes.js';
import { type OperationSite, operationLabel } from '../../src/document/operation-site.js';
import { joinPointer, type Located } from '../../src/document/pointer.js';
import type { OpenApiDocument, Operation } from '../../src/document/types.js';
import { versionOf } from '../../src/document/version.js';
import { rewriteNodes } from '../../src/document/walk.js';
import { errorAt } from '../../src/pipeline/findings.js';
import { mapOperations } from '../../src/references/map-operations.js';
import { listOperations } from '../../src/references/operations.js';
import { dereference, isReference, referenceChain } from '../../src/references/resolve.js';
import { type InjectContext, reportUnmatched } from './check.js';
import type { NamedExamples, OperationExamples } from './types.js';
import { fillContent, fillParameter } from './write-examples.js';

export function injectIntoOperations(
  document: OpenApiDocument,
  map: Record<string, OperationExamples>,
  injection: InjectContext,
): OpenApiDocument {
  if (Object.keys(map).length === 0) return document;
  const keysByName = Object.create(null) as Record<string, string[]>;
  const sites = listOperations(document);
  const known = new Set(sites.flatMap(namesOf));
  const names = [...known];
  // An operation under `x-webhooks` gets examples only by a name that no other has.
  const standard = new Set(sites.filter(({ pointer }) => !isInXWebhooks(pointer)).flatMap(namesOf));
  for (const key of Object.keys(map)) {
    const name = known.has(key)
      ? key
      : key.replace(/^(\S+)\s+/, (_, method: string) => `${method.toUpperCase()} `);
    if (known.has(name)) keysByName[name] = [...(keysByName[name] ?? []), key];
    else {
      const option = joinPointer('/operations', key);
      reportUnmatched(
        '/paths',
        `No operation is called "${key}".`,
        didYouMean(name, names),
        option,
        injection,
      );
    }
  }

  const injected = mapOperations(document, (operation, site) =>
    namesOf(site)
      .filter((name) => !(isInXWebhooks(site.pointer) && standard.has(name)))
      .flatMap((name) => keysByName[name] ?? [])
      .reduce(
        (result, key) => inject({ ...site, operation: result }, map[key] ?? {}, key, injection),
        operation,
      ),
  );
  return copyForOtherUsers(injected, document);
}

function namesOf(site: OperationSite): string[] {
  const { operationId } = site.operation;
  return typeof operationId === 'string' ? [operationId, operationLabel(site)] : [operationLabel(site)];
}

function inject(
  site: OperationSite,
  examples: OperationExamples,
  key: string,
  injection: InjectContext,
): Operation {
  const { request, responses = {}, parameters = {} } = examples;
  const optionAt = (...keys: string[]) => joinPointer('/operations', key, ...keys);
  const unmatched = (what: string, hint: string | undefined, option: string) =>
    reportUnmatched(site.pointer, `${operationLabel(site)} has no ${what}.`, hint, option, injection);
  let { operation } = site;

  if (request && operation.requestBody === undefined)
    unmatched('request body', undefined, optionAt('request'));
  else if (request) {
    const body = { value: operation.requestBody, pointer: `${site.pointer}/requestBody` };
    const fill = (own: Located<JsonObject>) =>
      fillContent(own, request, 'request', optionAt('request'), injection);
    operation = setKey(operation, 'requestBody', withOwnCopy(body, fill, injection));
  }

  for (const [wanted, named] of Object.entries(responses)) {
    const existing = asObject(operation.responses);
    const option = optionAt('responses', wanted);
    const status = Object.keys(existing).find((each) => each.toUpperCase() === wanted.toUpperCase());
    if (status === undefined) {
      unmatched(`response ${wanted}`, `It has: ${Object.keys(existing).join(', ') || 'none'}.`, option);
      continue;
    }
    const response = { value: existing[status], pointer: joinPointer(site.pointer, 'responses', status) };
    const fill = (own: Located<JsonObject>) => fillContent(own, named, 'response', option, injection);
    operation = setAt(operation, joinPointer('/responses', status), withOwnCopy(response, fill, injection));
  }

  for (const [name, named] of Object.entries(parameters)) {
    const option = optionAt('parameters', name);
    const candidates = parametersOf({ ...site, operation }, injection);
    const matching = candidates.filter((each) => each.name === name || `${each.in}:${each.name}` === name);
    if (matching.length === 0) {
      unmatched(
        `parameter "${name}"`,
        didYouMean(
          name,
          candidates.map((each) => each.name),
        ),
        option,
      );
    }
    for (const parameter of matching) {
      operation = injectIntoParameter({ ...site, operation }, parameter, named, option, injection);
    }
  }
  return operation;
}

/** The operation's parameters with their indexes, then those that it inherits from its path item. */
function parametersOf({ operation, pathItem }: OperationSite, { input }: InjectContext) {
  const describe = (value: unknown, index?: number) => {
    const parameter = asObject(dereference(input, value)?.value);
    return { value, index, name: String(parameter.name), in: String(parameter.in) };
  };
  const own = asList(operation.parameters).map(describe);
  const inherited = asList(pathItem.parameters).map((value) => describe(value));
  return [
    ...own,
    ...inherited.filter((each) => !own.some((it) => it.name === each.name && it.in === each.in)),
  ];
}

function injectIntoParameter(
  { operation, pointer }: OperationSite,
  { value, index }: { value: unknown; index?: number },
  examples: NamedExamples,
  option: string,
  injection: InjectContext,
): Operation {
  const own = operation.parameters ?? [];
  if (!Array.isArray(own)) return operation;
  const place = { value, pointer: joinPointer(pointer, 'parameters', index ?? own.length) };
  const filled = withOwnCopy(
    place,
    (parameter) => fillParameter(parameter, examples, option, injection),
    injection,
  );
  if (filled === value) return operation;
  return setKey(operation, 'parameters', own.toSpliced(index ?? own.length, 1, filled as never));
}

/** `fill`'s result in place of a reference, so that the target's other users stay as they were. */
function withOwnCopy(
  place: Located,
  fill: (own: Located<JsonObject>) => JsonObject,
  injection: InjectContext,
): unknown {
  const copy = resolvedCopy(place.value, injection.input);
  if (!copy) {
    const message =
      'This is no object, or its $ref leads to none in this document, so it cannot take examples.';
    injection.report(
      errorAt(place.pointer, canHoldKeys(place.value) ? 'dangling-ref' : 'malformed-document', message),
    );
    return place.value;
  }
  const filled = fill({ value: copy, pointer: place.pointer });
  return filled === copy ? place.value : filled;
}

/** From 3.1, the description on a reference replaces its target's. */
function resolvedCopy(value: unknown, document: OpenApiDocument): JsonObject | undefined {
  const chain = referenceChain(document, { value, pointer: '' }).map((link) => link.value);
  const target = chain.at(-1);
  if (!target || isReference(target)) return undefined;
  if (versionOf(document) === '3.0') return target;
  return setKeys(target, [
    ['description', chain.find((link) => link.description !== undefined)?.description],
  ]);
}

/** A `$ref` may point straight at another operation's response. Its user keeps what was there before. */
function copyForOtherUsers(after: OpenApiDocument, before: OpenApiDocument): OpenApiDocument {
  const copyIfChanged = (value: JsonObject) => {
    if (!isReference(value) || dereference(after, value)?.value === dereference(before, value)?.value)
      return value;
    return resolvedCopy(value, before);
  };
  return after === before
    ? after
    : rewriteNodes(after, { Response: copyIfChanged, Parameter: copyIfChanged, RequestBody: copyIfChanged });
}
