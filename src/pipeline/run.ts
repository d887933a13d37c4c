import { messageOf } from '../document/describe.js';
import { deepCopy } from '../document/edit.js';
import type { DocumentInput, OpenApiDocument } from '../document/types.js';
import { isSwagger } from '../document/version.js';
import { sourcePointerOf, whyNeedsConversion, whyNotOpenApi, whyUnreadable } from './accept.js';
import { isBuiltInTransform } from './built-in.js';
import { type Change, listChanges } from './changes.js';
import { OasmithError, throwIfErrors } from './error.js';
import { errorAt, type Finding, warningAt } from './findings.js';
import { findMalformedParts, warnOfLoops } from './shape.js';
import { inSource, type SourcePointer } from './source-pointers.js';
import type { CallableTransform, Transform, TransformContext } from './transform.js';

/** One transform's turn in a run. */
export interface Step {
  readonly name: string;
  /** The document that it was given. */
  readonly input: OpenApiDocument;
  /** What it changed, worked out when first read. */
  readonly changes: readonly Change[];
}

export interface RunResult {
  readonly document: OpenApiDocument;
  readonly findings: Finding[];
  readonly steps: Step[];
}

/** A step before it has run. */
export interface Stage {
  readonly name: string;
  apply(document: OpenApiDocument, context: TransformContext): OpenApiDocument;
}

const STAGES = Symbol.for('oasmith.stages');

/** Runs transforms in order and collects what they report. Findings do not throw. */
export function run(document: DocumentInput, transforms: Transform | readonly Transform[]): RunResult {
  return runStages(document, [transforms].flat().flatMap(stagesOf), []);
}

/** Chains transforms into one. Chains nest. */
export function pipe(...transforms: Transform[]): CallableTransform {
  return toTransform('pipe', transforms.flatMap(stagesOf));
}

/** As `pipe`, and a function that has no name of its own goes by `name`. */
export function namedChain(name: string, transforms: readonly Transform[]): CallableTransform {
  const isUnnamed = (stage: Stage) => /^(anonymous|default|\w*_default)$/.test(stage.name);
  return toTransform(
    name,
    transforms.flatMap(stagesOf).map((stage) => (isUnnamed(stage) ? { ...stage, name } : stage)),
  );
}

/** Makes stages callable, while a chain that they join still sees them one by one. */
export function toTransform(name: string, stages: readonly Stage[]): CallableTransform {
  const transform = (input: DocumentInput, context?: TransformContext) => {
    // `documents.map(transform)` passes an index where the context goes.
    const listener = typeof context?.report === 'function' ? context : undefined;
    const { document, findings } = runStages(input, stages, listener?.earlierSteps);
    if (!listener) throwIfErrors(findings);
    else for (const finding of findings) listener.report(finding);
    return document;
  };
  Object.defineProperties(transform, { name: { value: name }, [STAGES]: { value: stages } });
  return transform as CallableTransform;
}

/** The same transform, with each finding amended on its way out. */
export function mapFindings(transform: Transform, amend: (finding: Finding) => Finding): CallableTransform {
  const stages = stagesOf(transform, 0).map(
    ({ name, apply }): Stage => ({
      name,
      apply: (document, context) =>
        apply(document, { ...context, report: (each) => context.report(amend(each)) }),
    }),
  );
  return toTransform(transform.name, stages);
}

function stagesOf(transform: Transform, index: number): readonly Stage[] {
  if (typeof transform !== 'function') {
    const message = `Transform number ${index + 1} is not a function.`;
    throw new OasmithError([errorAt(`/${index}`, 'invalid-option', message)]);
  }
  if ('optionsSchema' in transform) {
    const message = `${transform.name} makes a transform, and is not one itself.`;
    throw new OasmithError([
      errorAt(`/${index}`, 'invalid-option', message, `Call it: ${transform.name}().`),
    ]);
  }
  const { [STAGES]: stages } = transform as { [STAGES]?: readonly Stage[] };
  return stages ?? [{ name: transform.name || 'anonymous', apply: transform }];
}

function runStages(
  input: DocumentInput,
  stages: readonly Stage[],
  earlierSteps?: readonly string[],
): RunResult {
  let document = input as OpenApiDocument;
  const finding = whyUnreadable(document) ?? whyNotConverted(document, stages);
  if (finding) return { document, findings: [finding], steps: [] };

  // Within a chain, the document's shape was reported when the chain began.
  const findings = earlierSteps?.length ? [] : [...findMalformedParts(document), ...warnOfLoops(document)];
  const steps: Step[] = [];
  let sourcePointer: SourcePointer | undefined;
  for (const stage of stages) {
    const reported: Finding[] = [];
    const given = document;
    const copy = isBuiltInTransform(stage.name) || whyUnreadable(given) ? given : deepCopy(given);
    const report = (finding: Finding) => reported.push({ ...finding, step: finding.step ?? stage.name });
    document = applyStage(stage, given, {
      earlierSteps: [...(earlierSteps ?? []), ...steps.map((step) => step.name)],
      report,
    });
    const [changedInPlace] = listChanges(copy, given);
    if (changedInPlace) report(impureStep(changedInPlace.pointer));
    for (const finding of inSource(reported, sourcePointer)) findings.push(finding);
    if (isSwagger(given)) sourcePointer = sourcePointerOf(document);
    steps.push(recordStep(stage.name, changedInPlace ? copy : given, document));
  }
  return { document, findings, steps };
}

/** Swagger 2.0 has to be converted before any step that needs OpenAPI 3. An overlay works on any JSON. */
function whyNotConverted(document: object, stages: readonly Stage[]): Finding | undefined {
  const first = stages.find(({ name }) => name !== 'applyOverlay');
  return first?.name === 'convertVersion' ? undefined : whyNeedsConversion(document, first?.name);
}

/** A step that cannot run is reported and skipped, so that later steps still add their findings. */
function applyStage(stage: Stage, document: OpenApiDocument, context: TransformContext): OpenApiDocument {
  const fail = (reason: string, hint?: string) => {
    context.report(errorAt('', 'step-failed', `The step could not run: ${reason}`, hint));
    return document;
  };
  try {
    const result: unknown = stage.apply(document, context);
    // An async transform is refused below; its rejection must not also crash the process.
    if (result instanceof Promise) result.catch(() => {});
    if (!whyNotOpenApi(result) && (!isSwagger(result) || isSwagger(document)))
      return result as OpenApiDocument;
    return fail('it returned no OpenAPI document.', 'A transform returns the document, and is not async.');
  } catch (error) {
    if (!(error instanceof OasmithError)) return fail(messageOf(error));
    for (const finding of error.findings) context.report(finding);
    return fail('it stopped at the errors above.');
  }
}

function impureStep(pointer: string): Finding {
  const message =
    'The step changed its input in place, so all else that uses that document sees the change too.';
  return warningAt(
    pointer,
    'impure-step',
    message,
    'Return a changed copy, made with rewrite() or setKey().',
  );
}

function recordStep(name: string, before: OpenApiDocument, after: OpenApiDocument): Step {
  let changes: Change[] | undefined;
  const step: Step = {
    name,
    input: before,
    get changes() {
      changes ??= listChanges(before, after);
      return changes;
    },
  };
  // Not enumerable, so that printing a step does not print a whole document.
  return Object.defineProperty(step, 'input', { enumerable: false });
}
