/** Repairs the items of a list. */
import { canonicalJson } from '../../document/equal.js';
import { asList } from '../../document/json.js';
import { schemasForKey } from '../../schema/parts.js';
import type { BranchChoice } from './alternatives.js';
import {
  childOf,
  memberOf,
  type Repair,
  type Repaired,
  type Repairer,
  removal,
  type Subject,
  show,
  unchanged,
} from './repairs.js';
import { listOf, type Spelled } from './spelled.js';

export function repairArray(
  subject: Subject,
  { schemas, parts }: BranchChoice,
  repairer: Repairer,
): Repaired {
  const { dialect, all } = repairer;
  const limits = (keyword: string) =>
    parts.map((part) => part[keyword]).filter((each) => typeof each === 'number');
  const [fewest, most] = [Math.max(...limits('minItems')), Math.min(...limits('maxItems'))];
  const isUnique = parts.some((part) => part.uniqueItems === true);
  const items: Spelled[] = [];
  const repairs: Repair[] = [];
  const seen = new Set<string>();
  const isRepeat = (item: Spelled) => isUnique && seen.size === seen.add(canonicalJson(listOf([item]))).size;

  for (const index of asList(subject.value).keys()) {
    const child = childOf(subject, index);
    const own = schemasForKey(parts, items.length, dialect);
    const repaired = repairer.repair(child, own);
    if (all && (items.length >= most || own.includes(false) || isRepeat(repaired))) {
      repairs.push(removal(child, index));
      continue;
    }
    items.push(repaired);
    for (const repair of repaired.repairs) repairs.push(repair);
  }

  const spare = asList(all && items.length < fewest && repairer.generate(schemas, subject.name)?.value);
  for (let turn = 0, start = items.length; turn < spare.length && items.length < fewest; turn++) {
    const item = memberOf(spare, (start + turn) % spare.length);
    if (isRepeat(item)) continue;
    items.push(item);
    const message = `Added the item ${show(item)}, as there were too few.`;
    repairs.push({ pointer: subject.pointer, message, loss: 0 });
  }
  return repairs.length > 0 ? { value: listOf(items), repairs } : unchanged(subject);
}
