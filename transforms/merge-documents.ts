import { convertDocument } from '../src/convert/index.js';
import { SECTIONS } from '../src/document/components.js';
import { setAll } from '../src/document/edit.js';
import { canHoldKeys } from '../src/document/json.js';
import { didYouMean } from '../src/document/nearest-name.js';
import { joinPointer, refToPointer, valueAt } from '../src/document/pointer.js';
import type { DocumentInput, OpenApiDocument } from '../src/document/types.js';
import { isSwagger, type Version, versionOf } from '../src/document/version.js';
import { whyNotOpenApi } from '../src/pipeline/accept.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, type Finding, warningAt } from '../src/pipeline/findings.js';
import { COMPONENT_NAME, closedObject } from '../src/pipeline/options.js';
import { listReferences } from '../src/references/list.js';
import { renameClashes } from './merge-documents/component-names.js';
import { copyRootDefaults } from './merge-documents/inheritance.js';
import { alignPathItems, mergePathItems } from './merge-documents/paths.js';
import { prefixOperationIds, prefixPaths } from './merge-documents/prefixes.js';
import { mergeComponents, mergeExtensions, mergeTags } from './merge-documents/root.js';
import { findSideEffects } from './merge-documents/side-effects.js';
import { causedBy, type Report, type Source } from './merge-documents/source.js';

export interface MergeDocumentsOptions {
  /** The documents to merge into the one that is being transformed, in order: a list, or a map by name. Swagger 2.0 is converted. */
  documents: readonly DocumentInput[] | Readonly<Record<string, DocumentInput>>;
  /** By a document's name: `path` goes before its paths, and `name` before its clashing components and operation ids. */
  prefixes?: Readonly<Record<string, { path?: string; name?: string }>>;
}

const CONTAINERS = ['/paths', '/webhooks', '/components', ...SECTIONS.map((name) => `/components/${name}`)];

/**
 * Joins the documents of several services. The first keeps its `info`, and its names where they clash.
 * @example mergeDocuments({ documents: { billing }, prefixes: { billing: { path: '/billing' } } })(gateway);
 */
export const mergeDocuments = defineTransform<MergeDocumentsOptions>({
  name: 'mergeDocuments',
  options: {
    documents: {
      description: 'The documents to merge in: a list, or a map by name.',
      type: ['array', 'object'],
    },
    prefixes: {
      description: "By a document's name, what goes before its paths and its clashing names.",
      type: 'object',
      additionalProperties: closedObject({
        path: {
          description: 'A path without parameters, such as /billing.',
          type: 'string',
          pattern: '^/[^{}?#]*$',
        },
        name: { ...COMPONENT_NAME, description: 'The start of a name, such as Billing.' },
      }),
    },
  },
  required: ['documents'],
  checkOptions({ documents, prefixes = {} }) {
    if (!whyNotOpenApi(documents)) {
      return [errorAt('/documents', 'invalid-option', 'Expected a list of documents, found a single one.')];
    }
    const unreadable = Object.entries(documents).flatMap(([key, document]) => {
      const finding = whyNotOpenApi(document);
      return finding ? { ...finding, pointer: joinPointer('/documents', key) + finding.pointer } : [];
    });
    const isList = Array.isArray(documents);
    const unknown = Object.keys(prefixes)
      .filter((key) => isList || !Object.hasOwn(documents, key))
      .map((key) => {
        const hint = isList ? 'Give "documents" as a map by name.' : didYouMean(key, Object.keys(documents));
        const message = `No document is named "${key}".`;
        return errorAt(joinPointer('/prefixes', key), 'invalid-option', message, hint);
      });
    return [...unreadable, ...unknown];
  },
  apply(input, { documents, prefixes = {} }, { report }) {
    const sources: Source[] = [{ label: 'The input', document: input }];
    const prefixed = [...sources];
    for (const [key, document] of Object.entries(documents)) {
      const { path = '', name } = (Object.hasOwn(prefixes, key) && prefixes[key]) || {};
      const given = {
        label: Array.isArray(documents) ? `Document ${Number(key) + 1}` : `The document "${key}"`,
        option: joinPointer('/documents', key),
        document: withLocalReferences(document as OpenApiDocument),
        namePrefix: name,
      };
      const source = isSwagger(document) ? convertSource(given, versionOf(input), report) : given;
      const conflicts = whyUnmergeable(input, source);
      conflicts.forEach(report);
      if (conflicts.length > 0) continue;
      const prefix = path.replace(/\/+$/, '');
      sources.push(source);
      prefixed.push(prefix ? { ...source, document: prefixPaths(source, prefix, input, report) } : source);
    }
    const merged = merge(input, prefixed, report);
    findSideEffects(merged, sources).forEach(report);
    return merged;
  },
});

/** Each step looks at all documents at once, so that the time grows with their total size. */
function merge(input: OpenApiDocument, sources: readonly Source[], report: Report): OpenApiDocument {
  // Schemes come first: they decide whose security differs, and that decides which path items are equal.
  const renamed = renameClashes(prefixOperationIds(sources), report, 'securitySchemes');
  const selfContained = renamed.map((each) => ({
    ...each,
    document: copyRootDefaults(each.document, input),
  }));
  const [first, ...others] = alignPathItems(renameClashes(selfContained, report));
  const steps = [mergeTags, mergePathItems, mergeComponents, mergeExtensions];
  const merged = steps.reduce((result, step) => step(result, others, report), first?.document ?? input);
  // If nothing was added, the input's path items need not be rearranged either.
  return merged === first?.document ? input : merged;
}

function convertSource(source: Source, to: Version, report: Report): Source {
  const { document, losses, sourcePointer } = convertDocument(source.document, to);
  for (const { pointer, message } of losses) {
    const finding = warningAt(pointer, 'lossy-conversion', `${source.label} is Swagger 2.0. ${message}`);
    report(causedBy(source, pointer, finding));
  }
  return { ...source, document, sourcePointer };
}

function whyUnmergeable(input: OpenApiDocument, { label, document }: Source): Finding[] {
  const [ours, theirs] = [versionOf(input), versionOf(document)];
  // 3.2 only adds to 3.1.
  if (ours !== theirs && !(ours === '3.2' && theirs === '3.1')) {
    const message = `${label} is OpenAPI ${theirs}, and cannot be merged into OpenAPI ${ours}.`;
    return [errorAt('/openapi', 'merge-conflict', message, 'Bring both to one version with convertVersion.')];
  }
  return CONTAINERS.filter((pointer) => valueAt(document, pointer) !== undefined)
    .filter((pointer) => ![input, document].every((each) => canHoldKeys(valueAt(each, pointer))))
    .map((pointer) =>
      errorAt(pointer, 'merge-conflict', `${label} cannot be merged: this must be an object in both.`),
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
