import type { DocumentInput, OpenApiDocument } from '../document/types.js';
import type { Finding } from './findings.js';

/** What a running transform is told, and its only side channel. */
export interface TransformContext {
  report(finding: Finding): void;
  /** The names of the steps that ran before this one in the same chain. */
  readonly earlierSteps?: readonly string[];
}

/** Any pure function of this shape. It returns its input when it has nothing to do. */
export type Transform = (document: OpenApiDocument, context?: TransformContext) => OpenApiDocument;

/**
 * A transform made by `defineTransform` or `pipe`. It takes any generator's document without a cast,
 * and its result takes the type that is expected of it, so it can go back to that generator's own functions
 * (NestJS's expect a document or a function).
 * Called without a context, it throws one `OasmithError` that lists all errors.
 */
export type CallableTransform = <Result extends DocumentInput | (() => DocumentInput) = OpenApiDocument>(
  document: DocumentInput,
  context?: TransformContext,
) => Result;
