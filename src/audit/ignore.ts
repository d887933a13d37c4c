import { componentAt } from '../document/components.js';
import { didYouMean, nameMatcher, pathMatcher } from '../document/names.js';
import type { Node } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';

interface IgnoreList {
  has(pointer: string): boolean;
  /** A warning for each glob that nothing asked about so far has matched. */
  unmatched(): Finding[];
}

export function createIgnoreList(globs: readonly string[], nodes: readonly Node[]): IgnoreList {
  const rules = globs.map((glob) => ({ glob, matches: matcherFor(glob), isUsed: false }));
  return {
    has(pointer) {
      let isIgnored = false;
      for (const rule of rules) {
        if (rule.matches(pointer)) isIgnored = rule.isUsed = true;
      }
      return isIgnored;
    },
    unmatched: () =>
      rules
        .filter((rule) => !rule.isUsed)
        .map(({ glob }) => {
          const names = nodes
            .filter((node) => node.parent?.kind === 'Components')
            .map((node) => String(node.key));
          const hint = isPointerGlob(glob)
            ? 'In a pointer, the path /users is written ~1users.'
            : didYouMean(glob, names);
          return warningAt('', 'unmatched-name', `"${glob}" in the ignore list matches nothing.`, hint);
        }),
  };
}

function isPointerGlob(glob: string): boolean {
  return /^(#?\/|\*\*\/)/.test(glob);
}

function matcherFor(glob: string): (pointer: string) => boolean {
  if (isPointerGlob(glob)) return pathMatcher(`${glob.replace(/^#/, '')}/**`);
  const matchesName = nameMatcher(glob);
  return (pointer) => {
    const component = pointer.startsWith('/components/') ? componentAt(pointer) : undefined;
    return component !== undefined && matchesName(component.name);
  };
}
