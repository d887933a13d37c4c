import { setKey } from '../document/edit.js';
import { X_WEBHOOKS } from '../document/nodes.js';
import type { DocumentInput } from '../document/types.js';
import { listNodes } from '../document/walk.js';
import { acceptDocument } from '../pipeline/accept.js';
import { throwIfErrors } from '../pipeline/error.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import { checkOptions } from '../pipeline/options.js';
import { findMalformedParts } from '../pipeline/shape.js';
import { createChecker } from '../schema/checker.js';
import { findBrokenParts } from '../validate/broken.js';
import { applyBaseline, checkBaseline } from './baseline.js';
import { breakDown, coverageOf } from './breakdown.js';
import { listTargets, missingExample } from './coverage.js';
import { createIgnoreList } from './ignore.js';
import { AUDIT_OPTIONS_SCHEMA, type AuditOptions } from './options.js';
import type { AuditResult, Coverage } from './result.js';
import { checkExamples } from './validity.js';

/** Checks every example, and finds the places that lack one. It throws only for bad options or a non-document. */
export function audit(input: DocumentInput, options: AuditOptions = {}): AuditResult {
  throwIfErrors(checkOptions(options, AUDIT_OPTIONS_SCHEMA));
  if (options.baseline) throwIfErrors(checkBaseline(options.baseline));
  const { scope = ['schemas', 'bodies'], composed = false, minCoverage, undeclared = false } = options;
  const document = acceptDocument(input);
  const checker = createChecker(document, options);

  const allNodes = listNodes(setKey(document, X_WEBHOOKS, undefined));
  const ignored = createIgnoreList(options.ignore ?? [], allNodes);
  // A node's pointer is only put together when asked for, and most never are.
  const nodes = options.ignore?.length ? allNodes.filter((node) => !ignored.has(node.pointer)) : allNodes;

  const targets = listTargets(document, nodes, checker.dialect, scope, composed).filter(
    (target) => !ignored.has(target.pointer),
  );
  const coverage = coverageOf(targets);
  const isEnough = coverage.covered * 100 >= coverage.total * (minCoverage ?? 100);
  const gaps = targets.filter((target) => !target.isCovered);

  const broken = findBrokenParts(document, nodes, checker.dialect);
  const validity = checkExamples(document, nodes, checker, { undeclared, isIgnored: ignored.has });
  const found = withoutRepeats([
    ...findMalformedParts(document),
    ...broken.findings,
    ...validity.findings.filter((finding) => !broken.explains(finding)),
    ...gaps.map((gap): Finding => ({ ...missingExample(gap), severity: isEnough ? 'warning' : 'error' })),
  ]).filter((finding) => !ignored.has(finding.pointer));

  const { findings, ...baseline } = options.baseline
    ? applyBaseline(found, options.baseline, document)
    : { findings: found };
  if (minCoverage !== undefined && !isEnough && findings.some(({ code }) => code === 'missing-example')) {
    findings.push(lowCoverage(coverage, minCoverage));
  }
  return {
    findings: [...findings, ...ignored.unmatched()],
    coverage,
    breakdown: breakDown(targets, scope, document, allNodes),
    examples: validity.counts,
    ...baseline,
  };
}

/** A shared example, or a broken schema, is met once for each of its users. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const finding of findings) {
    const identity = `${finding.pointer} ${finding.message}`;
    if (!distinct.has(identity)) distinct.set(identity, finding);
  }
  return [...distinct.values()];
}

function lowCoverage({ percent }: Coverage, minCoverage: number): Finding {
  return errorAt('', 'low-coverage', `Coverage is ${percent}%, and at least ${minCoverage}% is required.`);
}
