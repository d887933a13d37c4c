import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Baseline, checkBaseline, createBaseline } from '../audit/baseline.js';
import type { AuditOptions } from '../audit/options.js';
import type { AuditResult } from '../audit/result.js';
import { writeFileAtomic } from '../io/atomic.js';
import { withPositions } from '../io/positions.js';
import { readData } from '../io/read.js';
import { formatOfPath, stringifyData } from '../io/write.js';
import { OasmithError, throwIfErrors } from '../pipeline/error.js';
import { errorAt, type Finding, isError } from '../pipeline/findings.js';
import { auditWithOrigins } from './example-origins.js';
import type { Build, Job } from './job.js';
import { withSeverities } from './severity.js';

/** Audits a build's result with its job's settings. The errors of the build come first among the findings. */
export async function auditBuild(build: Build, touched?: Set<string>): Promise<AuditResult> {
  const path = build.job.audit?.baseline;
  if (path !== undefined) touched?.add(resolve(path));
  const result = auditWithOrigins(build, {
    ...optionsOf(build.job),
    baseline: path === undefined ? undefined : await readBaseline(path),
  });
  const findings = withSeverities(result.findings, build.job);
  // Both the chain and the audit report a document's shape and references.
  const found = new Set(findings.filter(isError).map(identityOf));
  const ofBuild = build.findings.filter((finding) => isError(finding) && !found.has(identityOf(finding)));
  return { ...result, findings: [...ofBuild, ...findings] };
}

function optionsOf({ audit, severity }: Job): AuditOptions {
  // A severity for a check that is switched off could never apply.
  const undeclared = (severity?.['undeclared-property'] ?? 'off') !== 'off';
  return { undeclared, ...audit, baseline: undefined };
}

function identityOf({ code, pointer, message }: Finding): string {
  return `${code} ${pointer} ${message}`;
}

/** Writes today's findings to a baseline, and returns how many entries it has. */
export async function updateBaseline(build: Build, path: string): Promise<number> {
  // A slip of the keyboard must not overwrite some other file.
  if (existsSync(path) && (await readData(path)).value !== null) await readBaseline(path);
  // A baseline holds places in the audited document, so those of a Swagger 2.0 file are not mapped back.
  const { findings } = auditWithOrigins({ ...build, locate: (found) => [...found] }, optionsOf(build.job));
  const baseline = createBaseline(findings, build.document);
  await writeFileAtomic(path, stringifyData(baseline, { format: formatOfPath(path) ?? 'json' }));
  return baseline.findings.length;
}

async function readBaseline(path: string): Promise<Baseline> {
  if (!existsSync(path)) {
    const finding = errorAt(
      '',
      'unreadable-file',
      'The baseline does not exist.',
      'Create it with --update-baseline.',
    );
    throw new OasmithError([{ ...finding, file: path }]);
  }
  const source = await readData(path);
  throwIfErrors(
    withPositions(checkBaseline(source.value), source).map((finding) => ({ file: path, ...finding })),
  );
  return source.value as Baseline;
}
