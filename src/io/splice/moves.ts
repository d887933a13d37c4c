/** Finds the text of members that a transform has moved or renamed, by the origins that it noted. */
import { getOwn, isContainer, type JsonContainer, type JsonObject } from '../../document/json.js';
import { hasNotesOnMembers, movedFrom } from '../../document/notation.js';
import { splitPointer } from '../../document/pointer.js';
import type { Member, Span, Syntax } from '../syntax.js';
import { divideLines, type MemberLines } from './block-lines.js';
import type { Planned } from './plan.js';

/** A member of the source, and the collection that holds it there. */
export interface Origin {
  readonly holder: Span;
  readonly member: Member;
  readonly index: number;
}

export interface PlannedMove extends Planned {
  /** Set if its text is in another collection. */
  readonly origin?: Origin;
  /** For a member that continues none here: the index of the one whose place, and the comments above it, it takes. */
  readonly replaces?: number;
}

export class Moves {
  readonly #syntax: Syntax;
  readonly #text: string;
  readonly #movesAnchors: boolean;
  readonly #members = new Map<number, Map<string, Origin>>();
  readonly #lines = new Map<number, readonly MemberLines[]>();
  /** The members whose comments stay where they were, above what replaces them. */
  readonly #replaced = new Set<number>();
  /** The innermost collection that is being spliced. */
  #base: Span;

  constructor(syntax: Syntax, text: string, movesAnchors = true) {
    [this.#syntax, this.#text, this.#movesAnchors, this.#base] = [syntax, text, movesAnchors, syntax.root()];
  }

  within<Result>(span: Span, write: () => Result): Result {
    const outer = this.#base;
    this.#base = span;
    const result = write();
    this.#base = outer;
    return result;
  }

  find(container: JsonContainer, key: string | number): Origin | undefined {
    const origin = this.#trailTo(movedFrom(container, key)).at(-1);
    if (!origin || this.#movesAnchors) return origin;
    const { span } = origin.member;
    return span.anchor !== undefined || this.#syntax.yaml?.holdsAnchors(span) ? undefined : origin;
  }

  /** Corrects the plan for the collection that is being spliced. */
  *amend(plan: Iterable<Planned>, value: JsonContainer): Generator<PlannedMove> {
    const { id } = this.#base;
    const origins = new Map(Object.keys(value).map((key) => [key, this.find(value, key)]));
    const taken = new Set([...origins.values()].map((each) => each?.holder.id === id && each.index));
    let count = 0;
    for (const planned of plan) {
      const key = planned.key ?? String(count++);
      const origin = origins.get(key);
      if (origin?.holder.id === id) yield { ...planned, from: origin.index };
      else if (!origin && planned.from !== undefined && !taken.has(planned.from)) yield planned;
      else {
        const [first] = this.#trailTo(movedFrom(value, key) ?? firstOriginIn(planned.content.value));
        const isGone =
          first?.holder.id === id && !taken.has(first.index) && getOwn(value, first.member.key) === undefined;
        if (isGone) {
          taken.add(first.index);
          this.#replaced.add(first.member.start);
        }
        yield { ...planned, from: undefined, origin, replaces: isGone ? first.index : undefined };
      }
    }
  }

  /** The lines of a member of a block collection, with the comments above it that move along. */
  linesOf({ holder, member, index }: Origin): MemberLines {
    const from = holder.id === this.#syntax.root().id ? undefined : 0;
    const lines =
      this.#lines.get(holder.id) ??
      divideLines(this.#text, holder, this.#syntax.membersOf(holder), from).lines;
    this.#lines.set(holder.id, lines);
    const own = lines[index] as MemberLines;
    return this.#replaced.has(member.start) ? { ...own, comments: '' } : own;
  }

  /** The members along an origin's pointer. None if one is missing, or is behind an alias or a merge. */
  #trailTo(origin: string | undefined): Origin[] {
    if (origin === undefined) return [];
    const trail: Origin[] = [];
    let holder = origin.startsWith('.') ? this.#base : this.#syntax.root();
    for (const key of splitPointer(origin)) {
      const step =
        holder.kind === 'block' || holder.kind === 'flow' ? this.#membersOf(holder).get(key) : undefined;
      if (!step) return [];
      trail.push(step);
      holder = step.member.span;
    }
    return trail;
  }

  #membersOf(holder: Span): Map<string, Origin> {
    const members =
      this.#members.get(holder.id) ??
      new Map(this.#syntax.membersOf(holder).map((member, index) => [member.key, { holder, member, index }]));
    this.#members.set(holder.id, members);
    return members;
  }
}

/** The origin of the first member that has moved into a value, at any depth. */
export function firstOriginIn(value: unknown): string | undefined {
  if (!isContainer(value)) return undefined;
  const hasNotes = hasNotesOnMembers(value);
  for (const key in value) {
    const origin =
      (hasNotes ? movedFrom(value, key) : undefined) ?? firstOriginIn((value as JsonObject)[key]);
    if (origin !== undefined) return origin;
  }
  return undefined;
}

/** Indents each line but the first by more, or by less. */
export function shiftLines(text: string, by: number): string {
  if (by === 0) return text;
  if (by > 0) return text.replace(/[\r\n](?=[^\r\n])/g, `$&${' '.repeat(by)}`);
  return text.replace(new RegExp(`([\\r\\n]) {1,${-by}}`, 'g'), '$1');
}
