/** Warnings about parts that go, or change, without being flagged. */
import { isExtension } from '../document/json.js';
import { joinPointer, parentPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import type { Removal } from './removal.js';

/** Warns of each operation, body and component that goes without having been asked to. */
export function warnOfUnflagged(removal: Removal): Finding[] {
  return [...removal.causes].flatMap(([pointer, cause]) => {
    const node = removal.nodes.get(pointer);
    const subject =
      node && cause !== pointer && !removal.covers(parentPointer(pointer)) && describeNode(node);
    if (!subject) return [];
    const message = `${subject} was removed too, because it cannot do without ${cause}, which is internal.`;
    const hint = 'Flag it as well, or give it a public alternative.';
    return warningAt(pointer, 'internal-in-use', message, hint);
  });
}

function describeNode({ kind, value, parent }: Node): string | undefined {
  if (kind === 'Operation') return 'This operation';
  if (value.$ref !== undefined) return undefined;
  if (kind === 'PathItem') return 'This path item';
  if (kind === 'RequestBody') return 'This request body';
  if (kind === 'MediaType' && parent?.kind === 'Response') return 'This response body';
  return parent?.kind === 'Components' && kind !== 'Example' ? 'This component' : undefined;
}

/** `responses` may not be empty, and 3.0 requires it: an operation that loses them all gets a blank one. */
export function replaceLostResponses(removal: Removal): Finding[] {
  const findings: Finding[] = [];
  for (const { kind, value, pointer } of removal.nodes.values()) {
    const statuses = kind === 'Responses' ? Object.keys(value).filter((key) => !isExtension(key)) : [];
    const areAllLost = statuses.length > 0 && statuses.every((key) => removal.has(joinPointer(pointer, key)));
    if (!areAllLost || removal.covers(pointer)) continue;
    removal.replace(`${pointer}/default`, { description: 'The response is not documented.' });
    const message = 'Every response of this operation is internal, so it now has a blank default response.';
    findings.push(
      warningAt(pointer, 'internal-in-use', message, 'Flag the operation, or add a public response.'),
    );
  }
  return findings;
}
