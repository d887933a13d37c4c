/** Drafts the missing examples where `injectExamples` reads them. It never overwrites. */
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { audit } from '../../audit/audit.js';
import type { AuditOptions } from '../../audit/options.js';
import { countOf } from '../../document/describe.js';
import type { OpenApiDocument } from '../../document/types.js';
import { formatOfPath } from '../../io/write.js';
import type { Finding } from '../../pipeline/findings.js';
import { EXIT, type ExitCode } from '../exit.js';
import { type Build, lineTextOf } from '../job.js';
import { printFindings, sayAll, shortPath, showProgress } from '../terminal.js';
import { addDrafts, createDestination, isFolder } from './scaffold/destination.js';
import { draftExamples } from './scaffold/drafts.js';

export interface Drafted {
  /** How many drafts were written of each kind. */
  readonly schemas: number;
  readonly bodies: number;
  /** Missing examples whose files exist already, so that they were not drafted. */
  readonly unused: number;
  /** Missing examples that no draft can supply. */
  readonly left: number;
  readonly findings: Finding[];
  /** What `injectExamples` must be given to use the drafts. */
  readonly options: { schemas: { $file: string }; operations?: { $file: string } };
}

interface DraftOptions {
  /** The file or folder for inline bodies. By default a file beside that of the schemas. */
  readonly operationsPath?: string;
  /** The places that lack an example. By default those that an audit of the document finds. */
  readonly gaps?: ReadonlySet<string>;
}

export async function scaffold(path: string, prepare: () => Promise<Build[]>): Promise<ExitCode> {
  // The config may already point at it, so it has to exist before the config is read.
  await createDestination(path);
  const builds = await prepare();
  showProgress('Drafting examples');
  for (const build of builds) {
    const { job, steps } = build;
    const inputOf = (name: string) => steps.findLast((step) => step.name === name)?.input;
    // What `generateExamples` fills in is still missing, and the names are those that `injectExamples` sees.
    const unfilled = steps.find((step) => step.name === 'generateExamples')?.input ?? build.document;
    const operationsPath = job.injections.find((each) => each.operationsPath)?.operationsPath;
    if (operationsPath) await createDestination(operationsPath);
    const gaps = findGaps(unfilled, job.audit);
    const drafted = await writeDrafts(inputOf('injectExamples') ?? unfilled, path, { operationsPath, gaps });
    await printFindings(build.locate(drafted.findings), { lineText: lineTextOf(builds) });
    sayAll([...describeDrafts(drafted), ...describeSetup(drafted, build)]);
  }
  return EXIT.success;
}

/** `document` is what `injectExamples` is given. */
export async function writeDrafts(
  document: OpenApiDocument,
  path: string,
  { operationsPath = operationsPathFor(path), gaps = findGaps(document) }: DraftOptions = {},
): Promise<Drafted> {
  const drafts = draftExamples(document, gaps);
  const schemas = await addDrafts(path, drafts.schemas);
  const bodies = drafts.bodies.length > 0 ? await addDrafts(operationsPath, drafts.bodies) : 0;
  return {
    schemas,
    bodies,
    unused: drafts.schemas.length + drafts.bodies.length - schemas - bodies,
    left: [...gaps].filter((gap) => !drafts.closed.has(gap)).length,
    findings: drafts.findings,
    options: {
      schemas: { $file: path },
      ...(existsSync(operationsPath) && { operations: { $file: operationsPath } }),
    },
  };
}

export function describeDrafts({ schemas, bodies, unused, left, options }: Drafted): string[] {
  const lines = [
    schemas > 0 && `Wrote ${countOf(schemas, 'draft')} to ${options.schemas.$file}.`,
    bodies > 0 && `Wrote ${countOf(bodies, 'draft')} for inline bodies to ${options.operations?.$file}.`,
    schemas + bodies > 0 && 'Read them before you commit.',
    unused > 0 &&
      `${countOf(unused, 'example there is', 'examples there are')} invalid, or not given to injectExamples. Try --fix-all.`,
    left > 0 &&
      `${countOf(left, 'missing example')} got no draft. Write such examples in the document, or leave them to generateExamples.`,
  ].filter((line) => line !== false);
  return lines.length > 0 ? lines : ['There is nothing to draft.'];
}

/** What to add to the config, if that does not read the drafts yet. */
function describeSetup({ schemas, bodies, unused, options }: Drafted, { job, steps }: Build): string[] {
  const isInjecting = steps.some(({ name }) => name === 'injectExamples');
  const isRead = isInjecting && (!options.operations || job.injections.some((each) => each.operationsPath));
  if (isRead || schemas + bodies + unused === 0) return [];
  const folder = dirname(job.config ?? '.');
  const lines = Object.entries(options).map(([option, { $file }]) => {
    const path = relative(folder, $file).replaceAll(sep, '/');
    return `      ${option}: { $file: ${/^[\w./-]+$/.test(path) ? path : JSON.stringify(path)} }`;
  });
  return ['To use them, the transforms of the config need this step:', '  - injectExamples:', ...lines];
}

function findGaps(document: OpenApiDocument, options?: Omit<AuditOptions, 'baseline'>): Set<string> {
  const scope = [...new Set(['schemas' as const, ...(options?.scope ?? ['bodies' as const])])];
  const { findings } = audit(document, { ...options, scope, baseline: undefined });
  return new Set(findings.filter(({ code }) => code === 'missing-example').map(({ pointer }) => pointer));
}

/** Not inside the folder, where each file is taken for a schema's: `examples/` gives `examples.operations.yaml`. */
function operationsPathFor(path: string): string {
  const full = resolve(path);
  const name = basename(full, isFolder(path) ? '' : extname(full));
  const format = isFolder(path) ? 'yaml' : formatOfPath(path);
  return shortPath(join(dirname(full), `${name}.operations.${format ?? 'yaml'}`));
}
