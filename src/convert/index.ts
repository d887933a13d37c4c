/** Converts a whole document between OpenAPI 3.0, 3.1 and 3.2. */
import { setKey } from '../document/edit.js';
import type { JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Version, versionOf } from '../document/version.js';
import { type Node, rewriteNodes } from '../document/walk.js';
import { downgradeNode } from './downgrade-nodes.js';
import { downgradeSchema } from './downgrade-schema.js';
import { inlineNewerComponents } from './inline.js';
import { dropDeadLinks } from './links.js';
import type { Lose, Loss } from './loss.js';
import { toPlainPointers } from './plain-pointers.js';
import { createRelinker } from './relink.js';
import { dropHeadings, groupsToParents, parentsToGroups } from './tags.js';
import { upgradeNode } from './upgrade-nodes.js';
import { moveWebhooks } from './webhooks.js';
import { findWidenedExclusions, relaxExclusions } from './widening.js';

export type { Loss } from './loss.js';

export interface Conversion {
  /** The very same object if it has that version already. */
  readonly document: OpenApiDocument;
  readonly losses: Loss[];
}

/** Patch releases add no features, so each version gets the one that most tools know. */
const FULL_VERSIONS: Record<Version, string> = { '3.0': '3.0.3', '3.1': '3.1.0', '3.2': '3.2.0' };

export function convertDocument(original: OpenApiDocument, to: Version): Conversion {
  const from = versionOf(original);
  if (from === to) return { document: original, losses: [] };
  const { document, losses } = to > from ? upgrade(original, from, to) : downgrade(original, to);
  return { document: setKey(document, 'openapi', FULL_VERSIONS[to]), losses };
}

function upgrade(original: OpenApiDocument, from: Version, to: Version): Conversion {
  let result: Conversion = { document: original, losses: [] };
  if (from === '3.0') {
    const withWebhooks = moveWebhooks(original, 'x-webhooks', 'webhooks');
    const { document, losses } = convertNodes(withWebhooks, to, (value, node, lose) =>
      upgradeNode(value, node, lose, withWebhooks),
    );
    const asWritten = (loss: Loss) => ({
      ...loss,
      pointer: loss.pointer.replace(/^\/webhooks\//, '/x-webhooks/'),
    });
    result = { document, losses: withWebhooks === original ? losses : losses.map(asWritten) };
  }
  return to === '3.2' ? { ...result, document: groupsToParents(result.document, result.losses) } : result;
}

function downgrade(original: OpenApiDocument, to: Version): Conversion {
  const losses: Loss[] = [];
  const grouped = parentsToGroups(original, losses);
  const prepared = inlineNewerComponents(toPlainPointers(grouped, to, losses), to, losses);
  const convert = (widened: ReadonlySet<string>) =>
    convertNodes(prepared, to, (value, node, lose) => {
      const result = downgradeNode(value, { node, to, document: original, lose });
      if (node.kind !== 'Schema' || to !== '3.0') return result;
      return downgradeSchema(relaxExclusions(result, node, widened, lose), lose);
    });
  // Which schemas admit more is only known afterwards, and matters to each `oneOf` and `not` above them.
  const first = convert(new Set());
  const exclusions = findWidenedExclusions(prepared, first.widened);
  const converted = exclusions.size > 0 ? convert(exclusions) : first;
  let document = dropDeadLinks(dropHeadings(converted.document, original), original, converted.losses);
  if (to === '3.0' && document.webhooks !== undefined) {
    const replaced = document['x-webhooks'] === undefined ? '' : ', where they replace any of the same name';
    losses.push({
      pointer: '/webhooks',
      message: `3.0 has no webhooks, so they moved to "x-webhooks"${replaced}.`,
    });
    document = moveWebhooks(document, 'webhooks', 'x-webhooks');
  }
  return { document, losses: [...losses, ...converted.losses] };
}

/** Applies a rule to each node, children first, and then mends the references to all that it moved. */
function convertNodes(
  document: OpenApiDocument,
  to: Version,
  rule: (value: JsonObject, node: Node, lose: Lose) => JsonObject,
): Conversion & { widened: string[] } {
  const losses: Loss[] = [];
  const widened: string[] = [];
  const relinker = createRelinker(document, to);
  const converted = rewriteNodes(document, {
    any(value, node) {
      const result = rule(value, node, (field, message, effect) => {
        losses.push({ pointer: joinPointer(node.pointer, ...[field].flat()), message });
        if (effect === 'widens') widened.push(node.pointer);
      });
      relinker.note(node, result);
      return result;
    },
  });
  return { document: relinker.mend(converted), losses, widened };
}
