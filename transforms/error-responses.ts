import { canAddComponents } from '../src/document/components.js';
import { canHoldKeys } from '../src/document/json.js';
import { didYouMean } from '../src/document/nearest-name.js';
import type { OperationSite } from '../src/document/operation-site.js';
import { joinPointer } from '../src/document/pointer.js';
import { alternativesOf, compileSelector, type OperationSelector } from '../src/document/selector.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, type Finding, isError } from '../src/pipeline/findings.js';
import { reportUnmatchedNames, selectOperations, selectorSchema } from '../src/pipeline/select.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { addStatuses, type StatusPlan } from './error-responses/add-statuses.js';
import { compileCatalogue } from './error-responses/catalogue.js';
import { addErrorExamples } from './error-responses/examples.js';
import { fillBodies } from './error-responses/fill.js';
import { findSharedResponses } from './error-responses/reuse.js';
import { withoutUnusedAdditions } from './error-responses/unused.js';
import { type ErrorPreset, unknownStatus } from './presets/preset.js';
import { PRESET_INPUT_SCHEMA, type PresetInput, resolvePreset } from './presets/resolve.js';

export interface ErrorResponsesOptions {
  /** The responses to add, and where. Default: `problemDetails`. */
  preset?: PresetInput;
  /** The schema to use as every body, without the preset's examples. The document's wins over the preset's. */
  schema?: string;
  /** The statuses to add. This narrows the preset's set, or opts into more. Each keeps its `when`. */
  codes?: readonly (number | string)[];
  /** The operations to add to. Default: all. */
  only?: OperationSelector;
  /** Operations to leave alone. */
  except?: OperationSelector;
  /** Leave alone any operation that has a `default` response. */
  respectDefault?: boolean;
  /** For each status, use the shared response that the document uses most for it, or that is named for it. */
  reuse?: boolean;
  /** Give the preset's body to an author's error response that has none. */
  fill?: boolean;
  /** The statuses whose response gives way to the preset's. Components that only those used are removed. */
  replace?: readonly (number | string)[];
}

const STATUSES = { type: 'array', items: { type: ['integer', 'string'] } };

