import { countOf } from '../../document/describe.js';
import { versionOf } from '../../document/version.js';
import { listNodes } from '../../document/walk.js';
import { type Finding, isError } from '../../pipeline/findings.js';
import { jsonText } from '../../report/escape.js';
import { formatFindings } from '../../report/text.js';
import { dialectOf } from '../../schema/parts.js';
import { findBrokenParts } from '../../validate/broken.js';
import { loadJobsToInspect, type Target } from '../config.js';
import { type ExitCode, exitCodeFor } from '../exit.js';
import { type Build, buildJobs, inputName, lineTextOf } from '../job.js';
import { printOutput, say, usesColors } from '../terminal.js';

export async function validate(flags: Target & { readonly format: 'text' | 'json' }): Promise<ExitCode> {
  const builds = await buildJobs((await loadJobsToInspect(flags)).map((job) => ({ ...job, validate: true })));
  const findings = builds.flatMap((build) => [
    // The schema's errors and `brokenParts` say the same about these, and more.
    ...build.findings.filter(({ code }) => code !== 'malformed-document' && code !== 'ref-loop'),
    ...brokenParts(build),
  ]);
  const options = { colors: usesColors(process.stdout), lineText: lineTextOf(builds) };
  printOutput(flags.format === 'json' ? jsonText({ findings }) : formatFindings(findings, options));

  for (const { job, document, findings: own } of builds) {
    const errors = own.filter(isError).length;
    const verdict =
      errors > 0 ? `has ${countOf(errors, 'error')}` : `is valid OpenAPI ${versionOf(document)}`;
    say(`${job.name ?? inputName(job)} ${verdict}.`);
  }
  return exitCodeFor(findings);
}

/** The official schema follows no reference, and from 3.1 reads no JSON Schema keyword, so these are warnings. */
function brokenParts({ document, locate }: Build): Finding[] {
  const { findings } = findBrokenParts(document, listNodes(document), dialectOf(document));
  const isNews = ({ code }: Finding) =>
    code === 'dangling-ref' ||
    code === 'ref-loop' ||
    (code === 'invalid-schema' && versionOf(document) !== '3.0');
  return locate(findings.filter(isNews).map((finding) => ({ ...finding, severity: 'warning' })));
}
