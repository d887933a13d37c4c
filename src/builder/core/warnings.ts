/** The warnings of each document that a builder wrote. The command reads them, often from another copy of oasmith. */
import type { Finding } from '../../pipeline/findings.js';

const KEY = Symbol.for('oasmith.builder.warnings');

function warningsByDocument(): WeakMap<object, readonly Finding[]> {
  const shared = globalThis as { [KEY]?: WeakMap<object, readonly Finding[]> };
  shared[KEY] ??= new WeakMap();
  return shared[KEY];
}

export function recordWarnings(document: object, warnings: readonly Finding[]): void {
  warningsByDocument().set(document, warnings);
}

/** What the builder warned of while it wrote this document, or nothing if no builder wrote it. */
export function builderWarningsOf(document: object): readonly Finding[] | undefined {
  return warningsByDocument().get(document);
}
