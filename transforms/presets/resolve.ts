import { getOwn } from '../../src/document/json.js';
import { didYouMean } from '../../src/document/nearest-name.js';
import { OasmithError, throwIfErrors } from '../../src/pipeline/error.js';
import { errorAt } from '../../src/pipeline/findings.js';
import { closedObject } from '../../src/pipeline/options.js';
import { drf } from './drf.js';
import { fastapi } from './fastapi.js';
import { fastify } from './fastify.js';
import { jsonApi } from './json-api.js';
import { laravel } from './laravel.js';
import { nestjs } from './nestjs.js';
import { checkPreset, type ErrorPreset, extendPreset, type PresetChanges } from './preset.js';
import { CHANGES_FIELDS } from './preset-schema.js';
import { problemDetails } from './problem-details.js';
import { simpleErrors } from './simple-errors.js';
import { spring } from './spring.js';

export const BUILT_IN_PRESETS = {
  problemDetails,
  simpleErrors,
  jsonApi,
  fastapi,
  drf,
  nestjs,
  fastify,
  laravel,
  spring,
};

/** A preset, the name of a built-in one, or changes to either: `extendPreset` for files that hold no code. */
export type PresetInput =
  ErrorPreset | keyof typeof BUILT_IN_PRESETS | (PresetChanges & { extends: PresetInput });

export const PRESET_INPUT_SCHEMA = {
  description: 'The error responses: a built-in preset, or one of your own.',
  anyOf: [
    { type: 'string', examples: Object.keys(BUILT_IN_PRESETS) },
    closedObject({
      extends: { type: ['string', 'object'], description: 'The preset to change.' },
      ...CHANGES_FIELDS,
    }),
  ],
};

/** The whole preset that an input stands for. It throws findings that point below `pointer`. */
export function resolvePreset(input: PresetInput, pointer: string): ErrorPreset {
  if (typeof input === 'string') {
    const preset = getOwn(BUILT_IN_PRESETS, input);
    if (preset) return preset as ErrorPreset;
    const hint = didYouMean(input, Object.keys(BUILT_IN_PRESETS));
    throw new OasmithError([
      errorAt(pointer, 'invalid-option', `No built-in preset is named "${input}".`, hint),
    ]);
  }
  const { extends: base, ...own } = input as PresetChanges & { extends?: PresetInput };
  const basePreset = base === undefined ? undefined : resolvePreset(base, `${pointer}/extends`);
  try {
    if (basePreset) return extendPreset(basePreset, own);
    throwIfErrors(checkPreset(own));
    return own as ErrorPreset;
  } catch (error) {
    if (!(error instanceof OasmithError)) throw error;
    throw new OasmithError(
      error.findings.map((finding) => ({ ...finding, pointer: pointer + finding.pointer })),
    );
  }
}
