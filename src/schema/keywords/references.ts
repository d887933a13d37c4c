/** @see https://json-schema.org/draft/2020-12/json-schema-core#section-8.2.3 */
import { getOwn, type JsonObject } from '../../document/json.js';
import type { Located } from '../../document/pointer.js';
import type { Resolution, Resolver } from '../../references/resolver.js';
import { loopThroughAlternative, referenceLoop, unresolvedReference } from '../findings.js';
import packages from '../packages.cjs';
import { listedSubtypes } from '../parts.js';
import { addInPlace, type KeywordCheck, type Scope } from '../scope.js';

const META_SCHEMA = 'https://json-schema.org/draft/2020-12/schema';

function follow(keyword: '$ref' | '$dynamicRef'): KeywordCheck {
  return (scope, outcome, evaluator) => {
    const { dialect } = evaluator;
    const { resolver } = dialect;
    const ref = String(scope.schema[keyword]);
    const pointer = () => `${scope.schemaPointer}/${keyword}`;
    const resolution = resolveSchemaRef(ref, scope.schema, resolver);
    if (typeof resolution === 'string') {
      outcome.schemaFindings.push(unresolvedReference(resolution, ref, pointer()));
      return;
    }
    const target = keyword === '$ref' ? resolution : dynamicTarget(ref, resolution, scope, resolver);
    const loop = loopBackTo(target.value, scope);
    // The way back from a listed child to its parent ends there, as the parent's alternatives are then settled.
    const ends = loop?.some((schema, index) => listedSubtypes(schema, dialect).has(loop[index + 1]));
    if (!loop || ends) addInPlace(outcome, evaluator.apply(scope, target));
    else if (loop.some(({ oneOf, anyOf }) => oneOf ?? anyOf))
      outcome.schemaFindings.push(loopThroughAlternative(ref, pointer()));
    else outcome.schemaFindings.push(referenceLoop(ref, pointer()));
  };
}

/** Nothing is fetched, but JSON Schema's own schema is at hand, since Ajv ships it. */
function resolveSchemaRef(ref: string, from: JsonObject, resolver: Resolver): Resolution {
  const resolution = resolver.resolve(ref, from);
  if (resolution !== 'external' || !ref.startsWith(META_SCHEMA)) return resolution;
  for (const schema of packages.metaSchemas()) resolver.addSchema(schema);
  return resolver.resolve(ref, from);
}

/** A dynamic anchor gives way to the outermost one of its name on the way here. */
function dynamicTarget(ref: string, initial: Located, scope: Scope, resolver: Resolver): Located {
  const anchor = ref.split('#')[1];
  if (anchor === undefined || getOwn(initial.value, '$dynamicAnchor') !== anchor) return initial;
  let target = initial;
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
    target = resolver.resourceOf(outer.schema).dynamicAnchors.get(anchor) ?? target;
  }
  return target;
}

/** Meeting a schema again without having stepped into the value would never end. This lists those in between. */
function loopBackTo(schema: unknown, scope: Scope): JsonObject[] | undefined {
  if (scope.schema === schema) return [scope.schema];
  const { parent } = scope;
  return parent && parent.value === scope.value
    ? loopBackTo(schema, parent)?.concat(scope.schema)
    : undefined;
}

export const REFERENCE_KEYWORDS: Record<string, KeywordCheck> = {
  $ref: follow('$ref'),
  $dynamicRef: follow('$dynamicRef'),
};
