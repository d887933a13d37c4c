/** Finds dangling references and broken schemas, whether or not an example reaches them. */

import { isComponentKind } from '../document/nodes.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { warnOfDangling } from '../pipeline/dangling.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import type { ReferenceSite } from '../references/find.js';
import { listDanglingReferences } from '../references/list.js';
import { findReferenceLoops } from '../references/loops.js';
import { isReference } from '../references/resolve.js';
import { referenceLoop } from '../schema/findings.js';
import { referencedSchema } from '../schema/parts.js';
import type { Dialect, SchemaFinding } from '../schema/scope.js';
import { invalidKeywordsOf } from '../schema/well-formed.js';

export function withSeverity({ pointer, code, message, hint }: SchemaFinding): Finding {
  return (code === 'unchecked-example' ? warningAt : errorAt)(pointer, code, message, hint);
}

export function findBrokenParts(document: OpenApiDocument, nodes: readonly Node[], dialect: Dialect) {
  const dangling = listDanglingReferences(document, nodes, dialect.resolver);
  const isRef = ({ form, node, pointer }: ReferenceSite) =>
    form === 'ref' && isComponentKind(node.kind) && pointer.endsWith('/$ref');
  // Only a reference to a reference can be part of a circle.
  const starts = nodes.filter(
    ({ kind, value }) =>
      isReference(value) && isComponentKind(kind) && isReference(referencedSchema(value, dialect)),
  );
  const loops = findReferenceLoops(document, starts);
  const invalid: SchemaFinding[] = [];
  for (const node of nodes) for (const each of invalidKeywordsOf(node, dialect.isLegacy)) invalid.push(each);
  const inLoops = new Set(loops.flat().map(({ pointer }) => `${pointer}/$ref`));
  return {
    findings: [
      ...warnOfDangling(document, dangling.filter(isRef)).map(
        (each): Finding => ({ ...each, severity: 'error' }),
      ),
      ...loops.map(([{ value, pointer }]) => withSeverity(referenceLoop(value.$ref, `${pointer}/$ref`))),
      ...invalid.map(withSeverity),
      ...warnOfDangling(
        document,
        dangling.filter((site) => !isRef(site)),
      ),
    ],
    /** A loop is reported once, wherever an example enters it. */
    explains: (finding: Finding) => finding.code === 'ref-loop' && inLoops.has(finding.pointer),
  };
}
