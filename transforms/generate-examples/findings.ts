import { addTo } from '../../src/document/groups.js';
import { didYouMean } from '../../src/document/nearest-name.js';
import { joinPointer } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { type Node, walk } from '../../src/document/walk.js';
import { OPT_OUT } from '../../src/examples/status.js';
import { type Finding, warningAt } from '../../src/pipeline/findings.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import type { Checker } from '../../src/schema/checker.js';

export function ungenerated(pointer: string, subject: string, reason: string): Finding {
  // A written example would be refused for the same reason.
  const hint = reason.includes('exactly one alternative')
    ? 'Make the branches differ: run pinDiscriminators first if they have a discriminator, or use "anyOf".'
    : `Write one yourself, or exempt it with "${OPT_OUT}: <reason>".`;
  return warningAt(
    pointer,
    'ungenerated-example',
    `No example was generated for ${subject}. ${reason}`,
    hint,
  );
}

/** Warns of each entry of `values` that names no property, or fits none of that name. */
export function reportUnusedValues(
  values: Record<string, unknown>,
  document: OpenApiDocument,
  checker: Checker,
  { report }: TransformContext,
): void {
  if (Object.keys(values).length === 0) return;
  const properties = new Map<string, Node[]>();
  walk(document, {
    Schema: (node) => node.field === 'properties' && addTo(properties, String(node.key), node),
  });
  const names = [...properties.keys()];
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const option = joinPointer('/values', name);
    const check = (schema: Node) => checker.check(schema, { value, direction: 'either' });
    const schemas = properties.get(name) ?? [];
    const [first] = schemas;
    if (!first) {
      report({
        ...warningAt('', 'unmatched-name', `No property is named "${name}".`, didYouMean(name, names)),
        option,
      });
    } else if (schemas.every((schema) => check(schema).status === 'invalid')) {
      const message = `The value for "${name}" fits no property of that name. ${check(first).violations[0]?.message}`;
      report({ ...warningAt(first.pointer, 'invalid-example', message), option });
    }
  }
}
