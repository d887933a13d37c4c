import { dirname } from 'node:path';
import { setKey } from '../../document/edit.js';
import { asObject, isObject } from '../../document/json.js';
import { didYouMean } from '../../document/names.js';
import { joinPointer } from '../../document/pointer.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { mapFindings } from '../../pipeline/run.js';
import type { Transform } from '../../pipeline/transform.js';
import { type ConfigFiles, fillInFiles, isFileReference, locateInConfig } from './files.js';
import { loadTransform, TRANSFORM_NAMES } from './registry.js';

/** Turns one entry of `transforms` into a transform, whose findings about its options point into the config. */
export async function createStep(
  entry: unknown,
  pointer: string,
  configPath: string,
  files: ConfigFiles,
): Promise<Transform> {
  if (typeof entry === 'function') return entry as Transform;
  const located = (finding: Finding): Finding => ({ ...finding, ...locateInConfig(files, finding.pointer) });

  const [first, ...others] =
    typeof entry === 'string' ? [[entry, null] as const] : Object.entries(asObject(entry));
  if (!first || others.length > 0) {
    const hint =
      others.length > 0
        ? `Indent the options under "${first?.[0]}", or start a new entry with "-".`
        : undefined;
    throw new OasmithError([
      located(errorAt(pointer, 'invalid-config', 'Each step names exactly one transform.', hint)),
    ]);
  }
  const [name, given] = first;
  const optionsPointer = joinPointer(pointer, name);
  const create = await loadTransform(name);
  if (!create) {
    const finding = errorAt(
      optionsPointer,
      'invalid-config',
      `No transform is named "${name}".`,
      didYouMean(name, TRANSFORM_NAMES),
    );
    throw new OasmithError([located(finding)]);
  }

  const options = await loadOptions(name, given ?? {}, optionsPointer, configPath, files);
  try {
    return mapFindings(create(options as object), (finding) =>
      finding.option === undefined
        ? finding
        : { ...finding, ...locateInConfig(files, optionsPointer + finding.option) },
    );
  } catch (error) {
    if (!(error instanceof OasmithError)) throw error;
    throw new OasmithError(
      error.findings.map((finding) => located({ ...finding, pointer: optionsPointer + finding.pointer })),
    );
  }
}

async function loadOptions(
  name: string,
  given: unknown,
  pointer: string,
  configPath: string,
  files: ConfigFiles,
): Promise<unknown> {
  const fillIn = (value: unknown) => fillInFiles(value, pointer, dirname(configPath), files);
  if (name !== 'errorResponses') return fillIn(given);

  // A preset's file goes first, as what it extends is relative to it.
  const options = isFileReference(given) ? await fillIn(given) : given;
  if (!isObject(options) || options.preset === undefined) return fillIn(options);
  const { loadPreset } = await import('./presets.js');
  const isInline = isObject(options.preset) && !isFileReference(options.preset);
  const preset = await loadPreset(options.preset, `${pointer}/preset`, [configPath], files);
  if (isInline) return fillIn(setKey(options, 'preset', preset));
  return setKey(asObject(await fillIn(setKey(options, 'preset', undefined))), 'preset', preset);
}
