import { countOf } from '../../document/describe.js';
import { isSwagger, versionOf } from '../../document/version.js';
import { type Finding, isError, uniqueFindings } from '../../pipeline/findings.js';
import { jsonText } from '../../report/escape.js';
import { formatFindings } from '../../report/text.js';
import { printAnnotations, reportingFailure } from '../annotations.js';
import { loadJobsToInspect, type Target } from '../config.js';
import { type ExitCode, exitCodeFor } from '../exit.js';
import { type Build, buildJobs, findingsWithFiles, inputName, type Job, lineTextOf } from '../job.js';
import { printOutput, say, usesColors } from '../terminal.js';

export interface ValidateFlags extends Target {
  readonly format: 'text' | 'json';
  readonly report?: 'github';
}

export async function validate(flags: ValidateFlags): Promise<ExitCode> {
  const isJson = flags.format === 'json';
  const annotate = async (findings: readonly Finding[]) => {
    if (flags.report) await printAnnotations(findings, isJson);
  };
  const builds = await reportingFailure(
    async () => (await buildJobs((await loadJobsToInspect(flags)).map(toValidate))).map(withoutRepeats),
    async (findings) => {
      if (isJson) await printOutput(jsonText({ findings }));
      await annotate(findings);
    },
  );
  const findings = builds.flatMap((build) => build.findings);
  const options = { colors: usesColors(process.stdout), lineText: lineTextOf(builds) };
  await printOutput(isJson ? jsonText({ findings }) : formatFindings(findings, options));
  await annotate(builds.flatMap(findingsWithFiles));
  for (const build of builds) say(`${build.job.name ?? inputName(build.job)} ${verdictOf(build)}.`);
  return exitCodeFor(findings);
}

function verdictOf({ document, findings }: Build): string {
  const errors = findings.filter(isError).length;
  if (errors > 0) return `has ${countOf(errors, 'error')}`;
  const version = isSwagger(document) ? 'Swagger 2.0' : `OpenAPI ${versionOf(document)}`;
  return findings.length > 0
    ? `fits the schema of ${version}, and has ${countOf(findings.length, 'warning')}`
    : `is valid ${version}`;
}

function toValidate(job: Job): Job {
  const isTakenAsItIs = job.transforms.length === 0 && !job.withEarlierResults;
  return { ...job, validate: 'strict', isTakenAsItIs, takesSwagger: false };
}

/** What a chain says about the shape and the loops of its input, validating says too. */
function withoutRepeats(build: Build): Build {
  return {
    ...build,
    findings: uniqueFindings(build.findings.filter(({ code }) => code !== 'malformed-document')),
  };
}
