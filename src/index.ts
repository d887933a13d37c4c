export { audit } from './audit/audit.js';
export type { Baseline } from './audit/baseline.js';
export type { AuditOptions } from './audit/options.js';
export type { AuditResult, Coverage } from './audit/result.js';
export { type Config, defineConfig } from './cli/config/schema.js';
export { renameKeys, setKey } from './document/edit.js';
export { mapSchemas, type SchemaSite } from './document/map-schemas.js';
export type { OperationSite } from './document/operation-site.js';
export type * from './document/schema-types.js';
export type { OperationSelector } from './document/selector.js';
export type * from './document/types.js';
export { parseDocument, readDocument } from './io/read.js';
export type { Format, Position, Source } from './io/source.js';
export { stringifyDocument, writeDocument } from './io/write.js';
export type { Change } from './pipeline/changes.js';
export {
  defineTransform,
  type TransformDefinition,
  type TransformFactory,
} from './pipeline/define-transform.js';
export { OasmithError } from './pipeline/error.js';
export type { Finding, FindingCode, Severity } from './pipeline/findings.js';
export { pipe, type RunResult, run, type Step } from './pipeline/run.js';
export { selectOperations, selectorSchema } from './pipeline/select.js';
export type { CallableTransform, Transform, TransformContext } from './pipeline/transform.js';
export { mapOperations } from './references/map-operations.js';
export { isReference } from './references/resolve.js';
export { type NodeSite, type Rewriters, resolve, rewrite, type Visitors, visit } from './references/visit.js';
export { validate } from './validate/validate.js';
