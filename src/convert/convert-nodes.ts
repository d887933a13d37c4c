import type { JsonObject } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { type Node, rewriteNodes } from '../document/walk.js';
import { type Lose, type Loss, loseAt } from './loss.js';
import { createRelinker } from './relink.js';
import { type Trace, traceFields } from './trace.js';

/** The result of one stage of a conversion. Its losses and its trace point into that stage's input. */
export interface Converted {
  readonly document: OpenApiDocument;
  readonly losses: Loss[];
  readonly trace: Trace;
}

/** Runs a further stage. The result points into the input of the first. */
export function andThen(first: Converted, stage: (document: OpenApiDocument) => Converted): Converted {
  const { document, losses, trace } = stage(first.document);
  return {
    document,
    losses: [...first.losses, ...losses.map((loss) => ({ ...loss, pointer: first.trace(loss.pointer) }))],
    trace: (pointer) => first.trace(trace(pointer)),
  };
}

/** A stage that changes fields within their objects. */
export function changeFields(
  before: OpenApiDocument,
  change: (losses: Loss[]) => OpenApiDocument,
): Converted {
  const losses: Loss[] = [];
  const document = change(losses);
  return { document, losses, trace: traceFields(before, document) };
}

/** Applies a rule to each node, children first, and then updates the references to all that it moved. */
export function convertNodes(
  document: OpenApiDocument,
  to: Version,
  rule: (value: JsonObject, node: Node, lose: Lose) => JsonObject,
): Converted & { widened: string[] } {
  const widened: string[] = [];
  const relinker = createRelinker(document, to);
  const converted = changeFields(document, (losses) =>
    relinker.updateReferences(
      rewriteNodes(document, {
        any(value, node) {
          const result = rule(value, node, (field, message, effect) => {
            loseAt(losses, node.pointer)(field, message);
            if (effect === 'widens') widened.push(node.pointer);
          });
          relinker.note(node, result);
          return result;
        },
      }),
    ),
  );
  return { ...converted, widened };
}
