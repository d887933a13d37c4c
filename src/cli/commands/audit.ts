import { mergeResults } from '../../audit/merge.js';
import { ACCEPTS, SCOPES } from '../../audit/options.js';
import type { AuditResult } from '../../audit/result.js';
import { countOf } from '../../document/describe.js';
import { setKeys } from '../../document/edit.js';
import { didYouMean } from '../../document/nearest-name.js';
import { isError } from '../../pipeline/findings.js';
import { reportingFailure } from '../annotations.js';
import { auditBuild, updateBaseline } from '../audit-build.js';
import { loadJobsToInspect, type Target } from '../config.js';
import { type ExitCode, exitCodeFor, usageError } from '../exit.js';
import {
  type Build,
  buildJobs,
  findingsWithFiles,
  inputName,
  type Job,
  refuseToReplaceInput,
} from '../job.js';
import { withSeverities } from '../severity.js';
import { printFindings, say, showProgress } from '../terminal.js';
import { formatOf, type ReportFlags, reportFailure, writeReport } from './audit-report.js';

export interface AuditFlags extends Target, ReportFlags {
  readonly scope?: string;
  readonly composed?: boolean;
  readonly accept?: string;
  readonly xWebhooks?: boolean;
  readonly minCoverage?: number;
  readonly ignore?: readonly string[];
  readonly formats: boolean;
  readonly undeclared?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly scaffold?: string;
  readonly fix?: boolean;
  readonly fixAll?: boolean;
}

export async function audit(flags: AuditFlags): Promise<ExitCode> {
  const touched = new Set<string>();
  const prepare = async () =>
    buildJobs(
      (await loadJobsToInspect(flags, touched)).map((job) => withFlags(job, flags)),
      touched,
    );
  if (flags.scaffold !== undefined) return (await import('./scaffold.js')).scaffold(flags.scaffold, prepare);
  return reportingFailure(
    async () => {
      if (flags.fix || flags.fixAll)
        await (await import('./fix.js')).fix(await prepare(), { all: flags.fixAll === true });
      return auditBuilds(await prepare(), flags);
    },
    (findings) => reportFailure(findings, flags, touched),
  );
}

async function auditBuilds(builds: readonly Build[], flags: AuditFlags): Promise<ExitCode> {
  refuseToReplaceInput(flags.output, builds);
  const notices = builds.flatMap(({ job, source }) =>
    withSeverities([...job.findings, ...(source?.findings ?? [])], job),
  );
  await printFindings(notices.filter((finding) => !isError(finding)));
  if (flags.updateBaseline) await updateBaselines(builds);

  const results: AuditResult[] = [];
  for (const build of builds) {
    showProgress(`Auditing ${inputName(build.job)}`);
    const result = await auditBuild(build);
    const findings =
      formatOf(flags) === 'json' ? result.findings : findingsWithFiles({ ...build, ...result });
    results.push({ ...result, findings });
  }
  const result = mergeResults(results);
  await writeReport(result, builds, flags);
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
    scope: parseList('--scope', flags.scope, SCOPES),
    accept: parseList('--accept', flags.accept, ACCEPTS),
    xWebhooks: flags.xWebhooks,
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

function parseList<Name extends string>(
  flag: string,
  list: string | undefined,
  choices: readonly Name[],
): Name[] | undefined {
  return list?.split(',').map((name) => {
    const choice = choices.find((each) => each === name.trim());
    if (!choice) throw usageError(`${flag} has no "${name}".`, didYouMean(name, choices));
    return choice;
  });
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
