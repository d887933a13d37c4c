import { describeValue, messageOf } from '../../document/describe.js';
import { deepFreeze } from '../../document/json.js';
import type { OpenApiDocument } from '../../document/types.js';
import { OasmithError, throwIfErrors } from '../../pipeline/error.js';
import { errorAt, type Finding, isError, warningAt } from '../../pipeline/findings.js';
import type { OpenApiVersion } from '../core/builder.js';
import { checkOptionNames, SETTERS_COPY, throwInvalid } from '../core/refuse.js';
import { copyWith, isKind, markUsed, trackCalls } from '../core/state.js';
import { STATE } from '../core/types.js';
import { builderWarningsOf, recordWarnings } from '../core/warnings.js';
import { appendComponents, Components } from '../objects/components.js';
import { Info } from '../objects/info.js';
import { OpenApi } from '../objects/open-api.js';
import type { Class } from '../schemas/declarations.js';
import { componentsOf } from './classes.js';
import { warnOfReplaced } from './replaced.js';

/** One piece of a documentation. It gets the document so far and returns it with more. */
export type Part = (api: OpenApi) => OpenApi;

/** A source of components that nothing needs to refer to. */
export interface Loader {
  load(documentation: Documentation): Components;
}

/** A document in parts. */
export interface Documentation {
  /** A name for it, and its title unless a part sets one. */
  readonly identifier: string;
  /** The version of the API, for `info.version` unless a part sets it. */
  readonly version: string;
  /** The version of OpenAPI to write, unless a part sets it. The default is 3.1.0. */
  readonly openapi?: OpenApiVersion;
  /** Applied in order. Errors call a part by its function's name and its position. */
  readonly parts: readonly Part[];
  /** Loaders that every compilation uses. */
  readonly loaders?: readonly Loader[];
}

export interface CompileOptions {
  /** Loaders to use after the documentation's own. */
  readonly loaders?: readonly Loader[];
  /** Called with each of the builder's own warnings, such as that one part erases another's paths. */
  readonly onWarning?: (warning: Finding) => void;
}

/** Types a documentation, and checks its shape. */
export function defineDocumentation(documentation: Documentation): Documentation {
  if (typeof documentation?.identifier !== 'string' || !Array.isArray(documentation.parts)) {
    throwInvalid('A documentation is an object with an "identifier", a "version" and a list of "parts".');
  }
  return documentation;
}

/** Registers the schemas and parameters of classes, whether or not anything refers to them. */
export function schemaLoader(classes: readonly Class[]): Loader {
  return { load: () => classes.map(componentsOf).reduce(appendComponents, Components.create()) };
}

/** Applies the parts and loaders, and returns the plain document, deeply frozen. */
export function compile(documentation: Documentation, options: CompileOptions = {}): OpenApiDocument {
  const { identifier, version, openapi, parts, loaders = [] } = defineDocumentation(documentation);
  checkOptionNames('compile', options, ['loaders', 'onWarning']);
  const findings: Finding[] = [];
  let api = OpenApi.create().openapi(openapi).info(Info.create().title(identifier).version(version));
  for (const [index, part] of parts.entries()) api = applyPart(api, part, labelOf(part, index), findings);
  for (const [index, loader] of [...loaders, ...(options.loaders ?? [])].entries()) {
    const part: Part = (current) => current.addComponents(loader.load(documentation));
    api = applyPart(api, part, `loaders[${index}]`, findings);
  }
  const info = api.fields.info ?? Info.create();
  api = api.info(info.title(info.fields.title ?? identifier).version(info.fields.version ?? version));
  let document: OpenApiDocument;
  try {
    document = copyWith(api, { origin: undefined }).toJSON();
  } catch (error) {
    if (!(error instanceof OasmithError)) throw error;
    throw new OasmithError([...findings.filter(isError), ...error.findings]);
  }
  throwIfErrors(findings);
  const warnings = [...findings, ...(builderWarningsOf(document) ?? [])];
  recordWarnings(document, warnings);
  for (const warning of warnings) options.onWarning?.(warning);
  return deepFreeze(document);
}

function labelOf(part: Part, index: number): string {
  const name = typeof part === 'function' ? part.name : '';
  // Functions that are exported as the default get a made-up name, which may hold their file's.
  return name && name !== 'default'
    ? `the part "${name.replace(/_default$/, '')}" (parts[${index}])`
    : `parts[${index}]`;
}

/** A part that fails is reported and skipped, so that the others still add their findings. */
function applyPart(api: OpenApi, part: Part, origin: string, findings: Finding[]): OpenApi {
  const fail = (reason: string, hint?: string) => {
    findings.push(errorAt('', 'invalid-definition', `Could not apply ${origin}: ${reason}`, hint));
    return api;
  };
  if (part instanceof Promise) return fail('it is a promise.', 'Await it, as in "await scan(…)".');
  if (typeof part !== 'function') return fail(`it is ${describeValue(part)}, not a function.`);
  try {
    const { tracked, unused } = trackCalls(copyWith(api, { origin }));
    const result = part(tracked);
    if (!isKind(result, 'Document')) {
      const hint = 'Setters return copies, so return the last one, and do not be async.';
      return fail('it returned no OpenApi.', hint);
    }
    markUsed(result[STATE]);
    for (const field of new Set([...unused].map((call) => call.field))) {
      const message = `In ${origin}, a change to ${field === 'x' ? 'an extension' : `"${field}"`} is lost, because its result is ignored.`;
      findings.push(warningAt('', 'suspect-definition', message, SETTERS_COPY));
    }
    findings.push(...warnOfReplaced(api[STATE], result[STATE], origin));
    return copyWith(result, { call: undefined });
  } catch (error) {
    return fail(messageOf(error));
  }
}
