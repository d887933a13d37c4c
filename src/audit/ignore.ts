import { componentAt } from '../document/components.js';
import { addTo } from '../document/groups.js';
import { nameMatcher, pathMatcher } from '../document/names.js';
import { didYouMean } from '../document/nearest-name.js';
import { ancestorsOf } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';

export function createIgnoreList(globs: readonly string[], nodes: readonly Node[]) {
  const unused = new Set(globs);
  // A list may name thousands of components or pointers, so only its patterns are tried one by one.
  const patterns: { glob: string; matches: ReturnType<typeof matcherFor> }[] = [];
  const exact = new Map<string, string[]>();
  for (const glob of globs) {
    if (glob.includes('*')) patterns.push({ glob, matches: matcherFor(glob) });
    else addTo(exact, isPointerGlob(glob) ? glob.replace(/^#/, '') : `name ${glob}`, glob);
  }

  function has(pointer: string): boolean {
    if (globs.length === 0) return false;
    const name = pointer.startsWith('/components/') ? componentAt(pointer)?.name : undefined;
    const keys = [...ancestorsOf(pointer), ...(name === undefined ? [] : [`name ${name}`])];
    const matching = [
      ...keys.flatMap((key) => exact.get(key) ?? []),
      ...patterns.filter(({ matches }) => matches(pointer, name)).map(({ glob }) => glob),
    ];
    for (const glob of matching) unused.delete(glob);
    return matching.length > 0;
  }

  return {
    has,
    /** The nodes that are not ignored. Most lie where no glob can lead, and need no pointer. */
    keptNodes(): readonly Node[] {
      if (globs.length === 0) return nodes;
      const leadsAnywhere = patterns.some(({ glob }) => isPointerGlob(glob));
      const onTheWay = new Set(['', '/components', ...[...exact.keys()].flatMap(ancestorsOf)]);
      const outOfReach = new Set<Node | undefined>();
      return nodes.filter((node) => {
        const isOutOfReach = outOfReach.has(node.parent);
        if (!isOutOfReach && has(node.pointer)) return false;
        if (isOutOfReach || !(leadsAnywhere || onTheWay.has(node.pointer))) outOfReach.add(node);
        return true;
      });
    },
    /** A warning for each glob that nothing asked about so far has matched. */
    unmatched(): Finding[] {
      const components = unused.size > 0 ? nodes.filter((node) => node.parent?.kind === 'Components') : [];
      const names = components.map((node) => String(node.key));
      return [...unused].map((glob) => {
        const hint = isPointerGlob(glob)
          ? 'In a pointer, the path /users is written ~1users.'
          : didYouMean(glob, names);
        return warningAt('', 'unmatched-name', `"${glob}" in the ignore list matches nothing.`, hint);
      });
    },
  };
}

function isPointerGlob(glob: string): boolean {
  return /^(#?\/|\*\*\/)/.test(glob);
}

function matcherFor(glob: string): (pointer: string, name: string | undefined) => boolean {
  if (isPointerGlob(glob)) return pathMatcher(`${glob.replace(/^#/, '')}/**`);
  const matchesName = nameMatcher(glob);
  return (_, name) => name !== undefined && matchesName(name);
}
