import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { type Judgement, judgeExample } from '../examples/check-example.js';
import { type ExampleSite, listExampleSites } from '../examples/sites.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import type { Checker, Fault } from '../schema/checker.js';
import { referenceObstacle } from '../schema/obstacles.js';
import { obstacleFinding } from '../validate/broken.js';
import type { AuditResult } from './result.js';
import { findUndeclared } from './undeclared.js';

const SEVERITY = { valid: 0, unchecked: 1, invalid: 2 };

/** Judges every example. One that several places share counts once, by its worst verdict. */
export function checkExamples(
  document: OpenApiDocument,
  nodes: readonly Node[],
  checker: Checker,
  { undeclared, isIgnored }: { undeclared: boolean; isIgnored(pointer: string): boolean },
): { findings: Finding[]; counts: AuditResult['examples'] } {
  const findings: Finding[] = [];
  const statuses = new Map<string, Judgement['status']>();

  for (const site of listExampleSites(document, nodes, checker.dialect)) {
    const { pointer } = site.example;
    if (isIgnored(pointer)) continue;
    const { status, faults, obstacles } = judge(site, checker);
    if (SEVERITY[status] >= SEVERITY[statuses.get(pointer) ?? 'valid']) statuses.set(pointer, status);
    for (const fault of faults) findings.push(invalidExample(fault));
    for (const obstacle of obstacles) findings.push(obstacleFinding(obstacle));
    if (undeclared) for (const finding of findUndeclared(site, checker.dialect)) findings.push(finding);
  }

  const counts = { valid: 0, invalid: 0, unchecked: 0 };
  for (const status of statuses.values()) counts[status]++;
  return { findings, counts };
}

function judge({ example, setting }: ExampleSite, checker: Checker): Judgement {
  if ('value' in example) return judgeExample(example, setting, checker);
  // A reference within the document that dangles or loops is reported with the other broken ones.
  const isLocal = example.unresolved.startsWith('#');
  const obstacles = isLocal ? [] : [referenceObstacle('external', example.unresolved, example.pointer)];
  return { status: 'unchecked', faults: [], obstacles };
}

function invalidExample({ pointer, message, hint, note, schemaPointer }: Fault): Finding {
  const rule = schemaPointer ? `The schema is at ${schemaPointer}.` : undefined;
  return errorAt(
    pointer,
    'invalid-example',
    message,
    [note, hint ?? rule].filter(Boolean).join(' ') || undefined,
  );
}
