import type { Member, Span, Syntax } from './syntax.js';

interface Members {
  readonly byKey: Map<string, Member>;
  readonly merge?: Member;
}

/** Finds the members along a path as far as it exists, through aliases and merges. */
export function createMemberFinder(syntax: Syntax): (keys: readonly string[]) => Member[] {
  const indexes = new Map<number, Members>();
  const resolve = (span: Span) => (span.kind === 'alias' && syntax.yaml ? syntax.yaml.targetOf(span) : span);

  function indexOf(span: Span): Members {
    let index = indexes.get(span.id);
    if (!index) {
      const members = syntax.membersOf(span);
      const byKey = new Map(members.filter(({ isMerge }) => !isMerge).map((member) => [member.key, member]));
      index = { byKey, merge: members.find(({ isMerge }) => isMerge) };
      indexes.set(span.id, index);
    }
    return index;
  }

  function find(span: Span, key: string): Member | undefined {
    const { byKey, merge } = indexOf(resolve(span));
    if (byKey.has(key) || !merge) return byKey.get(key);
    const merged = resolve(merge.span);
    if (!Array.isArray(merged.value)) return find(merged, key);
    for (const item of indexOf(merged).byKey.values()) {
      const member = find(item.span, key);
      if (member) return member;
    }
    return undefined;
  }

  return (keys) => {
    const trail: Member[] = [];
    for (const key of keys) {
      const member = find(trail.at(-1)?.span ?? syntax.root(), key);
      if (!member) break;
      trail.push(member);
    }
    return trail;
  };
}

/** The offset of the key or item at a path, or of its nearest ancestor that exists. */
export function createLocator(syntax: Syntax): (keys: readonly string[]) => number {
  const trailTo = createMemberFinder(syntax);
  return (keys) => {
    const member = trailTo(keys).at(-1);
    if (!member) return syntax.root().start;
    return member.keySpan ? member.start : member.span.start;
  };
}
