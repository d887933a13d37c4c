/** A baseline lists the findings that a team has accepted for now, so that only new ones fail. */
import { getOwn } from '../document/json.js';
import { kindAt } from '../document/nodes.js';
import { escapeToken, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { errorAt, type Finding, type FindingCode, warningAt } from '../pipeline/findings.js';
import { checkOptions, closedObject } from '../pipeline/options.js';
import { dereference } from '../references/resolve.js';

const VERSION = 1;

export interface Baseline {
  readonly version: number;
  readonly findings: readonly BaselineEntry[];
}

/** An entry has no line, which edits would move, and no message, which a release might reword. */
interface BaselineEntry {
  readonly code: string;
  /** A JSON Pointer in which a parameter goes by `query:limit` rather than by its index. */
  readonly place: string;
  /** How many findings are at that place, if more than one. */
  readonly count?: number;
}

const BASELINE_SCHEMA = closedObject(
  {
    version: { const: VERSION },
    findings: {
      type: 'array',
      items: closedObject(
        { code: { type: 'string' }, place: { type: 'string' }, count: { type: 'integer' } },
        ['code', 'place'],
      ),
    },
  },
  ['version', 'findings'],
);

const RECORDED: ReadonlySet<FindingCode> = new Set([
  'missing-example',
  'invalid-example',
  'undeclared-property',
  'wrong-direction',
  'suspect-example',
  'invalid-schema',
  'dangling-ref',
  'ref-loop',
] as const);

export function checkBaseline(baseline: unknown): Finding[] {
  const version = getOwn(baseline, 'version');
  if (typeof version === 'number' && version > VERSION) {
    const message = `This baseline has version ${version}, and this oasmith reads version ${VERSION}.`;
    return [errorAt('/version', 'invalid-baseline', message, 'Upgrade oasmith.')];
  }
  return checkOptions(baseline, BASELINE_SCHEMA).map(({ pointer, message }) =>
    errorAt(pointer, 'invalid-baseline', `This is no oasmith baseline. ${message}`),
  );
}

/** Sorted, so that an update shows only what changed. */
export function createBaseline(findings: readonly Finding[], document: OpenApiDocument): Baseline {
  const entries = new Map<string, BaselineEntry>();
  for (const { code, pointer } of findings.filter((finding) => RECORDED.has(finding.code))) {
    const entry = { code, place: stablePlace(pointer, document) };
    const earlier = entries.get(keyOf(entry));
    entries.set(keyOf(entry), earlier ? { ...entry, count: (earlier.count ?? 1) + 1 } : entry);
  }
  return { version: VERSION, findings: [...entries.keys()].sort().flatMap((key) => entries.get(key) ?? []) };
}

/** `repeatedGaps` are places without an example whose gap is reported at another: their entries are not fixed. */
export function applyBaseline(
  found: readonly Finding[],
  baseline: Baseline,
  document: OpenApiDocument,
  repeatedGaps: ReadonlySet<string>,
) {
  const allowances = new Map(baseline.findings.map((entry) => [keyOf(entry), entry.count ?? 1]));
  const fresh = found.filter(({ code, pointer }) => {
    const key = keyOf({ code, place: stablePlace(pointer, document) });
    const allowance = allowances.get(key) ?? 0;
    if (allowance > 0) allowances.set(key, allowance - 1);
    return allowance <= 0;
  });
  for (const pointer of repeatedGaps)
    allowances.delete(keyOf({ code: 'missing-example', place: stablePlace(pointer, document) }));
  const fixed = baseline.findings
    .filter((entry) => (allowances.get(keyOf(entry)) ?? 0) > 0)
    .map(({ code, place }) => {
      const message = `The baseline lists ${code} here, which is now fixed.`;
      const hint = 'Run with --update-baseline, so that it cannot come back.';
      return warningAt(place, 'fixed-baseline-entry', message, hint);
    });
  return {
    findings: [...fresh, ...fixed],
    baseline: { known: found.length - fresh.length, fixed: fixed.length },
  };
}

function keyOf({ code, place }: BaselineEntry): string {
  return `${place} ${code}`;
}

function stablePlace(pointer: string, document: OpenApiDocument): string {
  return pointer.replace(/\/parameters\/\d+(?=\/|$)/g, (match, offset: number) => {
    const place = pointer.slice(0, offset + match.length);
    const parameter =
      kindAt(place) === 'Parameter' ? dereference(document, valueAt(document, place))?.value : undefined;
    return parameter ? `/parameters/${escapeToken(`${parameter.in}:${parameter.name}`)}` : match;
  });
}
