import { removeKeys } from '../document/edit.js';
import { canonicalJson } from '../document/equal.js';
import { isObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { checkExample, type ExampleResult, type Match, type Setting } from '../examples/check-example.js';
import { type ExampleSite, listExampleSites } from '../examples/sites.js';
import { findUndeclared, wholeComposition } from '../examples/undeclared.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import type { Checker, Violation } from '../schema/checker.js';
import { unresolvedReference } from '../schema/findings.js';
import { type Dialect, type SchemaFinding, type Scope, writtenAt } from '../schema/scope.js';
import { withSeverity } from '../validate/broken.js';
import { withFixHints } from './fix-hints.js';
import type { AuditResult } from './result.js';
import { findSuspects } from './suspect.js';
import { findWrongDirection, findWrongDirectionInBodies, restrictedDirections } from './wrong-direction.js';

const RANK = { valid: 0, unchecked: 1, invalid: 2 };

/** `copied` is for a body's copy of its schema's example, which is checked there. */
export type OriginOf = (example: Located) => 'written' | 'generated' | 'copied';

interface ValidityOptions {
  readonly undeclared: boolean;
  readonly originOf: OriginOf | undefined;
  isIgnored(pointer: string): boolean;
}

interface Validity {
  readonly findings: Finding[];
  readonly counts: AuditResult['examples'];
  readonly generated: number;
  /** The schemas that appear in a valid example of a body or a schema. */
  readonly shown: ReadonlySet<unknown>;
}

/** Checks every example. One that several places share counts once, by its worst verdict. */
export function checkExamples(
  document: OpenApiDocument,
  nodes: readonly Node[],
  checker: Checker,
  { undeclared, isIgnored, originOf }: ValidityOptions,
): Validity {
  const statuses = new Map<string, ExampleResult['status']>();
  const lastUses = new Map<string, ExampleSite>();
  const generated = new Set<string>();
  const shown = new Set<unknown>();
  const directions = restrictedDirections(nodes);

  function auditSite(site: ExampleSite): Finding[] {
    const { example, setting } = site;
    const { pointer } = example;
    const origin = 'value' in example ? originOf?.(example) : undefined;
    if (origin === 'copied' || isIgnored(pointer)) return [];
    if (isSameUse(site, lastUses.get(pointer))) return [];
    if (origin === 'generated') generated.add(pointer);
    const { status, violations, schemaFindings, matches } = checkSite(site, checker);
    if (RANK[status] >= RANK[statuses.get(pointer) ?? 'valid']) statuses.set(pointer, status);
    // What is wrong with a schema is reported at each place that has it.
    if (schemaFindings.length === 0) lastUses.set(pointer, site);
    const errors = violations.map((violation) => invalidExample(violation, checker.dialect));
    return withFixHints(errors, site, violations, checker).concat(
      schemaFindings.map(withSeverity),
      undeclared ? findUndeclared(site, checker.dialect) : [],
      directions.includes(setting.direction)
        ? matches.flatMap((match) => findWrongDirection(match, setting.direction, checker))
        : [],
      status === 'valid' ? inspectValid(site, matches) : [],
    );
  }

  /** Notes the schemas that a valid example shows, and finds what is suspect in it. */
  function inspectValid(site: ExampleSite, matches: readonly Match[]): Finding[] {
    const { node } = site;
    const enclosing = node.kind === 'Schema' ? wholeComposition(node).value : undefined;
    const showing = node.kind === 'Parameter' || node.kind === 'Header' ? new Set() : shown;
    return matches.flatMap((match) => {
      for (const scope of match.scopes) if (showsSchema(scope)) showing.add(scope.schema);
      return withFixHints(findSuspects(match, enclosing, checker, showing), site, [], checker);
    });
  }

  const findings = listExampleSites(document, nodes, checker.dialect)
    .flatMap(auditSite)
    .concat(findWrongDirectionInBodies(document, nodes, directions, checker));
  const counts = { valid: 0, invalid: 0, unchecked: 0 };
  for (const status of statuses.values()) counts[status]++;
  return { findings, counts, generated: generated.size, shown };
}

/** Whether a shared example has to fit the same in both places, so that one check does for both. */
function isSameUse({ setting }: ExampleSite, earlier: ExampleSite | undefined): boolean {
  if (
    !earlier ||
    earlier.setting.medium !== setting.medium ||
    earlier.setting.direction !== setting.direction
  )
    return false;
  const textOf = ({ holder }: Setting) => holder && canonicalJson(removeKeys(holder, 'examples'));
  return setting.holder !== undefined && textOf(setting) === textOf(earlier.setting);
}

/** Null shows nothing of a schema, and nor does an object that has none of its properties. */
function showsSchema({ schema, value }: Scope): boolean {
  if (!isObject(value) || !isObject(schema.properties)) return value !== null;
  for (const key in value) if (Object.hasOwn(schema.properties, key)) return true;
  return Object.keys(schema.properties).length === 0;
}

function checkSite({ example, setting }: ExampleSite, checker: Checker): ExampleResult {
  const { pointer } = example;
  const schemaFindings: SchemaFinding[] = [];
  if ('value' in example) {
    const result = checkExample(example, setting, checker);
    if (result.status !== 'unchecked' || result.schemaFindings.length > 0) return result;
    const message = 'There is no schema here, so the example is unchecked.';
    const hint = 'Add a "schema" beside the example.';
    schemaFindings.push({ code: 'unchecked-example', pointer, message, hint });
  } else if (!example.unresolved.startsWith('#')) {
    // A reference within the document that dangles or loops is reported with the other broken ones.
    schemaFindings.push(unresolvedReference('external', example.unresolved, pointer));
  }
  return { status: 'unchecked', violations: [], schemaFindings, matches: [] };
}

function invalidExample(
  { pointer, message, hint, note, schemaPointer }: Violation,
  dialect: Dialect,
): Finding {
  const advice = hint ?? (schemaPointer && `The schema is at ${writtenAt(schemaPointer, dialect)}.`);
  return errorAt(pointer, 'invalid-example', message, [note, advice].filter(Boolean).join(' ') || undefined);
}
