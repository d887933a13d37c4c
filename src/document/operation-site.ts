import { asList, asObject } from './json.js';
import type { OpenApiDocument, Operation, PathItem } from './types.js';

/** An operation, and where the API offers it. */
export interface OperationSite {
  readonly operation: Operation;
  /** `get`, `post` and so on, or `any` for Amazon API Gateway's. One of 3.2's `additionalOperations` is spelled as in the document. */
  readonly method: string;
  /** The path, or else the name of the webhook or component, or the expression of the callback. */
  readonly path: string;
  /** `component` is a shared path item that nothing refers to. */
  readonly kind: 'path' | 'webhook' | 'callback' | 'component';
  /** The path item, with any `$ref` resolved. */
  readonly pathItem: PathItem;
  /** Where the operation is written, which for a referenced path item is under `components`. */
  readonly pointer: string;
}

/** `GET /users/{id}`, for messages and as a key. */
export function operationLabel({ method, path }: OperationSite): string {
  return `${method.toUpperCase()} ${path}`;
}

/** Whether a caller must give credentials: not under `security: []`, nor when `{}` is an alternative. */
export function requiresCredentials(document: OpenApiDocument, operation: Operation): boolean {
  const alternatives = asList(operation.security ?? document.security);
  return alternatives.length > 0 && alternatives.every((each) => Object.keys(asObject(each)).length > 0);
}
