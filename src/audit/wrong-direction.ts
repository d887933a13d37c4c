/** Finds examples that show a `writeOnly` property in a response, or a `readOnly` one in a request. */
import { joinWords, quote } from '../document/describe.js';
import { asObject, isContainer } from '../document/json.js';
import { splitPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Node } from '../document/walk.js';
import type { Match } from '../examples/check-example.js';
import { createOneWayFinder, examplesOf, FORBIDDEN_FLAG, findOneWayProperties } from '../examples/one-way.js';
import { hasExampleField } from '../examples/sites.js';
import { holdsExample } from '../examples/status.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { dereference } from '../references/resolve.js';
import type { Checker } from '../schema/checker.js';
import { partsOf, somePart } from '../schema/parts.js';
import { type Direction, writtenAt } from '../schema/scope.js';

const nameAt = (pointer: string) => quote(splitPointer(pointer).at(-1));

/** The directions for which some schema has the flag. In most documents there is nothing to search for. */
export function restrictedDirections(nodes: readonly Node[]): Direction[] {
  return (['request', 'response'] as const).filter((direction) =>
    nodes.some(({ kind, value }) => kind === 'Schema' && value[FORBIDDEN_FLAG[direction]] === true),
  );
}

/** In an example of a body or parameter. */
export function findWrongDirection(match: Match, direction: Direction, checker: Checker): Finding[] {
  const flag = FORBIDDEN_FLAG[direction];
  const hint = `Take it out of the example, or remove "${flag}" from its schema.`;
  return findOneWayProperties(match.value, [match.schema], direction, checker).map((pointer) => {
    const message = `The property ${nameAt(pointer)} is ${flag}, and this example shows it in a ${direction}.`;
    return warningAt(
      match.isText ? match.pointer : match.pointer + pointer,
      'wrong-direction',
      message,
      hint,
    );
  });
}

/** In a schema's example, where a body has none of its own: renderers print that one as it is. */
export function findWrongDirectionInBodies(
  document: OpenApiDocument,
  nodes: readonly Node[],
  directions: readonly Direction[],
  checker: Checker,
): Finding[] {
  // Following each body to all that it shows is slow, and needless unless some schema's example has such a property.
  const affected = directions.filter((direction) =>
    nodes.some((node) => showsOneWay(node, direction, checker)),
  );
  if (affected.length === 0) return [];
  const findSchema = createOneWayFinder(checker);
  const findings: Finding[] = [];
  let schemaNodes: Map<unknown, Node> | undefined;

  for (const node of nodes) {
    if (node.kind !== 'MediaType') continue;
    const bodyKind = node.parent?.kind;
    const direction = bodyKind === 'Response' ? 'response' : bodyKind === 'RequestBody' && 'request';
    if (!direction || !affected.includes(direction)) continue;
    const body = asObject(dereference(document, node.value)?.value);
    const schema =
      !holdsExample(body, checker.dialect) && findSchema(body.schema ?? body.itemSchema, direction);
    if (!schema) continue;
    schemaNodes ??= new Map(
      nodes.filter((each) => hasExampleField(each.value)).map((each) => [each.value, each]),
    );
    const pointers = examplesOf(schema).flatMap((value) =>
      findOneWayProperties(value, [schema], direction, checker),
    );
    const names = [...new Set(pointers.map(nameAt))];
    const shown = names.length > 0 ? joinWords(names, 'and') : 'a property';
    const message = `This ${direction} has no example of its own, and its schema's shows what is ${FORBIDDEN_FLAG[direction]}: ${shown}.`;
    const place = schemaNodes.get(schema)?.pointer;
    const hint = `Renderers print a schema's example as it is. Give this body its own${place ? `, or change the one at ${writtenAt(place, checker.dialect)}` : ''}.`;
    findings.push(warningAt(node.pointer, 'wrong-direction', message, hint));
  }
  return findings;
}

const hasContainerExample = somePart((part) => examplesOf(part).some(isContainer));

function showsOneWay({ kind, value: schema }: Node, direction: Direction, checker: Checker): boolean {
  if (kind !== 'Schema') return false;
  // The example may be on one part of a composition, and the flag on another.
  const isComposition =
    schema.allOf !== undefined || (schema.$ref !== undefined && Object.keys(schema).length > 1);
  if (!isComposition && !isContainer(schema.example ?? schema.examples)) return false;
  if (isComposition && !hasContainerExample(schema, checker.dialect)) return false;
  return (isComposition ? partsOf(schema, checker.dialect) : [schema])
    .flatMap(examplesOf)
    .some((value) => findOneWayProperties(value, [schema], direction, checker).length > 0);
}
