import type { JsonObject } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import { findingsOf, throwIfErrors } from './error.js';
import type { Finding } from './findings.js';
import { checkOptions, type OptionsSchema } from './options.js';
import { toTransform } from './run.js';
import type { CallableTransform, TransformContext } from './transform.js';

export interface TransformDefinition<Options> {
  /** The name in summaries, findings and YAML configs. */
  name: string;
  /** A JSON Schema for each option. Other options are refused. Leave it out to check none. */
  options?: { readonly [Name in keyof Options]-?: JsonObject };
  /** The options that must be given. */
  required?: readonly (keyof Options & string)[];
  /** Finds what the schemas cannot, in options that fit them. Pointers lead into the options. */
  checkOptions?(options: Options): Finding[];
  apply(document: OpenApiDocument, options: Options, context: TransformContext): OpenApiDocument;
}

/** Takes options, checks them at once, and returns the transform. */
export interface TransformFactory<Options> {
  (...options: object extends Options ? [options?: Options] : [options: Options]): CallableTransform;
  /** The JSON Schema of the options. */
  readonly optionsSchema: OptionsSchema;
}

/** Defines a transform with options, the way that the built-in ones are. */
export function defineTransform<Options extends object = object>(
  definition: TransformDefinition<Options>,
): TransformFactory<Options> {
  const { name, options: properties, required } = definition;
  const optionsSchema: OptionsSchema = {
    type: 'object',
    ...(properties && { properties, additionalProperties: false }),
    ...(required && { required }),
  };

  const create = (options = {} as Options) => {
    const errors = checkOptions(options, optionsSchema);
    const findings = errors.length > 0 ? errors : findingsOf(() => definition.checkOptions?.(options) ?? []);
    throwIfErrors(findings.map((finding) => ({ ...finding, step: name })));
    return toTransform(name, [
      { name, apply: (document, context) => definition.apply(document, options, context) },
    ]);
  };
  Object.defineProperty(create, 'name', { value: name });
  return Object.assign(create, { optionsSchema });
}
