/** Finds dangling references and broken schemas, whether or not an example reaches them. */
import { isContainer, type JsonObject } from '../document/json.js';
import { didYouMean } from '../document/names.js';
import { isComponentKind, slotOf } from '../document/nodes.js';
import { joinPointer, parentPointer, refToPointer, splitPointer, valueAt } from '../document/pointer.js';
import { isReference, type Located } from '../document/references.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import { errorAt, type Finding, warningAt } from '../pipeline/findings.js';
import { resolveSchemaRef } from '../schema/keywords/references.js';
import { loopObstacle, referenceObstacle } from '../schema/obstacles.js';
import { isBareReference } from '../schema/parts.js';
import type { Dialect, Obstacle } from '../schema/scope.js';
import { brokenKeyword, isSchema, notASchema } from '../schema/well-formed.js';

export function obstacleFinding({ pointer, code, message, hint }: Obstacle): Finding {
  return (code === 'unchecked-example' ? warningAt : errorAt)(pointer, code, message, hint);
}

export function findBrokenParts(document: OpenApiDocument, nodes: readonly Node[], dialect: Dialect) {
  const obstacles: Obstacle[] = [];
  const followed = new Set<unknown>();
  const inLoops = new Set<string>();

  function follow(start: Located): void {
    const trail: string[] = [];
    let link = start;
    while (isReference(link.value)) {
      const { $ref } = link.value;
      const pointer = `${link.pointer}/$ref`;
      if (followed.has(link.value)) {
        if (!trail.includes(pointer)) return;
        for (const member of trail.slice(trail.indexOf(pointer))) inLoops.add(member);
        obstacles.push(loopObstacle($ref, pointer));
        return;
      }
      followed.add(link.value);
      trail.push(pointer);
      const target = resolveSchemaRef($ref, link.value, dialect.resolver);
      if (target === 'dangling') {
        obstacles.push({ ...referenceObstacle(target, $ref, pointer), hint: nearestTarget($ref, document) });
      }
      if (typeof target === 'string') return;
      link = target;
    }
  }

  for (const node of nodes) {
    if (isComponentKind(node.kind) && isReference(node.value)) follow(node);
    if (node.kind === 'Schema' && isBareReference(node.value, dialect)) continue;
    if (node.kind === 'Schema') obstacles.push(...brokenKeywords(node, dialect));
    obstacles.push(...nonSchemas(node));
  }
  return {
    findings: obstacles.map(obstacleFinding),
    /** A loop is reported once, wherever an example enters it. */
    explains: (finding: Finding) => finding.code === 'ref-loop' && inLoops.has(finding.pointer),
  };
}

function brokenKeywords({ value, pointer }: Node, { isLegacy }: Dialect): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const keyword of Object.keys(value)) {
    const obstacle = brokenKeyword(keyword, value[keyword], pointer, isLegacy);
    if (obstacle) obstacles.push(obstacle);
  }
  return obstacles;
}

/** Values that stand where a schema belongs. The walk passes over them, as they are no nodes. */
function nonSchemas({ kind, value, pointer }: Node): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const field of Object.keys(value)) {
    const slot = slotOf(kind, field);
    const content = value[field];
    if (slot?.kind !== 'Schema' || content === undefined) continue;
    if (slot.holds === 'one') {
      if (kind !== 'Schema' && !isSchema(content))
        obstacles.push(notASchema(content, joinPointer(pointer, field)));
    } else if (isContainer(content) && Array.isArray(content) === (slot.holds === 'list')) {
      for (const key of Object.keys(content)) {
        const child = (content as JsonObject)[key];
        if (child !== undefined && !isSchema(child))
          obstacles.push(notASchema(child, joinPointer(pointer, field, key)));
      }
    }
  }
  return obstacles;
}

function nearestTarget(ref: string, document: OpenApiDocument): string | undefined {
  const pointer = refToPointer(ref) ?? '';
  return didYouMean(
    splitPointer(pointer).at(-1) ?? '',
    pointer ? Object.keys(valueAt(document, parentPointer(pointer)) ?? {}) : [],
  );
}
