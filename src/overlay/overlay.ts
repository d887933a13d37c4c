/** Overlay documents, versions 1.0 and 1.1, and what makes one valid. */
import { messageOf, quote } from '../document/describe.js';
import { canonicalJson } from '../document/equal.js';
import { getOwn, type JsonObject } from '../document/json.js';
import type { Extensible } from '../document/types.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import { closedObject } from '../pipeline/options.js';
import { checkAgainstSchema } from '../schema/checker.js';
import { compileJsonPath } from './json-path.js';

/** A list of changes to an OpenAPI document. */
export interface Overlay extends Extensible {
  /** `1.0.x` or `1.1.x`. */
  overlay: string;
  info: Extensible & { title: string; version: string; description?: string };
  /** The document that it was written for. oasmith does not read it. */
  extends?: string;
  actions: OverlayAction[];
}

export interface OverlayAction extends Extensible {
  /** A JSONPath query. */
  target: string;
  description?: string;
  /** Merged into objects, appended to arrays, or put in place of other values. */
  update?: unknown;
  /** From 1.1: a JSONPath query for one value of the document, to use as the update. */
  copy?: string;
  remove?: boolean;
}

const TEXT = { type: 'string' };

export function isFirstVersion(overlay: object): boolean {
  return String(getOwn(overlay, 'overlay')).startsWith('1.0');
}

/** What is wrong with an overlay. Pointers lead into it. */
export function checkOverlay(overlay: object): Finding[] {
  const faults = checkAgainstSchema(overlay, overlaySchema(isFirstVersion(overlay)));
  if (faults.length > 0) {
    return faults.map(({ pointer, message, hint }) => errorAt(pointer, 'invalid-overlay', message, hint));
  }
  const { actions } = overlay as Overlay;
  return [...findBadQueries(actions), ...findRepeats(actions)];
}

function overlaySchema(isFirst: boolean): JsonObject {
  const extensible = (properties: JsonObject, required: string[]) => ({
    ...closedObject(properties, required),
    patternProperties: { '^x-': true },
  });
  const action = { target: TEXT, description: TEXT, update: true, remove: { type: 'boolean' } };
  const info = { title: TEXT, version: TEXT };
  return extensible(
    {
      overlay: { ...TEXT, pattern: '^1\\.[01]\\.\\d+$' },
      info: extensible(isFirst ? info : { ...info, description: TEXT }, ['title', 'version']),
      extends: TEXT,
      actions: {
        type: 'array',
        minItems: 1,
        items: extensible(isFirst ? action : { ...action, copy: TEXT }, ['target']),
      },
    },
    ['overlay', 'info', 'actions'],
  );
}

function* findBadQueries(actions: readonly OverlayAction[]): Generator<Finding> {
  for (const [index, action] of actions.entries()) {
    for (const field of ['target', 'copy'] as const) {
      try {
        compileJsonPath(action[field] ?? '$');
      } catch (error) {
        const message = `${quote(action[field])} is not a JSONPath query: ${messageOf(error)}.`;
        yield errorAt(`/actions/${index}/${field}`, 'invalid-overlay', message);
      }
    }
  }
}

function* findRepeats(actions: readonly OverlayAction[]): Generator<Finding> {
  const seen = new Set<string>();
  for (const [index, text] of actions.map(canonicalJson).entries()) {
    if (seen.has(text)) {
      const hint = 'Actions must be unique: remove it, or give it a description of its own.';
      yield errorAt(`/actions/${index}`, 'invalid-overlay', 'This action repeats an earlier one.', hint);
    }
    seen.add(text);
  }
}
