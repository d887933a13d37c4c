/** Finds dangling references and broken schemas, whether or not an example reaches them. */

import { isComponentKind } from '../document/nodes.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { warnOfDangling } from '../pipeline/dangling.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import { eachOwnReference, type ReferenceSite } from '../references/find.js';
import { isDangling, resolveReferences } from '../references/list.js';
import { findReferenceLoops } from '../references/loops.js';
import { referenceLoop } from '../schema/findings.js';
import type { Dialect, SchemaFinding } from '../schema/scope.js';
import { invalidKeywordsOf } from '../schema/well-formed.js';

export function withSeverity({ pointer, code, message, hint }: SchemaFinding): Finding {
  return (code === 'unchecked-example' ? warningAt : errorAt)(pointer, code, message, hint);
}

export function findBrokenParts(document: OpenApiDocument, nodes: readonly Node[], dialect: Dialect) {
  const sites: ReferenceSite[] = [];
  for (const node of nodes) eachOwnReference(node, (site) => sites.push(site));
  // A walk meets a node under an extension twice.
  const distinct = [...new Map(sites.map((site) => [site.pointer, site])).values()];
  const dangling = resolveReferences(document, distinct, dialect.resolver).filter(isDangling);
  const isRef = ({ form, node, pointer }: ReferenceSite) =>
    form === 'ref' && isComponentKind(node.kind) && pointer.endsWith('/$ref');
  const loops = findReferenceLoops(
    document,
    distinct.filter(isRef).map(({ node }) => node),
  );
  const inLoops = new Set(loops.flat().map(({ pointer }) => `${pointer}/$ref`));
  return {
    findings: [
      ...warnOfDangling(document, dangling.filter(isRef)).map(
        (each): Finding => ({ ...each, severity: 'error' }),
      ),
      ...loops.map(([{ value, pointer }]) => withSeverity(referenceLoop(value.$ref, `${pointer}/$ref`))),
      ...nodes.flatMap((node) => invalidKeywordsOf(node, dialect.isLegacy)).map(withSeverity),
      ...warnOfDangling(
        document,
        dangling.filter((site) => !isRef(site)),
      ),
    ],
    /** A loop is reported once, wherever an example enters it. */
    explains: (finding: Finding) => finding.code === 'ref-loop' && inLoops.has(finding.pointer),
  };
}
