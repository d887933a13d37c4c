/** Converts a whole document from Swagger 2.0, and between OpenAPI 3.0, 3.1 and 3.2. */
import { setKey } from '../document/edit.js';
import type { JsonObject } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import { isSwagger, type Version, versionOf } from '../document/version.js';
import { andThen, type Converted, changeFields, convertNodes } from './convert-nodes.js';
import { downgradeNode } from './downgrade-nodes.js';
import { downgradeSchema } from './downgrade-schema.js';
import { reportIgnored, withBinaryParts, withFileEncodings } from './forms.js';
import { inlineNewerComponents } from './inline.js';
import { dropDeadLinks } from './links.js';
import type { Loss } from './loss.js';
import { noteOrigins } from './origins.js';
import { toPlainPointers } from './plain-pointers.js';
import { restructure } from './swagger/index.js';
import { convertSchema, mapSubtypes } from './swagger/schemas.js';
import { dropHeadings, groupsToParents, parentsToGroups } from './tags.js';
import { nearestExisting } from './trace.js';
import { upgradeNode } from './upgrade-nodes.js';
import { moveWebhooks } from './webhooks.js';
import { findWidenedExclusions, relaxExclusions } from './widening.js';

interface Conversion {
  /** The very same object if it has that version already. */
  readonly document: OpenApiDocument;
  /** They point into the original. */
  readonly losses: Loss[];
  /** Where the original has what is at a pointer of `document`. For a new part, that is the closest one around it. */
  sourcePointer(pointer: string): string;
}

/** Patch releases add no features, so each version gets the one that most tools know. */
const FULL_VERSIONS: Record<Version, string> = { '3.0': '3.0.3', '3.1': '3.1.0', '3.2': '3.2.0' };

/** `original` may be a Swagger 2.0 document too. */
export function convertDocument(original: OpenApiDocument, to: Version): Conversion {
  const from = isSwagger(original) ? '2.0' : versionOf(original);
  if (from === to) return { document: original, losses: [], sourcePointer: (pointer) => pointer };
  const { document, losses, trace } =
    from === '2.0'
      ? fromSwagger(original, to)
      : to > from
        ? upgrade(original, from, to)
        : downgrade(original, to);
  // A schema that is now under several media types has its losses once.
  const distinct = new Map(losses.map((loss) => [`${loss.pointer} ${loss.message}`, loss]));
  noteOrigins(original, document, trace);
  return {
    document: setKey(document, 'openapi', FULL_VERSIONS[to]),
    losses: [...distinct.values()],
    sourcePointer: (pointer) => nearestExisting(original, trace(pointer)),
  };
}

function fromSwagger(swagger: object, to: Version): Converted {
  const moved = restructure(swagger as JsonObject);
  let result = andThen(moved, (document) =>
    convertNodes(document, to, (value, node, lose) => {
      if (to === '3.0') reportIgnored(value, node, lose);
      return node.kind === 'Schema' ? convertSchema(value, to, lose) : value;
    }),
  );
  result = { ...result, document: mapSubtypes(result.document, moved.trace) };
  if (to !== '3.0') result = andThen(result, (document) => upgrade(document, '2.0', to));
  const losses = result.losses.map((loss) => ({ ...loss, pointer: nearestExisting(swagger, loss.pointer) }));
  return { ...result, losses };
}

function upgrade(original: OpenApiDocument, from: Version | '2.0', to: Version): Converted {
  let result = changeFields(original, () =>
    from === '3.1' ? original : withFileEncodings(moveWebhooks(original, 'x-webhooks', 'webhooks')),
  );
  if (from !== '3.1') {
    result = andThen(result, (document) =>
      convertNodes(document, to, (value, node, lose) => upgradeNode(value, { node, from, document, lose })),
    );
  }
  if (to !== '3.2') return result;
  return andThen(result, (document) => changeFields(document, (losses) => groupsToParents(document, losses)));
}

function downgrade(original: OpenApiDocument, to: Version): Converted {
  return changeFields(original, (losses) => {
    const plain = toPlainPointers(parentsToGroups(original, losses), to, losses);
    const inlined = inlineNewerComponents(plain, to, losses);
    const prepared = to === '3.0' ? withBinaryParts(inlined, losses) : inlined;
    const convert = (widened: ReadonlySet<string>) =>
      convertNodes(prepared, to, (value, node, lose) => {
        const result = downgradeNode(value, { node, to, document: original, lose });
        if (to !== '3.0') return result;
        reportIgnored(result, node, lose);
        return node.kind === 'Schema'
          ? downgradeSchema(relaxExclusions(result, node, widened, lose), lose)
          : result;
      });
    // Which schemas admit more is only known afterwards, and matters to each `oneOf` and `not` above them.
    const first = convert(new Set());
    const exclusions = findWidenedExclusions(prepared, first.widened);
    const converted = exclusions.size > 0 ? convert(exclusions) : first;
    let document = dropDeadLinks(dropHeadings(converted.document, original), original, converted.losses);
    if (to === '3.0' && document.webhooks !== undefined) {
      const replaced =
        document['x-webhooks'] === undefined ? '' : ', where they replace any of the same name';
      losses.push({
        pointer: '/webhooks',
        message: `3.0 has no webhooks, so they moved to "x-webhooks"${replaced}.`,
      });
      document = moveWebhooks(document, 'webhooks', 'x-webhooks');
    }
    for (const loss of converted.losses) losses.push(loss);
    return document;
  });
}
