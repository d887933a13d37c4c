import { countOf } from '../../document/describe.js';
import { versionOf } from '../../document/version.js';
import { listNodes } from '../../document/walk.js';
import { type Finding, isError } from '../../pipeline/findings.js';
import { jsonText } from '../../report/escape.js';
import { formatFindings } from '../../report/text.js';
import { dialectOf } from '../../schema/parts.js';
import { findBrokenParts } from '../../validate/broken.js';
import { printAnnotations, reportingFailure } from '../annotations.js';
import { loadJobsToInspect, type Target } from '../config.js';
import { type ExitCode, exitCodeFor } from '../exit.js';
import { type Build, buildJobs, findingsWithFiles, inputName, lineTextOf } from '../job.js';
import { withSeverities } from '../severity.js';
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
    async () =>
      (await buildJobs((await loadJobsToInspect(flags)).map((job) => ({ ...job, validate: true })))).map(
        withBrokenParts,
      ),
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
  const version = `OpenAPI ${versionOf(document)}`;
  return findings.length > 0
    ? `fits the schema of ${version}, and has ${countOf(findings.length, 'warning')}`
    : `is valid ${version}`;
}

/** The official schema follows no reference, and from 3.1 reads no JSON Schema keyword, so these are warnings. */
function withBrokenParts(build: Build): Build {
  const { document, locate, job } = build;
  const { findings } = findBrokenParts(document, listNodes(document), dialectOf(document));
  const news = findings.filter(({ code }) => code !== 'invalid-schema' || versionOf(document) !== '3.0');
  return {
    ...build,
    findings: [
      // The schema's errors and the warnings below say the same about these, and more.
      ...build.findings.filter(({ code }) => code !== 'malformed-document' && code !== 'ref-loop'),
      ...withSeverities(locate(news.map((finding) => ({ ...finding, severity: 'warning' }))), job),
    ],
  };
}
