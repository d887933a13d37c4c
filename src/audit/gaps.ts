/** Decides which of the places that should have an example are gaps. */
import { isObject, type JsonObject } from '../document/json.js';
import { schemaBehind } from '../examples/status.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import { ignoresRefSiblings } from '../schema/parts.js';
import type { Dialect } from '../schema/scope.js';
import { isRendered } from './accept.js';
import type { Target } from './coverage.js';
import { ACCEPTS, type Accept } from './options.js';
import type { AuditResult } from './result.js';

export interface Gaps {
  /** The targets that count: those with an example, those accepted without one, and the gaps. */
  readonly counted: Target[];
  readonly findings: Finding[];
  /** The pointers of the aliases, lists and maps whose gap is reported at their component. */
  readonly repeated: Set<string>;
  readonly acceptable: AuditResult['acceptable'];
}

const ACCEPT_HINTS: Record<Accept, string> = {
  composed: 'All its properties have examples, which --composed (or --accept composed) accepts.',
  shown: 'Another example shows it, which --accept shown accepts.',
  evident: 'Its values are evident from the schema, which --accept evident accepts.',
};

/** `shown` holds the schemas that appear in a valid example. */
export function findGaps(
  targets: readonly Target[],
  accept: readonly Accept[],
  shown: ReadonlySet<unknown>,
  dialect: Dialect,
): Gaps {
  const missing = targets.filter((target) => !target.isCovered);
  const firstGaps = findFirstGaps(missing, dialect);
  const isAcceptedItself = ({ schema, isComponent }: Target, means: readonly Accept[]) =>
    (means.includes('shown') && isComponent && shown.has(schema)) || isRendered(schema, means, dialect);

  const counted: Target[] = [];
  const findings: Finding[] = [];
  const repeated = new Set<string>();
  const acceptable = { composed: 0, shown: 0, evident: 0 };
  for (const target of targets) {
    const first = firstGaps.get(target);
    if (target.isCovered) counted.push(target);
    else if (isAcceptedItself(target, accept) || (first && isAcceptedItself(first, accept)))
      counted.push({ ...target, isCovered: true });
    else if (first && !misplacedExampleHint(target, dialect)) repeated.add(target.pointer);
    else {
      const wouldAccept = ACCEPTS.filter((each) => isAcceptedItself(target, [...accept, each]));
      for (const each of wouldAccept) acceptable[each]++;
      const hint = misplacedExampleHint(target, dialect) ?? (wouldAccept[0] && ACCEPT_HINTS[wouldAccept[0]]);
      counted.push(target);
      findings.push(errorAt(target.pointer, 'missing-example', `${target.label} has no example.`, hint));
    }
  }
  return { counted, findings, repeated, acceptable };
}

/** For each alias, list or map of a component that lacks an example too: the last such component behind it. */
function findFirstGaps(missing: readonly Target[], dialect: Dialect): Map<Target, Target> {
  const components = new Map(missing.filter((each) => each.isComponent).map((each) => [each.schema, each]));
  // `undefined` for a schema that leads to no such component, or into a loop.
  const lastComponents = new Map<unknown, Target | undefined>();
  const firstGaps = new Map<Target, Target>();
  for (const target of missing) {
    const chain = new Set<JsonObject>();
    let end = target.schema;
    for (; isObject(end) && !chain.has(end) && !lastComponents.has(end); end = schemaBehind(end, dialect))
      chain.add(end);
    const isLoop = isObject(end) && chain.has(end);
    let last = lastComponents.get(end);
    for (const schema of [...chain].reverse()) {
      if (!isLoop) last ??= components.get(schema);
      lastComponents.set(schema, last);
    }
    if (last && last !== target) firstGaps.set(target, last);
  }
  return firstGaps;
}

function misplacedExampleHint({ schema, holder = {} }: Target, dialect: Dialect): string | undefined {
  const examples = Object.values(holder.examples ?? {});
  if (examples.some((example) => example?.externalValue !== undefined))
    return 'The file that "externalValue" names could not be read.';
  if (examples.length > 0) return 'Each entry of "examples" needs its data under "value".';
  if (!isObject(schema) || !dialect.isLegacy) return undefined;
  if (ignoresRefSiblings(schema, dialect) && schema.example !== undefined)
    return 'OpenAPI 3.0 ignores an example beside $ref. Wrap the reference in allOf.';
  return schema.examples === undefined ? undefined : 'In OpenAPI 3.0 a schema has "example", not "examples".';
}
