import { setKey } from '../document/edit.js';
import { asObject } from '../document/json.js';
import { X_WEBHOOKS } from '../document/nodes.js';
import type { DocumentInput } from '../document/types.js';
import { listNodes } from '../document/walk.js';
import { acceptDocument } from '../pipeline/accept.js';
import { throwIfErrors } from '../pipeline/error.js';
import { errorAt, type Finding, uniqueFindings } from '../pipeline/findings.js';
import { checkOptions } from '../pipeline/options.js';
import { findMalformedParts } from '../pipeline/shape.js';
import { listOperations } from '../references/operations.js';
import { createChecker } from '../schema/checker.js';
import type { Dialect } from '../schema/scope.js';
import { findBrokenParts } from '../validate/broken.js';
import { applyBaseline, checkBaseline } from './baseline.js';
import { breakDown, coverageOf } from './breakdown.js';
import { listTargets } from './coverage.js';
import { isFixable } from './fix-hints.js';
import { findGaps } from './gaps.js';
import { createIgnoreList } from './ignore.js';
import { operationCoverage } from './operations.js';
import { AUDIT_OPTIONS_SCHEMA, type AuditOptions } from './options.js';
import type { AuditResult } from './result.js';
import { checkExamples, type OriginOf } from './validity.js';

/** Checks every example, and finds the places that lack one. It throws only for bad options or a non-document. */
export function audit(input: DocumentInput, options: AuditOptions = {}): AuditResult {
  return auditDocument(input, options);
}

/** As `audit`, for a caller that knows which examples a transform made, and what the document was converted from. */
export function auditDocument(
  input: DocumentInput,
  options: AuditOptions,
  { originOf, sourcePointer }: { originOf?: OriginOf } & Pick<Dialect, 'sourcePointer'> = {},
): AuditResult {
  throwIfErrors(checkOptions(options, AUDIT_OPTIONS_SCHEMA));
  if (options.baseline) throwIfErrors(checkBaseline(options.baseline));
  const { scope = ['schemas', 'bodies'], minCoverage, undeclared = false } = options;
  const accept = [...(options.accept ?? []), ...(options.composed ? (['composed'] as const) : [])];
  const document = acceptDocument(input);
  const checker = createChecker(document, { formats: options.formats, sourcePointer });
  const { dialect } = checker;

  const webhooksLeftOut = options.xWebhooks ? 0 : Object.keys(asObject(document[X_WEBHOOKS])).length;
  const audited = webhooksLeftOut > 0 ? setKey(document, X_WEBHOOKS, undefined) : document;
  const allNodes = listNodes(audited);
  const ignored = createIgnoreList(options.ignore ?? [], allNodes);
  const nodes = ignored.keptNodes();

  const broken = findBrokenParts(document, nodes, dialect);
  const brokenPlaces = new Set(broken.findings.map(({ pointer }) => pointer));
  const validity = checkExamples(document, nodes, checker, { undeclared, isIgnored: ignored.has, originOf });
  const targets = listTargets(document, nodes, dialect, scope).filter(({ pointer }) => !ignored.has(pointer));
  const gaps = findGaps(targets, accept, validity.shown, dialect);
  const coverage = coverageOf(gaps.counted);
  const isEnough = coverage.covered * 100 >= coverage.total * (minCoverage ?? 100);

  // A shared example, or a broken schema, is met once for each of its users.
  const found = uniqueFindings([
    ...findMalformedParts(document).filter(({ pointer }) => !brokenPlaces.has(pointer)),
    ...broken.findings,
    ...validity.findings.filter((finding) => !broken.explains(finding)),
    ...gaps.findings.map((gap): Finding => ({ ...gap, severity: isEnough ? 'warning' : 'error' })),
  ]).filter((finding) => !ignored.has(finding.pointer));
  const { findings, ...baseline } = options.baseline
    ? applyBaseline(found, options.baseline, document, gaps.repeated)
    : { findings: found };
  if (minCoverage !== undefined && !isEnough && findings.some(({ code }) => code === 'missing-example')) {
    const message = `Coverage is ${coverage.percent}%, and at least ${minCoverage}% is required.`;
    findings.push(errorAt('', 'low-coverage', message));
  }

  const fixable = findings.filter(isFixable).length;
  const operations = listOperations(audited);
  return {
    findings: [...findings, ...ignored.unmatched()],
    coverage,
    ...(coverage.total === 0 && { nothingToCover: true }),
    breakdown: breakDown(gaps.counted, scope, operations, allNodes),
    operations: operationCoverage(document, operations, dialect, accept, ignored.has),
    acceptable: gaps.acceptable,
    examples: validity.counts,
    ...(fixable > 0 && { fixable }),
    ...(validity.generated > 0 && { generated: validity.generated }),
    ...(webhooksLeftOut > 0 && { webhooksLeftOut }),
    ...baseline,
  };
}
