/** Writes business errors as the named examples of their status's response. */
import camelCase from 'lodash-es/camelCase.js';
import upperFirst from 'lodash-es/upperFirst.js';
import { toComponentName } from '../../src/document/components.js';
import { mapValues, removeKeys, setKey, setKeys } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { asList, asObject, canHoldKeys, getOwn, isObject } from '../../src/document/json.js';
import { isJsonMediaType } from '../../src/document/media-type.js';
import type { OperationSite } from '../../src/document/operation-site.js';
import { joinPointer, splitPointer } from '../../src/document/pointer.js';
import type { MediaType, OpenApiDocument, Reference } from '../../src/document/types.js';
import { errorAt, warningAt } from '../../src/pipeline/findings.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import { mapResponses } from '../../src/references/map-responses.js';
import { resolve } from '../../src/references/visit.js';
import { createChecker } from '../../src/schema/checker.js';
import { possibleParts } from '../../src/schema/parts.js';
import { createComponentStore } from '../../src/validate/component-store.js';
import { responseFor } from '../presets/response-for.js';
import type { NamedError } from './catalogue.js';
import type { ResponseSources } from './components.js';

export function addErrorExamples(
  document: OpenApiDocument,
  errorsOf: (site: OperationSite, status: string) => NamedError[],
  { preset, ownSchema }: ResponseSources,
  context: TransformContext,
): OpenApiDocument {
  const store = createComponentStore(document, context);
  const checker = createChecker(document);
  const presetExample = (status: string) =>
    ownSchema ? undefined : getOwn(responseFor(preset, status), 'example');

  const violationsOf = (value: unknown, { schema = true }: MediaType) =>
    checker.check({ value: schema, pointer: '' }, { value, direction: 'response' }).violations;

  /** What an error's example may be laid over, best first. Of the preset's, only what the schema declares and allows. */
  function basesFor(body: MediaType, status: string): unknown[] {
    const parts = possibleParts([body.schema], checker.dialect);
    const declared = new Set(parts.flatMap(({ properties }) => Object.keys(asObject(properties))));
    const whole = asObject(presetExample(status));
    const refused = violationsOf(whole, body).map(({ pointer }) => splitPointer(pointer)[0]);
    const part = removeKeys(
      whole,
      ...Object.keys(whole).filter((key) => !declared.has(key) || refused.includes(key)),
    );
    const fromPreset = Object.keys(part).length > 0 ? part : undefined;
    const named = resolve(document, Object.values(body.examples ?? {})[0]);
    const ofSchema = parts[0]?.example ?? asList(parts[0]?.examples)[0];
    const bases = [
      part === whole ? fromPreset : undefined,
      body.example,
      named?.dataValue ?? named?.value,
      fromPreset,
      ofSchema,
    ];
    return [...bases.filter((base) => base !== undefined), undefined];
  }

  function storeExample(error: NamedError, body: MediaType, pointer: string): Reference | undefined {
    const { name, status, summary, description, example } = error;
    const option = joinPointer('/preset/errors', name);
    const values = basesFor(body, status)
      .map((base) => layOver(base, example))
      .filter((each) => each !== undefined);
    const value = values.find((each) => violationsOf(each, body).length === 0);
    if (value === undefined && example === undefined) {
      const message = `Neither "${name}" nor the status ${status} has an example that fits, so only the summary is shown.`;
      context.report({ ...warningAt('/components/examples', 'missing-example', message), option });
    } else if (value === undefined) {
      for (const violation of violationsOf(values[0], body)) {
        const message = `The example of "${name}" does not fit the ${status} response. ${violation.message}`;
        const finding = errorAt(`${pointer}/schema`, 'invalid-example', message, violation.hint);
        context.report({ ...finding, option: `${option}/example${violation.pointer}` });
      }
      return undefined;
    }
    const content = { summary, ...(description && { description }), ...(value !== undefined && { value }) };
    return store.add('examples', name, content, option);
  }

  const stored = new Map<object, Map<NamedError, Reference | undefined>>();
  function withExamples(body: MediaType, errors: NamedError[], pointer: string): MediaType {
    const known = stored.get(body) ?? new Map<NamedError, Reference | undefined>();
    stored.set(body, known);
    const added = errors.flatMap((error) => {
      if (getOwn(body.examples, error.name) !== undefined) return [];
      if (!known.has(error)) known.set(error, storeExample(error, body, pointer));
      return known.get(error) ? [[error.name, known.get(error)] as const] : [];
    });
    if (added.length === 0) return body;
    // A body cannot have both `example` and `examples`, so an author's joins the named ones.
    const isAuthors =
      body.example !== undefined && !isEqualJson(body.example, presetExample(errors[0]?.status ?? ''));
    const examples = setKeys(body.examples ?? (isAuthors ? { default: { value: body.example } } : {}), added);
    return setKeys(body, [
      ['example', undefined],
      ['examples', examples],
    ]);
  }

  const result = mapResponses(
    document,
    (response, status, site) => {
      const errors = site.method === 'head' ? [] : errorsOf(site, status);
      if (errors.length === 0 || !isObject(response.content)) return response;
      const types = Object.keys(response.content);
      const targets = types.some(isJsonMediaType) ? types.filter(isJsonMediaType) : types.slice(0, 1);
      const content = mapValues(response.content, (written, type) => {
        const body = resolve(document, written);
        if (!targets.includes(type) || !isObject(body) || !canHoldKeys(body.examples)) return written;
        const changed = withExamples(
          body,
          errors,
          joinPointer(site.pointer, 'responses', status, 'content', type),
        );
        return changed === body ? written : changed;
      });
      return setKey(response, 'content', content);
    },
    (name, status, site) => name + suffixFor(errorsOf(site, status)),
  );
  return store.addTo(result);
}

/** `OutOfStockOrOrderLocked`, for the name of the response that shows these errors. */
function suffixFor(errors: readonly NamedError[]): string {
  const names = errors.map(({ name }) => toComponentName(upperFirst(camelCase(name))));
  return names.length > 2 ? `${names[0]}Or${names.length - 1}More` : names.join('Or');
}

/** Objects merge key by key, and a list's items lie over the base's in turn. Any other value replaces. */
function layOver(base: unknown, value: unknown): unknown {
  if (value === undefined) return base;
  if (Array.isArray(value)) return value.map((item, index) => layOver(asList(base)[index], item));
  if (!isObject(value) || !isObject(base)) return value;
  return setKeys(
    base,
    Object.entries(value).map(([key, child]) => [key, layOver(getOwn(base, key), child)]),
  );
}
