import { extname } from 'node:path';
import { mergeResults } from '../../audit/merge.js';
import { type AuditScope, SCOPES } from '../../audit/options.js';
import type { AuditResult } from '../../audit/result.js';
import { countOf } from '../../document/describe.js';
import { setKeys } from '../../document/edit.js';
import { didYouMean } from '../../document/names.js';
import { writeFileAtomic } from '../../io/atomic.js';
import { isError } from '../../pipeline/findings.js';
import { formatReport, type ReportFormat } from '../../report/index.js';
import { auditBuild, updateBaseline } from '../audit-build.js';
import { loadJobsToInspect, type Target } from '../config.js';
import { type ExitCode, exitCodeFor, usageError } from '../exit.js';
import { type Build, buildJobs, inputName, type Job, lineTextOf, refuseToReplaceInput } from '../job.js';
import { printFindings, printOutput, say, showProgress, usesColors } from '../terminal.js';
import { packageVersion } from '../version.js';

export interface AuditFlags extends Target {
  readonly format?: ReportFormat;
  readonly output?: string;
  readonly scope?: string;
  readonly composed?: boolean;
  readonly minCoverage?: number;
  readonly ignore?: readonly string[];
  readonly formats: boolean;
  readonly undeclared?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly scaffold?: string;
  readonly limit?: number;
}

const FORMATS_BY_EXTENSION: Record<string, ReportFormat> = {
  '.json': 'json',
  '.sarif': 'sarif',
  '.xml': 'junit',
  '.md': 'markdown',
  '.html': 'html',
};

export async function audit(flags: AuditFlags): Promise<ExitCode> {
  const prepare = async () => buildJobs((await loadJobsToInspect(flags)).map((job) => withFlags(job, flags)));
  if (flags.scaffold !== undefined) return (await import('./scaffold.js')).scaffold(flags.scaffold, prepare);

  const builds = await prepare();
  refuseToReplaceInput(flags.output, builds);
  const notices = builds.flatMap(({ job, source }) => [...job.findings, ...(source?.findings ?? [])]);
  await printFindings(notices.filter((finding) => !isError(finding)));
  if (flags.updateBaseline) await updateBaselines(builds);

  const results: AuditResult[] = [];
  for (const build of builds) {
    showProgress(`Auditing ${inputName(build.job)}`);
    results.push(await auditBuild(build));
  }
  const result = mergeResults(results);
  await report(result, builds, flags);
  return exitCodeFor(result.findings);
}

/** A flag wins over the config, except that `--ignore` adds to it. */
function withFlags(job: Job, flags: AuditFlags): Job {
  const { composed, minCoverage, undeclared, baseline } = flags;
  const overrides = {
    composed,
    minCoverage,
    undeclared,
    baseline,
    scope: flags.scope?.split(',').map(parseScope),
    formats: flags.formats ? undefined : false,
    ignore: flags.ignore && [...(job.audit?.ignore ?? []), ...flags.ignore],
  };
  return {
    ...job,
    audit: setKeys(
      job.audit ?? {},
      Object.entries(overrides).filter(([, value]) => value !== undefined),
    ),
  };
}

function parseScope(name: string): AuditScope {
  const scope = SCOPES.find((each) => each === name.trim());
  if (!scope) throw usageError(`--scope has no "${name}".`, didYouMean(name, SCOPES));
  return scope;
}

async function updateBaselines(builds: readonly Build[]): Promise<void> {
  const paths = builds.flatMap(({ job }) => job.audit?.baseline ?? []);
  if (paths.length === 0)
    throw usageError('--update-baseline needs a file.', 'Add --baseline audit-baseline.json.');
  if (new Set(paths).size < paths.length) {
    throw usageError(
      'Jobs cannot share a baseline.',
      'Give each job its own "audit.baseline" in the config.',
    );
  }
  for (const build of builds) {
    const path = build.job.audit?.baseline;
    // A failed build would record gaps that the finished document does not have.
    if (path === undefined || build.findings.some(isError)) continue;
    say(`Wrote ${path} with ${countOf(await updateBaseline(build, path), 'entry', 'entries')}.`);
  }
}

async function report(
  result: AuditResult,
  builds: readonly Build[],
  { format, output = '-', limit }: AuditFlags,
): Promise<void> {
  const [{ job, document }] = builds as [Build];
  const options = {
    title: typeof document.info?.title === 'string' ? document.info.title : undefined,
    file: builds.length === 1 && typeof job.input === 'string' ? job.input : undefined,
    version: packageVersion(),
    colors: output === '-' && usesColors(process.stdout),
    lineText: lineTextOf(builds),
    limit,
  };
  const text = await formatReport(
    result,
    format ?? FORMATS_BY_EXTENSION[extname(output).toLowerCase()] ?? 'text',
    options,
  );
  if (output === '-') return printOutput(text);
  await writeFileAtomic(output, text);
  const { summaryLines } = await import('../../report/summary.js');
  say(`Wrote ${output}`, ...summaryLines(result));
}