/** Adds standard error responses, each written once under `components`. What an author wrote stands. */
export const errorResponses = defineTransform<ErrorResponsesOptions>({
  name: 'errorResponses',
  options: {
    preset: PRESET_INPUT_SCHEMA,
    schema: { description: "The document's own component schema to use as the body.", type: 'string' },
    codes: { ...STATUSES, description: 'The statuses to add.' },
    only: selectorSchema('The operations to add to.'),
    except: selectorSchema('Operations to leave alone.'),
    respectDefault: { description: 'Leave alone any operation with a default response.', type: 'boolean' },
    reuse: { description: "Use the document's own shared response for each status.", type: 'boolean' },
    fill: { description: "Give the preset's body to error responses that have none.", type: 'boolean' },
    replace: { ...STATUSES, description: "The statuses whose response gives way to the preset's." },
  },
  checkOptions({ preset = 'problemDetails', codes = [], replace = [] }) {
    const resolved = resolvePreset(preset, '/preset');
    return Object.entries({ codes, replace }).flatMap(([option, statuses]) =>
      statuses.flatMap((status, index) => unknownStatus(String(status), resolved, `/${option}/${index}`)),
    );
  },
  apply(input, options, outerContext) {
    const { schema: ownSchema, codes, only, except, respectDefault, reuse, fill } = options;
    const { context, hasFailed } = reportingOnce(outerContext);
    if (!canAddComponents(input, 'responses') || !canAddComponents(input, 'schemas')) return input;

    const preset = resolvePreset(options.preset ?? 'problemDetails', '/preset');
    if (
      ownSchema !== undefined &&
      !hasSchema({ ...preset.schemas, ...input.components?.schemas }, ownSchema, context)
    )
      return input;
    const matches = selectOperations(input, { only, except }, context);
    const isSelected = (site: OperationSite) => {
      const { responses } = site.operation;
      // Webhooks and callbacks are answered by the other party.
      if (site.kind !== 'path' || !canHoldKeys(responses) || !matches(site)) return false;
      return !respectDefault || !Object.keys(responses ?? {}).some((key) => key.toLowerCase() === 'default');
    };

    const statuses = chosenStatuses(preset, codes);
    reportUnmatchedConditions(input, preset, statuses, context);
    const rules = statuses.map((status) => ({
      status,
      applies: compileSelector(input, preset.responses[status]?.when ?? {}),
    }));
    const findErrors = compileCatalogue(input, preset, context);
    const errorsOf = (site: OperationSite, status?: string) =>
      isSelected(site) ? findErrors(site).filter((error) => error.status === (status ?? error.status)) : [];

    const replaced = options.replace?.map(String) ?? [];
    const errorStatuses = Object.values(preset.errors ?? {}).map(({ status }) => String(status));
    const reused = reuse
      ? findSharedResponses(input, [...Object.keys(preset.responses), ...errorStatuses])
      : new Map();
    for (const status of replaced) reused.delete(status);
    const sources = { preset, ownSchema, reused };

    const plan: StatusPlan = {
      isSelected,
      statusesOf: (site) => rules.filter((rule) => rule.applies(site)).map((rule) => rule.status),
      exactStatusesOf: (site) => errorsOf(site).map(({ status }) => status),
      replaced,
    };
    // A `default` response may well be the success, so only a preset that has one fills it.
    const needsBody = (site: OperationSite, status: string) =>
      fill
        ? isSelected(site) && (/^[45]/.test(status) || status in preset.responses)
        : errorsOf(site, status).length > 0;

    let document = addStatuses(input, plan, sources, context);
    if (!hasFailed() && (fill || preset.errors)) document = fillBodies(document, needsBody, sources, context);
    if (!hasFailed() && preset.errors)
      document = withoutUnusedAdditions(
        input,
        document,
        addErrorExamples(document, errorsOf, sources, context),
      );
    return hasFailed() ? input : document;
  },
});

/** Many operations can meet one mistake in a preset, which is worth one finding. */
function reportingOnce(outer: TransformContext) {
  const seen = new Set<string>();
  let hasFailed = false;
  const report = (finding: Finding) => {
    const key = `${finding.option ?? ''} ${finding.code === 'invalid-example' ? '' : finding.pointer} ${finding.message}`;
    if (!seen.has(key)) outer.report(finding);
    seen.add(key);
    hasFailed ||= isError(finding);
  };
  return { context: { report }, hasFailed: () => hasFailed };
}

function hasSchema(schemas: object, name: string, context: TransformContext): boolean {
  const names = Object.keys(schemas);
  if (names.includes(name)) return true;
  const message = `No component schema is named "${name}".`;
  context.report({
    ...errorAt('/components/schemas', 'unmatched-name', message, didYouMean(name, names)),
    option: '/schema',
  });
  return false;
}

function chosenStatuses({ responses }: ErrorPreset, codes: ErrorResponsesOptions['codes']): string[] {
  const named = codes?.map(String);
  return Object.keys(responses).filter((status) => named?.includes(status) ?? !responses[status]?.optIn);
}

/** Only names can be misspelled in a condition. An API need not use every method that one lists. */
function reportUnmatchedConditions(
  document: OpenApiDocument,
  { responses, errors = {} }: ErrorPreset,
  statuses: readonly string[],
  context: TransformContext,
): void {
  const conditions = [
    ...statuses.map((status) => [`/preset/responses/${status}`, responses[status]?.when] as const),
    ...Object.entries(errors).map(([name, { when }]) => [joinPointer('/preset/errors', name), when] as const),
  ];
  const selectors = conditions.map(([option, when = []]) => {
    const named = alternativesOf(when)
      .filter((criteria) => typeof criteria !== 'function')
      .filter(({ paths, tags, operationIds, extension }) => paths ?? tags ?? operationIds ?? extension)
      .map((criteria) => ({ ...criteria, methods: undefined }));
    return [`${option}/when`, named] as const;
  });
  reportUnmatchedNames(document, selectors, context);
}
