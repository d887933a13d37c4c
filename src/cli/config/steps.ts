import { dirname, resolve } from 'node:path';
import type { InjectExamplesOptions } from '../../../transforms/inject-examples.js';
import { setKey } from '../../document/edit.js';
import { asObject, getOwn, isObject } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import type { Origin } from '../../io/origins.js';
import { isBuiltInTransform } from '../../pipeline/built-in.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { mapFindings } from '../../pipeline/run.js';
import type { Transform } from '../../pipeline/transform.js';
import { shortPath } from '../terminal.js';
import { type ConfigFiles, fillInFiles, isFileReference, locateInConfig, originInConfig } from './files.js';
import { loadTransform } from './registry.js';

/** The options of an `injectExamples` step that a config names, for the commands that update its files. */
export interface Injection {
  readonly options: InjectExamplesOptions;
  /** The file or folder that `operations` is read from. */
  readonly operationsPath?: string;
  originOf(option: string): Origin | undefined;
}

/** Turns one entry of `transforms` into a transform, whose findings about its options point into the config. */
export async function createStep(
  entry: unknown,
  pointer: string,
  configPath: string,
  files: ConfigFiles,
  injections: Injection[],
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
  const inConfig = (error: unknown): never => {
    if (!(error instanceof OasmithError)) throw error;
    throw new OasmithError(
      error.findings.map((each) =>
        each.file ? each : located({ ...each, pointer: optionsPointer + each.pointer }),
      ),
    );
  };
  const create = isBuiltInTransform(name)
    ? await loadTransform(name)
    : await (await import('./module-step.js'))
        .loadModuleStep(name, configPath, files.touched)
        .catch(inConfig);

  const options = await loadOptions(name, given ?? {}, optionsPointer, configPath, files);
  if (name === 'injectExamples') {
    const operations = getOwn(given, 'operations');
    injections.push({
      options: options as InjectExamplesOptions,
      operationsPath: isFileReference(operations)
        ? shortPath(resolve(dirname(configPath), operations.$file))
        : undefined,
      originOf: (option) => originInConfig(files, optionsPointer + option),
    });
  }
  try {
    return mapFindings(create(options as object), (finding) =>
      finding.option === undefined
        ? finding
        : { ...finding, ...locateInConfig(files, optionsPointer + finding.option) },
    );
  } catch (error) {
    return inConfig(error);
  }
}

/** Whether an entry of `transforms` runs other code than oasmith's. */
export function isUsersStep(entry: unknown): boolean {
  const [name = ''] = typeof entry === 'string' ? [entry] : Object.keys(asObject(entry));
  return !isBuiltInTransform(name);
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
