/** Finds where a flag stands, and warns where it does not do what its author meant. */
import { quote } from '../document/describe.js';
import {
  asStrings,
  getOwn,
  isContainer,
  isExtension,
  isObject,
  type JsonContainer,
} from '../document/json.js';
import { didYouMean, nearestName } from '../document/nearest-name.js';
import type { NodeKind } from '../document/nodes.js';
import { joinPointer, parentPointer } from '../document/pointer.js';
import { isSet, valueMatcher } from '../document/selector.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { unmatchedValues } from '../pipeline/select.js';
import { isUnknownField } from '../references/find.js';

/** A document is not valid without these. */
const IRREMOVABLE: readonly NodeKind[] = ['Document', 'Info', 'Paths', 'Components', 'Responses'];

interface Flag {
  readonly name: string;
  /** Whether a value marks something as internal. */
  matches(value: unknown): boolean;
  /** Whether it does so only if its case is ignored, or its commas are read as a list. */
  isMisspelled(value: unknown): boolean;
}

/** `Staff` and `staff, ops` count as `staff`: to guess otherwise would publish what was meant to be hidden. */
export function createFlag(name: string, values?: readonly unknown[]): Flag {
  if (!values) return { name, matches: isSet, isMisspelled: () => false };
  const isExact = valueMatcher(values);
  const wanted = new Set(asStrings(values).map((value) => value.toLowerCase()));
  const isAlike = (text: string) =>
    [text, ...text.split(',')].some((item) => wanted.has(item.trim().toLowerCase()));
  const isMisspelled = (value: unknown) => !isExact(value) && asStrings([value].flat()).some(isAlike);
  return { name, matches: (value) => isExact(value) || isMisspelled(value), isMisspelled };
}

export interface FoundFlags {
  readonly nodes: Node[];
  /** The pointers of what is flagged and cannot be removed. */
  readonly irremovable: Set<string>;
  /** A warning for each key or value that counts although it is not spelled as in the options. */
  readonly misspelled: Finding[];
  /** The names of all extensions in the document. */
  readonly extensions: Set<string>;
  /** The flag's values in the document. */
  readonly values: Set<unknown>;
}

/** A key in the wrong case counts too: to guess otherwise would publish what its author meant to hide. */
export function hasFlag(value: unknown, flag: Flag): boolean {
  return (
    isObject(value) && Object.keys(value).some((key) => isFlagKey(key, flag) && flag.matches(value[key]))
  );
}

function isFlagKey(key: string, { name }: Flag): boolean {
  return key.length === name.length && key.toLowerCase() === name.toLowerCase();
}

export function findFlags(document: OpenApiDocument, flag: Flag): FoundFlags {
  const found: FoundFlags = {
    nodes: [],
    irremovable: new Set(),
    misspelled: [],
    extensions: new Set(),
    values: new Set(),
  };

  /** Without a node, the value is a part that the walk does not enter, such as an OAuth flow. */
  function search(value: JsonContainer, pointer: () => string, node?: Node): void {
    if (hasFlag(value, flag)) {
      if (node && !IRREMOVABLE.includes(node.kind)) found.nodes.push(node);
      else if (parentPointer(pointer()) !== '/x-tagGroups') found.irremovable.add(pointer());
    }
    for (const key of Object.keys(value)) {
      const child = getOwn(value, key);
      if (isExtension(key)) found.extensions.add(key);
      if (isFlagKey(key, flag)) {
        found.values.add(child);
        if (key !== flag.name || flag.isMisspelled(child))
          found.misspelled.push(warnOfMisspelled(joinPointer(pointer(), key), key, child, flag));
      }
      if (isContainer(child) && (!node || isUnknownField(node.kind, key, child)))
        search(child, () => joinPointer(pointer(), key));
    }
  }

  walk(document, {
    any(node) {
      if (node.kind !== 'SecurityRequirement') search(node.value, () => node.pointer, node);
    },
  });
  return found;
}

export function warnOfIrremovable(pointer: string): Finding {
  const message = 'This is flagged as internal, but is not a part that can be removed, so it was kept.';
  const hint = 'Flag a part within or around it, or use an overlay.';
  return warningAt(pointer, 'internal-in-use', message, hint);
}

function warnOfMisspelled(pointer: string, key: string, value: unknown, { name }: Flag): Finding {
  if (key === name) {
    const message = `${quote(value)} is not spelled as in "values". It was taken as internal all the same.`;
    return warningAt(
      pointer,
      'malformed-document',
      message,
      'Write it in the same case, and several as a list.',
    );
  }
  const message = `"${key}" differs from "${name}" only in case. It was taken as that flag, but other tools will not.`;
  return warningAt(pointer, 'malformed-document', message, `Write "${name}".`);
}

/** Warns of a flag that looks like a typo, or else of each value that nothing has. */
export function warnOfUnmatched({ name }: Flag, values: readonly unknown[], found: FoundFlags): Finding[] {
  const nearest = found.values.size > 0 ? undefined : nearestName(name, found.extensions);
  if (nearest !== undefined) {
    const message = `Nothing is flagged "${name}", so nothing was removed.`;
    return [{ ...warningAt('', 'unmatched-name', message, `Did you mean "${nearest}"?`), option: '/flag' }];
  }
  return unmatchedValues(values, [...found.values]).map(({ name: value, known, index }) => ({
    ...warningAt('', 'unmatched-name', `No "${name}" has the value "${value}".`, didYouMean(value, known)),
    option: `/values/${index}`,
  }));
}
