import { canAddComponents } from '../src/document/components.js';
import { setKey, setKeys } from '../src/document/edit.js';
import { asObject, canHoldKeys, getOwn } from '../src/document/json.js';
import { didYouMean } from '../src/document/names.js';
import type { OperationSite } from '../src/document/operation-site.js';
import {
  alternativesOf,
  compileSelector,
  type OperationCriteria,
  type OperationSelector,
} from '../src/document/selector.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, isError } from '../src/pipeline/findings.js';
import { reportUnmatchedNames, selectOperations, selectorSchema } from '../src/pipeline/select.js';
import { mapOperations } from '../src/references/map-operations.js';
import { listOperations } from '../src/references/operations.js';
import { addComponents } from './error-responses/components.js';
import { type ErrorPreset, unknownStatus } from './presets/preset.js';
import { PRESET_INPUT_SCHEMA, type PresetInput, resolvePreset } from './presets/resolve.js';

export interface ErrorResponsesOptions {
  /** The responses to add, and where. Default: `problemDetails`. */
  preset?: PresetInput;
  /** A component schema of the document to use as every body, in place of the preset's schemas and examples. */
  schema?: string;
  /** The statuses to add. This narrows the preset's set, or opts into more. Each keeps its `when`. */
  codes?: readonly (number | string)[];
  /** The operations to add to. Default: all. */
  only?: OperationSelector;
  /** Operations to leave alone. */
  except?: OperationSelector;
  /** Leave alone any operation that has a `default` response. */
  respectDefault?: boolean;
}

/** Adds standard error responses, each written once under `components`. What an author wrote stands. */
export const errorResponses = defineTransform<ErrorResponsesOptions>({
  name: 'errorResponses',
  options: {
    preset: PRESET_INPUT_SCHEMA,
    schema: { description: "The document's own component schema to use as the body.", type: 'string' },
    codes: { description: 'The statuses to add.', type: 'array', items: { type: ['integer', 'string'] } },
    only: selectorSchema('The operations to add to.'),
    except: selectorSchema('Operations to leave alone.'),
    respectDefault: { description: 'Leave alone any operation with a default response.', type: 'boolean' },
  },
  checkOptions({ preset = 'problemDetails', codes = [] }) {
    const resolved = resolvePreset(preset, '/preset');
    return codes.flatMap((code, index) => unknownStatus(String(code), resolved, `/codes/${index}`));
  },
  apply(
    input,
    { preset: presetInput = 'problemDetails', schema, codes, only, except, respectDefault },
    context,
  ) {
    const schemas = asObject(input.components?.schemas);
    if (schema !== undefined && getOwn(schemas, schema) === undefined) {
      const message = `No component schema is named "${schema}".`;
      const finding = errorAt(
        '/components/schemas',
        'unmatched-name',
        message,
        didYouMean(schema, Object.keys(schemas)),
      );
      context.report({ ...finding, option: '/schema' });
      return input;
    }
    if (!canAddComponents(input, 'responses') || !canAddComponents(input, 'schemas')) return input;

    const preset = resolvePreset(presetInput, '/preset');
    const isSelected = selectOperations(input, { only, except }, context);
    const rules = chosenStatuses(preset, codes).map((status) => ({
      status,
      applies: compileSelector(input, preset.responses[status]?.when ?? {}),
    }));

    for (const { status } of rules) {
      const names = namesIn(preset.responses[status]?.when ?? []);
      if (names.length > 0) reportUnmatchedNames(input, names, `/preset/responses/${status}/when`, context);
    }

    const missingStatuses = (site: OperationSite): string[] => {
      const { responses } = site.operation;
      // Webhooks and callbacks are answered by the other party.
      if (site.kind !== 'path' || !canHoldKeys(responses) || !isSelected(site)) return [];
      const existing = Object.keys(responses ?? {}).map((status) => status.toUpperCase());
      if (respectDefault && existing.includes('DEFAULT')) return [];
      return rules
        .filter((rule) => !isCovered(rule.status, existing) && rule.applies(site))
        .map((rule) => rule.status);
    };

    const needed = new Set(listOperations(input).flatMap(missingStatuses));
    const used = rules.map((rule) => rule.status).filter((status) => needed.has(status));
    const { document, references, findings } = addComponents(input, preset, used, schema);
    for (const finding of findings) context.report(finding);
    if (used.length === 0 || findings.some(isError)) return input;

    return mapOperations(document, (operation, site) => {
      const added = missingStatuses(site).map(
        (status) => [status, { $ref: references.get(status) }] as const,
      );
      return added.length > 0
        ? setKey(operation, 'responses', setKeys(operation.responses ?? {}, added))
        : operation;
    });
  },
});

function chosenStatuses({ responses }: ErrorPreset, codes: ErrorResponsesOptions['codes']): string[] {
  const named = codes?.map(String);
  return Object.keys(responses).filter((status) => named?.includes(status) ?? !responses[status]?.optIn);
}

/** What can be misspelled in a condition. An API need not use every method that one lists. */
function namesIn(when: OperationSelector): OperationCriteria[] {
  return alternativesOf(when)
    .filter((criteria) => typeof criteria !== 'function')
    .filter(({ paths, tags, operationIds, extension }) => paths ?? tags ?? operationIds ?? extension)
    .map((criteria) => ({ ...criteria, methods: undefined }));
}

function isCovered(status: string, existing: readonly string[]): boolean {
  return existing.includes(status.toUpperCase()) || existing.includes(`${status[0]}XX`);
}
