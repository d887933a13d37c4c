import memoize from 'lodash-es/memoize.js';
import { addTo } from '../../document/groups.js';
import { asStrings, getOwn, isObject, type JsonObject } from '../../document/json.js';
import { nearestName } from '../../document/nearest-name.js';
import type { Node } from '../../document/walk.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import {
  partsOf,
  possibleParts,
  propertyNamesOf,
  referencedSchema,
  schemasForKey,
} from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';

/** The keywords whose schemas apply to the same value as the schema around them. */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas'];

/** Finds the names in a schema's `required` that neither it nor anything composed with it declares. */
export function createRequiredCheck(schemas: readonly Node[], dialect: Dialect): (node: Node) => Finding[] {
  let referrers: Map<unknown, Node[]> | undefined;
  const known = new Map<JsonObject, readonly JsonObject[]>();

  function referrersOf(schema: JsonObject): Node[] {
    if (!referrers) {
      referrers = new Map();
      for (const node of schemas) addTo(referrers, referencedSchema(node.value, dialect), node);
    }
    return referrers.get(schema) ?? [];
  }

  /** All that may apply to a value along with this schema, wherever it is used. */
  function composedWith(start: Node): readonly JsonObject[] {
    const earlier = known.get(start.value);
    if (earlier) return earlier;
    known.set(start.value, []);
    const nodes = new Set([start]);
    const siblings: unknown[] = [];
    for (const node of nodes) {
      const { parent, field = '', key = 0 } = node;
      for (const referrer of referrersOf(node.value)) nodes.add(referrer);
      if (parent?.kind !== 'Schema') continue;
      if (IN_PLACE.includes(field)) nodes.add(parent);
      // One part of a composition may require of a property what another part declares for it.
      else if (field === 'properties' || field === 'items')
        siblings.push(...schemasForKey(composedWith(parent), key, dialect));
    }
    const parts = possibleParts([...[...nodes].map(({ value }) => value), ...siblings], dialect);
    known.set(start.value, parts);
    return parts;
  }

  const mayDeclare = (part: JsonObject, name: string) =>
    getOwn(part.properties, name) !== undefined ||
    Object.keys(part.patternProperties ?? {}).some((pattern) => dialect.patterns(pattern, name) !== false) ||
    // A map describes any key, and nothing is known of a schema in another document.
    isObject(part.additionalProperties) ||
    (part.$ref !== undefined && referencedSchema(part, dialect) === undefined);

  const declaredBy = memoize((schema: JsonObject) =>
    partsOf(schema, dialect).flatMap((part) => propertyNamesOf(part, dialect)),
  );

  return (node) =>
    asStrings(node.value.required).flatMap((name, index) => {
      const isIn = (parts: readonly JsonObject[]) => parts.some((part) => mayDeclare(part, name));
      const outermost = IN_PLACE.includes(node.field ?? '') ? (node.parent ?? node) : node;
      if (isIn([node.value]) || isIn(partsOf(outermost.value, dialect)) || isIn(composedWith(node)))
        return [];
      // Where no property is declared at all, the object is free-form and no name can be a typo.
      if (!composedWith(node).some((part) => propertyNamesOf(part, dialect).length > 0)) return [];
      const nearest = nearestName(name, declaredBy(outermost.value));
      const message = `"${name}" is required, and no property of that name is declared.`;
      return warningAt(
        `${node.pointer}/required/${index}`,
        'suspect-schema',
        message,
        nearest && `Did you mean "${nearest}"?`,
      );
    });
}
