/**
 * Overlay documents, versions 1.0 to 1.2, and what makes one valid.
 * @see https://spec.openapis.org/overlay/v1.2.0.html
 */

import { messageOf, quote } from '../document/describe.js';
import { canonicalJson } from '../document/equal.js';
import type { JsonObject } from '../document/json.js';
import { didYouMean } from '../document/nearest-name.js';
import { joinPointer, parentPointer, refToPointer, valueAt } from '../document/pointer.js';
import type { Extensible } from '../document/types.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import { closedObject } from '../pipeline/options.js';
import { checkAgainstSchema } from '../schema/checker.js';
import { compileJsonPath } from './json-path.js';

/** A list of changes to an OpenAPI document. */
export interface Overlay extends Extensible {
  /** `1.0.x`, `1.1.x` or `1.2.x`. */
  overlay: string;
  /** From 1.2: the overlay's own URI. */
  $self?: string;
  info: Extensible & { title: string; version: string; description?: string };
  /** The document that it was written for. oasmith does not read it. */
  extends?: string;
  actions: OverlayAction[];
  /** From 1.2. */
  components?: Extensible & { actions?: Record<string, ReusableAction> };
}

/** An action without its target, which each reference to it gives. */
interface ReusableAction extends Extensible {
  description?: string;
  fields?: Omit<OverlayAction, 'target' | '$ref'>;
}

export interface OverlayAction extends Extensible {
  /** A JSONPath query. */
  target: string;
  /** From 1.2: `#/components/actions/<name>`, in place of `update`, `copy` and `remove`. */
  $ref?: string;
  description?: string;
  /** Merged into objects, appended to arrays, or put in place of other values. */
  update?: unknown;
  /** From 1.1: a JSONPath query for one value of the document, to use as the update. */
  copy?: string;
  remove?: boolean;
}

const TEXT = { type: 'string' };

export function isFirstVersion({ overlay }: Overlay): boolean {
  return overlay.startsWith('1.0');
}

export function reusableActionOf(ref: string, overlay: Overlay): ReusableAction | undefined {
  const pointer = refToPointer(ref) ?? '';
  return parentPointer(pointer) === '/components/actions'
    ? (valueAt(overlay, pointer) as ReusableAction)
    : undefined;
}

/** What is wrong with an overlay. Pointers lead into it. */
export function checkOverlay(overlay: Overlay): Finding[] {
  const violations = checkAgainstSchema(overlay, overlaySchema(String(overlay.overlay).slice(0, 3)));
  if (violations.length > 0) {
    return violations.map(({ pointer, message, hint }) => errorAt(pointer, 'invalid-overlay', message, hint));
  }
  return [...findBadQueries(overlay), ...findBadReferences(overlay), ...findRepeats(overlay.actions)];
}

function overlaySchema(version: string): JsonObject {
  const since = (first: string, properties: JsonObject) => (version >= first ? properties : {});
  const extensible = (properties: JsonObject, required: string[] = []) => ({
    ...closedObject(properties, required),
    patternProperties: { '^x-': true },
  });
  const fields = {
    description: TEXT,
    update: true,
    remove: { type: 'boolean' },
    ...since('1.1', { copy: TEXT }),
  };
  const action = extensible({ target: TEXT, ...fields }, ['target']);
  const reference = extensible({ $ref: TEXT, target: TEXT, description: TEXT }, ['target']);
  const reusable = extensible({ description: TEXT, fields: extensible(fields) });
  const withoutFragment = { ...TEXT, pattern: '^[^#]*$' };
  return extensible(
    {
      overlay: { ...TEXT, pattern: '^1\\.[012]\\.\\d+$' },
      info: extensible({ title: TEXT, version: TEXT, ...since('1.1', { description: TEXT }) }, [
        'title',
        'version',
      ]),
      extends: TEXT,
      actions: {
        type: 'array',
        minItems: 1,
        items: version >= '1.2' ? { if: { required: ['$ref'] }, then: reference, else: action } : action,
      },
      ...since('1.2', {
        $self: withoutFragment,
        extends: withoutFragment,
        components: extensible({ actions: { type: 'object', additionalProperties: reusable } }),
      }),
    },
    ['overlay', 'info', 'actions'],
  );
}

function* findBadQueries({ actions, components }: Overlay): Generator<Finding> {
  const queries = [
    ...actions.flatMap(({ target, copy }, index) => [
      [`/actions/${index}/target`, target],
      [`/actions/${index}/copy`, copy],
    ]),
    ...Object.entries(components?.actions ?? {}).map(([name, { fields }]) => [
      joinPointer('/components/actions', name, 'fields', 'copy'),
      fields?.copy,
    ]),
  ];
  for (const [pointer = '', query] of queries) {
    try {
      if (query !== undefined) compileJsonPath(query);
    } catch (error) {
      const message = `${quote(query)} is not a JSONPath query: ${messageOf(error)}.`;
      const hint = /\.[\d/]/.test(query ?? '')
        ? "Write names such as 200 and /users in brackets: ['/users']."
        : undefined;
      yield errorAt(pointer, 'invalid-overlay', message, hint);
    }
  }
}

function* findBadReferences(overlay: Overlay): Generator<Finding> {
  const known = Object.keys(overlay.components?.actions ?? {}).map((name) =>
    joinPointer('#/components/actions', name),
  );
  for (const [index, { $ref }] of overlay.actions.entries()) {
    if ($ref === undefined || (reusableActionOf($ref, overlay) && !/~(?![01])/.test($ref))) continue;
    const message = `${quote($ref)} names no action under this overlay's "components".`;
    yield errorAt(`/actions/${index}/$ref`, 'invalid-overlay', message, didYouMean($ref, known));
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
