/** A step of a config that names a module or an npm package. */

import { dirname, resolve } from 'node:path';
import escapeRegExp from 'lodash-es/escapeRegExp.js';
import { loadFailure } from '../../builder/documentation/loading.js';
import { messageOf } from '../../document/describe.js';
import { isObject } from '../../document/json.js';
import { didYouMean } from '../../document/nearest-name.js';
import { codeOf } from '../../io/file-errors.js';
import { BUILT_IN_TRANSFORMS } from '../../pipeline/built-in.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt } from '../../pipeline/findings.js';
import { namedChain } from '../../pipeline/run.js';
import type { Transform } from '../../pipeline/transform.js';
import { exportedValue, importTracked, importValue, isModulePath } from '../modules.js';
import { shortPath } from '../terminal.js';

export type CreateTransform = (options: object) => Transform;

/** Findings that this throws without a file are about the step's own entry in the config. */
export async function loadModuleStep(
  name: string,
  configPath: string,
  touched?: Set<string>,
): Promise<CreateTransform> {
  const isPath =
    /^(\.{0,2}[\\/]|\.\w|[a-z]:[\\/])/i.test(name) || (isModulePath(name) && !name.startsWith('@'));
  const exported = isPath
    ? await importValue(shortPath(resolve(dirname(configPath), name)), touched)
    : await importPackage(name, configPath, touched);
  if (typeof exported === 'function' && 'optionsSchema' in exported)
    return exported as unknown as CreateTransform;

  const transforms = [exported].flat();
  if (!transforms.every((each) => typeof each === 'function')) {
    const hint =
      'Its default export must be a transform, a chain from pipe(), or the result of defineTransform().';
    throw invalidStep(`"${name}" exports no transform.`, hint);
  }
  return (options) => {
    if (isObject(options) && Object.keys(options).length === 0)
      return namedChain(name, transforms as Transform[]);
    throw invalidStep(
      `"${name}" takes no options.`,
      'To give it some, export the result of defineTransform().',
    );
  };
}

async function importPackage(name: string, configPath: string, touched?: Set<string>): Promise<unknown> {
  try {
    return exportedValue(await importTracked(name, configPath, touched));
  } catch (error) {
    if (error instanceof OasmithError) throw error;
    // The package may be there, and miss one of its own.
    const packageName = name.split('/', name.startsWith('@') ? 2 : 1).join('/');
    const isMissing =
      /NOT_FOUND|INVALID_MODULE/.test(codeOf(error) ?? '') &&
      new RegExp(`['" ]${escapeRegExp(packageName)}['"/,]`).test(messageOf(error));
    if (!isMissing) throw new OasmithError([loadFailure(error, name)]);
    const hint = /^[a-z]+$/i.test(name) ? didYouMean(name, BUILT_IN_TRANSFORMS) : undefined;
    throw invalidStep(
      `No transform is named "${name}", and no such package is installed.`,
      hint ?? 'Install the package, or start the path of a module with "./".',
    );
  }
}

function invalidStep(message: string, hint: string): OasmithError {
  return new OasmithError([errorAt('', 'invalid-config', message, hint)]);
}
