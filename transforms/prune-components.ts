import {
  type Component,
  componentPointer,
  enclosingComponent,
  listComponents,
} from '../src/document/components.js';
import { describeValue } from '../src/document/describe.js';
import { addTo } from '../src/document/groups.js';
import { asObject } from '../src/document/json.js';
import { nameMatcher } from '../src/document/names.js';
import { didYouMean } from '../src/document/nearest-name.js';
import { COMPONENT_SECTIONS, isComponentKind } from '../src/document/nodes.js';
import { joinPointer, parentPointer, refToPointer } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { walk } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { type Finding, warningAt } from '../src/pipeline/findings.js';
import { STRINGS } from '../src/pipeline/options.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { discriminatorsOf, listDiscriminators } from '../src/references/discriminators.js';
import { listReferences } from '../src/references/list.js';
import { removeAll } from '../src/remove/tidy.js';
import { listUnreadableFields, warnOfUnreadable } from '../src/remove/unreadable.js';
import { UNQUOTED_REF_HINT } from '../src/schema/findings.js';
import { dialectOf } from '../src/schema/parts.js';

export interface PruneComponentsOptions {
  /** Components that stay, with all they use: `User`, `schemas/User` or its `$ref`. `*` stands for any text. */
  keep?: readonly string[];
}

/** Stands for all that is not a component. */
const API = '';

/**
 * Removes the components that the API does not use, directly or through others.
 * @example pruneComponents({ keep: ['schemas/*Event'] })(document);
 */
export const pruneComponents = defineTransform<PruneComponentsOptions>({
  name: 'pruneComponents',
  options: {
    keep: { ...STRINGS, description: 'Components that stay: User or schemas/User. * stands for any text.' },
  },
  apply: (document, { keep = [] }, context) => {
    const components = listComponents(document);
    const dependencies = findDependencies(document, components);
    const used = new Set([API, ...findKept(keep, components, context)]);
    const addDependencies = () => {
      for (const pointer of used) for (const each of dependencies.get(pointer) ?? []) used.add(each);
    };
    const listUnused = () => components.map(({ pointer }) => pointer).filter((pointer) => !used.has(pointer));
    addDependencies();
    if (listUnused().length === 0) return document;

    // What cannot be read may use any component of some sections, and those may hold more that cannot be read.
    const unreadable = new Set(findUnreadable(document));
    const isUsed = ({ pointer }: Finding) => used.has(ownerOf(pointer, dependencies));
    for (let size = 0; size < used.size; addDependencies()) {
      size = used.size;
      for (const part of [...unreadable].filter(({ finding }) => isUsed(finding))) {
        unreadable.delete(part);
        context.report(part.finding);
        for (const section of part.sections) used.add(`/components/${section}`);
      }
    }
    return removeAll(document, new Set(listUnused()));
  },
});

/** For the API and for each component, the pointers of what must stay if it does. */
function findDependencies(
  document: OpenApiDocument,
  components: readonly Component[],
): Map<string, string[]> {
  const dependencies = new Map<string, string[]>(components.map(({ pointer }) => [pointer, []]));
  const add = (from: string, target: string) => addTo(dependencies, ownerOf(from, dependencies), target);
  // A pointer with a typo at its end still shows which component is meant.
  for (const { pointer, target, text } of listReferences(document))
    add(pointer, enclosingComponent(target ?? refToPointer(text) ?? API));
  // Nothing refers to a schema that extends one with a discriminator: a payload names it.
  const dialect = dialectOf(document);
  for (const { pointer, base } of listDiscriminators(document, dialect)) {
    for (const name of discriminatorsOf(dialect).namesExtending(base))
      add(pointer, componentPointer('schemas', name));
  }
  // A reference to a whole section needs all that is in it.
  for (const { pointer } of components) addTo(dependencies, parentPointer(pointer), pointer);
  return dependencies;
}

function ownerOf(pointer: string, dependencies: ReadonlyMap<string, unknown>): string {
  return dependencies.has(enclosingComponent(pointer)) ? enclosingComponent(pointer) : API;
}

/** Each place that may use components without showing which, and the sections that those would be in. */
function findUnreadable(document: OpenApiDocument): { finding: Finding; sections: string[] }[] {
  const found = listUnreadableFields(document).map((field) => {
    // References in an unknown field are followed, but schemes are used by name.
    const sections = field.field === '$ref' ? ['securitySchemes', 'pathItems'] : ['securitySchemes'];
    return { finding: warnOfUnreadable(field, `no ${sections.join(' or ')} were pruned`), sections };
  });
  const check = (reference: unknown, pointer: () => string, section: string) => {
    if (reference === undefined || typeof reference === 'string') return;
    const message = `This reference is ${describeValue(reference)} and could mean any of the ${section}, so none were pruned.`;
    found.push({
      finding: warningAt(pointer(), 'malformed-document', message, UNQUOTED_REF_HINT),
      sections: [section],
    });
  };
  walk(document, {
    any(node) {
      const { kind, value } = node;
      if (kind === 'Discriminator') {
        check(value.defaultMapping, () => `${node.pointer}/defaultMapping`, 'schemas');
        for (const [tag, target] of Object.entries(asObject(value.mapping)))
          check(target, () => joinPointer(node.pointer, 'mapping', tag), 'schemas');
      } else if (isComponentKind(kind) && kind !== 'PathItem')
        check(value.$ref, () => `${node.pointer}/$ref`, COMPONENT_SECTIONS[kind]);
    },
  });
  return found;
}

function findKept(
  keep: readonly string[],
  components: readonly Component[],
  context: TransformContext,
): string[] {
  const byName = new Map<string, string[]>();
  for (const { section, name, pointer } of keep.length > 0 ? components : []) {
    for (const each of [name, `${section}/${name}`]) addTo(byName, each, pointer);
  }
  const plain = [...byName.keys()].filter((name) => !name.includes('/'));
  const withSection = [...byName.keys()].filter((name) => name.includes('/'));
  return keep.flatMap((pattern) => {
    const wanted = pattern.replace(/^#?\/?components\//, '');
    const known = wanted.includes('/') ? withSection : plain;
    const names = wanted.includes('*') ? known.filter(nameMatcher(wanted)) : [wanted];
    const kept = names.flatMap((name) => byName.get(name) ?? []);
    if (kept.length === 0) {
      const message = `"${pattern}" in keep matches no component.`;
      context.report({
        ...warningAt('/components', 'unmatched-name', message, didYouMean(wanted, known)),
        option: '/keep',
      });
    }
    return kept;
  });
}
