/** Which business errors each operation has. */
import memoize from 'lodash-es/memoize.js';
import { describeValue } from '../../src/document/describe.js';
import { getOwn } from '../../src/document/json.js';
import type { OperationSite } from '../../src/document/operation-site.js';
import { parentPointer } from '../../src/document/pointer.js';
import { compileSelector, indexByName } from '../../src/document/selector.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { errorAt } from '../../src/pipeline/findings.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import { type BusinessError, type ErrorPreset, unknownError } from '../presets/preset.js';

export interface NamedError extends BusinessError {
  readonly name: string;
  readonly status: string;
}

/** Finds an operation's errors, in the catalogue's order. Without a catalogue, `x-errors` means nothing. */
export function compileCatalogue(
  document: OpenApiDocument,
  preset: ErrorPreset,
  context: TransformContext,
): (site: OperationSite) => NamedError[] {
  if (!preset.errors) return () => [];
  const entries = Object.entries(preset.errors).map(([name, error], index) => ({
    index,
    error: { ...error, name, status: String(error.status) },
    applies: error.when && compileSelector(document, error.when),
  }));
  const known = Object.keys(preset.errors);
  const byName = new Map(entries.map((entry) => [entry.error.name, entry]));
  const conditionalFor = indexByName(entries.map((entry) => [entry.error.when ?? [], entry]));

  const namedIn = (holder: object, holderPointer: string) => {
    const names = getOwn(holder, 'x-errors') ?? [];
    return [names].flat().flatMap((name, index) => {
      const pointer = `${holderPointer}/x-errors${Array.isArray(names) ? `/${index}` : ''}`;
      const findings =
        typeof name === 'string' || typeof name === 'number'
          ? unknownError(String(name), preset, pointer, 'unmatched-name', known)
          : [
              errorAt(
                pointer,
                'malformed-document',
                `Expected an error's name, but found ${describeValue(name)}.`,
              ),
            ];
      for (const finding of findings) context.report(finding);
      return findings.length > 0 ? [] : (byName.get(String(name)) ?? []);
    });
  };

  const errorsOf = (site: OperationSite) => {
    const found = new Set([
      ...conditionalFor(site).filter(({ applies }) => applies?.(site)),
      ...namedIn(site.pathItem, parentPointer(site.pointer)),
      ...namedIn(site.operation, site.pointer),
    ]);
    return [...found].sort((left, right) => left.index - right.index).map(({ error }) => error);
  };
  return memoize(errorsOf, ({ pointer, path }) => `${pointer} ${path}`);
}
