/** What a build knows about its examples and the finished document does not: who wrote each, and in which file. */

import { auditDocument } from '../audit/audit.js';
import type { AuditOptions } from '../audit/options.js';
import type { AuditResult } from '../audit/result.js';
import type { OriginOf } from '../audit/validity.js';
import { cached } from '../document/cached.js';
import { canonicalJson } from '../document/equal.js';
import { isContainer } from '../document/json.js';
import { ancestorsOf, joinPointer, type Located, valueAt } from '../document/pointer.js';
import { examplePointerOf } from '../examples/sites.js';
import type { Position, SourceText } from '../io/source.js';
import { sourcePointerOf } from '../pipeline/accept.js';
import type { Change } from '../pipeline/changes.js';
import type { Finding } from '../pipeline/findings.js';
import { parseJsonContainer } from '../schema/parse-json.js';
import type { Build } from './job.js';

const INJECT = 'injectExamples';

/** The option of `injectExamples` that holds one whole example. */
const EXAMPLE_OPTION = /^\/(schemas|operations\/[^/]*\/(request|(responses|parameters)\/[^/]*))\/[^/]*/;

/** The audit of a build's document, with its findings located. */
export function auditWithOrigins(build: Build, options: AuditOptions): AuditResult {
  const result = auditDocument(build.document, options, {
    originOf: originsOf(build),
    sourcePointer: sourcePointerOf(build.input),
  });
  // `injectExamples` leaves an invalid example out of the document.
  const leftOut = new Set(
    build.findings
      .filter(({ step, code }) => step === INJECT && /^(invalid|unparsable)-example$/.test(code))
      .map(({ option = '' }) => EXAMPLE_OPTION.exec(option)?.[0]),
  );
  return {
    ...result,
    findings: build.locate(withExampleFiles(result.findings, build)),
    examples: { ...result.examples, invalid: result.examples.invalid + leftOut.size },
  };
}

function changesBy(name: string, { steps }: Build): Change[] {
  return steps.filter((step) => step.name === name).flatMap((step) => step.changes);
}

/** The examples in what a change put in: that value, its items, or the examples of the nodes in it. */
function addedExamples({ pointer, after }: Change): Located[] {
  if (after === undefined) return [];
  if (examplePointerOf(pointer) === pointer) return [{ value: after, pointer }];
  if (!isContainer(after) || examplePointerOf(pointer)) return [];
  return Object.entries(after).flatMap(([key, child]) =>
    addedExamples({ kind: 'added', pointer: joinPointer(pointer, key), after: child }),
  );
}

function originsOf(build: Build): OriginOf {
  const generated = changesBy('generateExamples', build).flatMap(addedExamples);
  // A body's own `example` is never from the map: it is its schema's, without the properties of the other direction.
  const copies = changesBy(INJECT, build)
    .flatMap(addedExamples)
    .filter(({ pointer }) => /\/content\/[^/]*\/example$/.test(pointer));
  const [isGenerated, isCopy] = [matcherOf(generated, build), matcherOf(copies, build)];
  return (example) => (isCopy(example) ? 'copied' : isGenerated(example) ? 'generated' : 'written');
}

/** A later step may move an example. An object is then still the same one, and any other value has left its place. */
function matcherOf(examples: readonly Located[], { document, input }: Build): (example: Located) => boolean {
  const pointers = new Set(examples.map(({ pointer }) => pointer));
  const moved = new Set(
    examples.filter(({ pointer }) => valueAt(document, pointer) === undefined).map(({ value }) => value),
  );
  return ({ value, pointer }) =>
    pointers.has(pointer) || (moved.has(value) && valueAt(input, pointer) !== value);
}

/** Findings in an injected example point into the file that has its text. */
function withExampleFiles(findings: Finding[], build: Build): Finding[] {
  if (findings.length === 0 || !build.steps.some(({ name }) => name === INJECT)) return findings;
  const places = indexValues(build.job.sources);
  const injected = new Map(
    changesBy(INJECT, build)
      .flatMap(addedExamples)
      .map((each) => [each.pointer, each.value]),
  );
  const texts = new Map<string, string>();

  function locate(pointer: string): Position | undefined {
    const start = examplePointerOf(pointer);
    if (start === undefined) return undefined;
    for (const ancestor of ancestorsOf(pointer).filter(({ length }) => length >= start.length)) {
      const place = places.get(valueAt(build.document, ancestor)) ?? places.get(injected.get(ancestor));
      if (place) return place.source.locate(place.pointer + pointer.slice(ancestor.length));
    }
    const jsonText = places.get(cached(texts, start, () => canonicalJson(valueAt(build.document, start))));
    return jsonText?.source.locate(jsonText.pointer);
  }
  return findings.map((finding) => ({ ...finding, ...locate(finding.pointer) }));
}

/** Where each object and list of these files is. One that is given as JSON text goes by its `canonicalJson`. */
function indexValues(sources: readonly SourceText[]): Map<unknown, { source: SourceText; pointer: string }> {
  const places = new Map<unknown, { source: SourceText; pointer: string }>();
  function add(value: unknown, source: SourceText, pointer: string): void {
    const parsed = typeof value === 'string' && parseJsonContainer(value);
    if (parsed) places.set(canonicalJson(parsed), { source, pointer });
    if (!isContainer(value) || places.has(value)) return;
    places.set(value, { source, pointer });
    for (const [key, child] of Object.entries(value)) add(child, source, joinPointer(pointer, key));
  }
  for (const source of sources) if ('value' in source) add(source.value, source, '');
  return places;
}
