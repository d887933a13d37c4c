import { joinPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import type { Node } from '../document/walk.js';

/** Something that a conversion dropped, or whose meaning it changed. */
export interface Loss {
  /** Where it was before the conversion. */
  readonly pointer: string;
  readonly message: string;
}

/**
 * What a loss does: `widens` lets a schema admit more values, `drops` removes information,
 * and `abridges` says the same thing in less detail.
 */
type Effect = 'widens' | 'drops' | 'abridges';

/** Reports a loss at a field, or a path of fields, of the object that is being converted. */
export type Lose = (field: string | readonly string[], message: string, effect?: Effect) => void;

/** What a rule that converts one object to an earlier version is given. */
export interface Downgrade {
  readonly node: Node;
  readonly to: Version;
  readonly document: OpenApiDocument;
  readonly lose: Lose;
}

/** Collects the losses of the object at `pointer`. */
export function loseAt(losses: Loss[], pointer: string): Lose {
  return (field, message) => losses.push({ pointer: joinPointer(pointer, ...[field].flat()), message });
}
