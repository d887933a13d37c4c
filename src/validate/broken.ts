/** Finds dangling references and broken schemas, whether or not an example reaches them. */
import { didYouMean } from '../document/names.js';
import { isComponentKind } from '../document/nodes.js';
import { type Located, parentPointer, refToPointer, splitPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import { isReference } from '../references/resolve.js';
import { resolveSchemaRef } from '../schema/keywords/references.js';
import { loopObstacle, referenceObstacle } from '../schema/obstacles.js';
import type { Dialect, Obstacle } from '../schema/scope.js';
import { flawsOf } from '../schema/well-formed.js';

export function obstacleFinding({ pointer, code, message, hint }: Obstacle): Finding {
  return (code === 'unchecked-example' ? warningAt : errorAt)(pointer, code, message, hint);
}

export function findBrokenParts(document: OpenApiDocument, nodes: readonly Node[], dialect: Dialect) {
  const obstacles: Obstacle[] = [];
  const followed = new Set<unknown>();
  const inLoops = new Set<string>();

  function follow(start: Located): void {
    const trail: Located[] = [];
    let link = start;
    while (isReference(link.value)) {
      const { $ref } = link.value;
      if (followed.has(link.value)) {
        const entry = trail.findIndex(({ value }) => value === link.value);
        if (entry < 0) return;
        for (const member of trail.slice(entry)) inLoops.add(refPointer(member));
        obstacles.push(loopObstacle($ref, refPointer(link)));
        return;
      }
      followed.add(link.value);
      trail.push(link);
      const target = resolveSchemaRef($ref, link.value, dialect.resolver);
      if (target === 'dangling') {
        obstacles.push({
          ...referenceObstacle(target, $ref, refPointer(link)),
          hint: nearestTarget($ref, document),
        });
      }
      if (typeof target === 'string') return;
      link = target;
    }
  }

  for (const node of nodes) {
    if (isComponentKind(node.kind) && isReference(node.value)) follow(node);
    obstacles.push(...flawsOf(node, dialect.isLegacy));
  }
  return {
    findings: obstacles.map(obstacleFinding),
    /** A loop is reported once, wherever an example enters it. */
    explains: (finding: Finding) => finding.code === 'ref-loop' && inLoops.has(finding.pointer),
  };
}

function refPointer({ pointer }: Located): string {
  return `${pointer}/$ref`;
}

function nearestTarget(ref: string, document: OpenApiDocument): string | undefined {
  const pointer = refToPointer(ref) ?? '';
  return didYouMean(
    splitPointer(pointer).at(-1) ?? '',
    pointer ? Object.keys(valueAt(document, parentPointer(pointer)) ?? {}) : [],
  );
}
