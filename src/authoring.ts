/** All that the `oasmith` entry point offers for writing a transform. It touches no file, so ours can use it too. */
export { renameKeys, setKey, setKeys } from './document/edit.js';
export { mapSchemas, type SchemaSite } from './document/map-schemas.js';
export { didYouMean } from './document/nearest-name.js';
export type { OperationSite } from './document/operation-site.js';
export { joinPointer } from './document/pointer.js';
export type * from './document/schema-types.js';
export type { OperationSelector } from './document/selector.js';
export type * from './document/types.js';
export {
  defineTransform,
  type TransformDefinition,
  type TransformFactory,
} from './pipeline/define-transform.js';
export type { Finding, FindingCode, Severity } from './pipeline/findings.js';
export { selectOperations, selectorSchema } from './pipeline/select.js';
export type { CallableTransform, Transform, TransformContext } from './pipeline/transform.js';
export { mapOperations } from './references/map-operations.js';
export { mapResponses, type ResponseMapper } from './references/map-responses.js';
export { renameAt } from './references/rename.js';
export { isReference } from './references/resolve.js';
export { type NodeSite, type Rewriters, resolve, rewrite, type Visitors, visit } from './references/visit.js';
export { type ComponentStore, createComponentStore } from './validate/component-store.js';
