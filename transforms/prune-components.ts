import {
  type Component,
  componentPointer,
  enclosingComponent,
  listComponents,
} from '../src/document/components.js';
import { addTo } from '../src/document/groups.js';
import { didYouMean, nameMatcher } from '../src/document/names.js';
import { parentPointer, refToPointer } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { walk } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { warningAt } from '../src/pipeline/findings.js';
import { STRINGS } from '../src/pipeline/options.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { listReferences } from '../src/references/list.js';
import { removeAll } from '../src/remove/tidy.js';
import { dialectOf } from '../src/schema/parts.js';
import { findHeirs } from '../src/schema/subtypes.js';

export interface PruneComponentsOptions {
  /** Components that stay, with all they use: `User`, `schemas/User` or its `$ref`. `*` stands for any text. */
  keep?: readonly string[];
}

/** Stands for all that is not a component. */
const API = '';

/** Removes the components that the API does not use, directly or through others. */
export const pruneComponents = defineTransform<PruneComponentsOptions>({
  name: 'pruneComponents',
  options: {
    keep: { ...STRINGS, description: 'Components that stay: User or schemas/User. * stands for any text.' },
  },
  apply: (document, { keep = [] }, context) => {
    const components = listComponents(document);
    const needs = findNeeds(document, components);
    const used = new Set([API, ...keep.flatMap((name) => findKept(name, components, context))]);
    for (const user of used) for (const needed of needs.get(user) ?? []) used.add(needed);
    const unused = components.map(({ pointer }) => pointer).filter((pointer) => !used.has(pointer));
    return removeAll(document, new Set(unused));
  },
});

/** For the API and for each component, the pointers of what must stay if it does. */
function findNeeds(document: OpenApiDocument, components: readonly Component[]): Map<string, string[]> {
  const needs = new Map<string, string[]>();
  const known = new Set(components.map(({ pointer }) => pointer));
  const ownerOf = (pointer: string) =>
    known.has(enclosingComponent(pointer)) ? enclosingComponent(pointer) : API;

  for (const { pointer, target, text } of listReferences(document)) {
    // A pointer with a typo at its end still shows which component is meant.
    addTo(needs, ownerOf(pointer), enclosingComponent(target ?? refToPointer(text) ?? API));
  }
  // A reference to a whole section needs all that is in it.
  for (const pointer of known) addTo(needs, parentPointer(pointer), pointer);

  const heirs = findHeirs(document, dialectOf(document));
  if (heirs.size === 0) return needs;
  walk(document, {
    Schema({ value, pointer }) {
      for (const name of heirs.get(value) ?? [])
        addTo(needs, ownerOf(pointer), componentPointer('schemas', name));
    },
  });
  return needs;
}

function findKept(pattern: string, components: readonly Component[], context: TransformContext): string[] {
  const wanted = pattern.replace(/^#?\/?components\//, '');
  const nameOf = ({ section, name }: Component) => (wanted.includes('/') ? `${section}/${name}` : name);
  const matches = nameMatcher(wanted);
  const kept = components.filter((component) => matches(nameOf(component)));
  if (kept.length === 0) {
    const message = `"${pattern}" in keep matches no component.`;
    const hint = didYouMean(wanted, components.map(nameOf));
    context.report({ ...warningAt('/components', 'unmatched-name', message, hint), option: '/keep' });
  }
  return kept.map(({ pointer }) => pointer);
}
