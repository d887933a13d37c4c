import { SECTIONS } from '../src/document/components.js';
import { setAll } from '../src/document/edit.js';
import { canHoldKeys } from '../src/document/json.js';
import { joinPointer, refToPointer, valueAt } from '../src/document/pointer.js';
import type { DocumentInput, OpenApiDocument } from '../src/document/types.js';
import { versionOf } from '../src/document/version.js';
import { whyNotOpenApi } from '../src/pipeline/accept.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, type Finding } from '../src/pipeline/findings.js';
import { listReferences } from '../src/references/list.js';
import { pinRootDefaults } from './merge-documents/inheritance.js';
import { alignPathItems, type Guest, mergePathItems } from './merge-documents/paths.js';
import { renameClashes } from './merge-documents/rename.js';
import { mergeComponents, mergeExtensions, mergeTags } from './merge-documents/root.js';
import { findSideEffects } from './merge-documents/side-effects.js';

export interface MergeDocumentsOptions {
  /** The documents to merge into the one that is being transformed, in order: a list, or a map by name. */
  documents: readonly DocumentInput[] | Readonly<Record<string, DocumentInput>>;
}

const CONTAINERS = ['/paths', '/webhooks', '/components', ...SECTIONS.map((name) => `/components/${name}`)];

/** Joins the documents of several services. The first keeps its `info`, and its names where they clash. */
export const mergeDocuments = defineTransform<MergeDocumentsOptions>({
  name: 'mergeDocuments',
  options: {
    documents: {
      description: 'The documents to merge in: a list, or a map by name.',
      type: ['array', 'object'],
    },
  },
  required: ['documents'],
  checkOptions({ documents }) {
    if (!whyNotOpenApi(documents)) {
      return [errorAt('/documents', 'invalid-option', 'Expected a list of documents, found a single one.')];
    }
    return Object.entries(documents).flatMap(([key, document]) => {
      const refusal = whyNotOpenApi(document);
      return refusal ? { ...refusal, pointer: joinPointer('/documents', key) + refusal.pointer } : [];
    });
  },
  apply(input, { documents }, { report }) {
    let merged = input;
    const guests: Guest[] = [];
    for (const [key, document] of Object.entries(documents)) {
      const name = Array.isArray(documents) ? `Document ${Number(key) + 1}` : `The document "${key}"`;
      const guest = {
        name,
        option: joinPointer('/documents', key),
        document: document as OpenApiDocument,
        report,
      };
      const obstacles = findObstacles(merged, guest);
      for (const finding of obstacles) report(finding);
      if (obstacles.length > 0) continue;
      merged = merge(merged, guest);
      guests.push(guest);
    }
    for (const finding of findSideEffects(merged, [{ name: 'The input', document: input }, ...guests]))
      report(finding);
    return merged;
  },
});

function merge(input: OpenApiDocument, guest: Guest): OpenApiDocument {
  // Schemes come first: they decide whose security differs, and that decides which path items are equal.
  const withSchemes = renameClashes(input, withLocalReferences(guest.document), ['securitySchemes']);
  const adapted = renameClashes(input, pinRootDefaults(input, withSchemes));
  const [host, document] = alignPathItems(input, adapted);
  const steps = [mergeTags, mergePathItems, mergeComponents, mergeExtensions];
  const merged = steps.reduce((result, step) => step(result, { ...guest, document }), host);
  // Making room is no change worth keeping if nothing came to fill it.
  return merged === host ? input : merged;
}

function findObstacles(host: OpenApiDocument, { name, document }: Guest): Finding[] {
  const [ours, theirs] = [versionOf(host), versionOf(document)];
  // 3.2 only adds to 3.1.
  if (ours !== theirs && !(ours === '3.2' && theirs === '3.1')) {
    const message = `${name} is OpenAPI ${theirs}, and cannot be merged into OpenAPI ${ours}.`;
    return [errorAt('/openapi', 'merge-conflict', message, 'Bring both to one version with convertVersion.')];
  }
  return CONTAINERS.filter((pointer) => valueAt(document, pointer) !== undefined)
    .filter((pointer) => ![host, document].every((each) => canHoldKeys(valueAt(each, pointer))))
    .map((pointer) =>
      errorAt(pointer, 'merge-conflict', `${name} cannot be merged: this must be an object in both.`),
    );
}

/** A reference that starts with the document's own `$self` would lead out of the merged document. */
function withLocalReferences(document: OpenApiDocument): OpenApiDocument {
  if (document.$self === undefined) return document;
  const edits = listReferences(document).flatMap(({ pointer, text, target }) => {
    const fragment = text.slice(text.indexOf('#'));
    return target !== undefined && refToPointer(fragment) === target ? [[pointer, fragment] as const] : [];
  });
  return setAll(document, edits);
}
