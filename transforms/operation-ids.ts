import { setAll } from '../src/document/edit.js';
import { firstAvailableName } from '../src/document/names.js';
import { didYouMean } from '../src/document/nearest-name.js';
import { isInXWebhooks } from '../src/document/nodes.js';
import { type OperationSite, operationLabel } from '../src/document/operation-site.js';
import { compareText } from '../src/document/order.js';
import { joinPointer } from '../src/document/pointer.js';
import type { OpenApiDocument, Operation } from '../src/document/types.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, warningAt } from '../src/pipeline/findings.js';
import { inlinePathItems } from '../src/references/inline-path-items.js';
import { listOperations, listPathItemUses } from '../src/references/operations.js';
import { mapReferences } from '../src/references/rewrite.js';
import { fillTemplate, fingerprint, PLACEHOLDERS, placeholdersIn } from './operation-ids/template.js';

export interface OperationIdsOptions {
  /**
   * Text with `{method}`, `{path}` and `{tag}`, or `{Method}`, `{Path}` and `{Tag}` to start with a capital.
   * In code, a function works too. Default: `{method}{Path}`, which gives `getUsersById`.
   */
  template?: string | ((operation: Operation, site: OperationSite) => string);
  /** Replace the ids that are there too. Links follow. */
  overwrite?: boolean;
  /** Where operations have the same id, give all but one of them an id from the template. */
  dedupe?: boolean;
}

const DEFAULT_TEMPLATE = '{method}{Path}';

/**
 * Gives each operation a unique id, which stays the same when other operations are added.
 * @example operationIds({ template: '{tag}_{method}{Path}' })(document);
 */
export const operationIds = defineTransform<OperationIdsOptions>({
  name: 'operationIds',
  options: {
    template: {
      description: 'Text with {method}, {path} and {tag}.',
      type: ['string', 'object'],
      minLength: 1,
    },
    overwrite: { description: 'Replace the ids that are there too.', type: 'boolean' },
    dedupe: { description: 'Replace the ids that another operation has too.', type: 'boolean' },
  },
  checkOptions({ template = DEFAULT_TEMPLATE }) {
    if (typeof template === 'function') return [];
    const invalid = (message: string, hint?: string) => errorAt('/template', 'invalid-option', message, hint);
    if (typeof template !== 'string')
      return [invalid('Expected a string.', 'In YAML, put the template in quotes.')];
    return placeholdersIn(template)
      .filter((name) => !PLACEHOLDERS.includes(name))
      .map((name) => invalid(`Unknown placeholder {${name}}.`, didYouMean(name, PLACEHOLDERS)));
  },
  apply(input, { template = DEFAULT_TEMPLATE, overwrite = false, dedupe = false }, context) {
    const followsTemplate = (site: OperationSite) =>
      site.kind !== 'component' && !isInXWebhooks(site.pointer) && (overwrite || !hasId(site));
    const duplicatesIn = (each: OpenApiDocument) =>
      new Set(dedupe ? findDuplicates(each).map(({ site }) => site.pointer) : []);
    const shared = duplicatesIn(input);
    const document = unshare(input, (site) => followsTemplate(site) || shared.has(site.pointer));
    const duplicates = document === input ? shared : duplicatesIn(document);
    const needsId = (site: OperationSite) => followsTemplate(site) || duplicates.has(site.pointer);
    const taken = new Set(
      listOperations(document).flatMap((site) =>
        overwrite && (followsTemplate(site) || site.kind === 'component') ? [] : site.operation.operationId,
      ),
    );
    const renames = new Map<unknown, string>();
    const edits = new Map<string, string>();

    for (const { site, node, address } of shortestPathFirst(document, needsId)) {
      const pointer = `${site.pointer}/operationId`;
      if (edits.has(pointer)) continue;
      const written =
        typeof template === 'string' ? fillTemplate(template, site, node) : template(site.operation, site);
      const wanted = written || fillTemplate(DEFAULT_TEMPLATE, site, node);
      // A counter would shift whenever another operation with this name is added.
      const id = taken.has(wanted)
        ? firstAvailableName(`${wanted}_${fingerprint(address)}`, (name) => !taken.has(name))
        : wanted;
      if (id !== wanted && id !== site.operation.operationId) {
        const message = `The id "${wanted}" is taken, so ${operationLabel(site)} got "${id}".`;
        context.report(warningAt(site.pointer, 'name-clash', message, 'Give it an id of its own.'));
      }
      taken.add(id);
      edits.set(pointer, id);
      // A link to a duplicate id stays with the operation that keeps it.
      const { operationId } = site.operation;
      if (followsTemplate(site) && operationId && !renames.has(operationId)) renames.set(operationId, id);
    }
    const named = setAll(document, edits);
    for (const { site, first } of findDuplicates(named)) {
      const message = `${operationLabel(site)} has the id "${site.operation.operationId}", which ${operationLabel(first)} has too.`;
      const hint = 'Give it an id of its own, or set "dedupe: true".';
      context.report(warningAt(`${site.pointer}/operationId`, 'duplicate-operation-id', message, hint));
    }
    if (named === document || renames.size === 0) return named;
    return mapReferences(named, ({ form, text }) => (form === 'operationId' && renames.get(text)) || text);
  },
});

/**
 * The operations whose id one with a shorter path has too.
 * @see https://spec.openapis.org/oas/v3.2.0.html#operation-id
 */
function findDuplicates(document: OpenApiDocument): { site: OperationSite; first: OperationSite }[] {
  const owners = new Map<unknown, OperationSite>();
  return shortestPathFirst(document, (site) => site.kind !== 'component' && hasId(site)).flatMap(
    ({ site }) => {
      const first = owners.get(site.operation.operationId);
      if (!first) owners.set(site.operation.operationId, site);
      // Callbacks that share a path item are one operation.
      return !first || (first.pointer === site.pointer && site.kind === 'callback') ? [] : { site, first };
    },
  );
}

function hasId({ operation }: OperationSite): boolean {
  return (operation.operationId ?? '') !== '';
}

/** Paths that share a path item get their own copies, since one id cannot serve two operations. */
function unshare(document: OpenApiDocument, needsId: (site: OperationSite) => boolean): OpenApiDocument {
  const uses = listPathItemUses(document);
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const { pointer } of uses.flatMap((use) => use.sites))
    (seen.has(pointer) ? shared : seen).add(pointer);
  const sharing = uses.filter(({ sites }) =>
    sites.some((site) => site.kind !== 'callback' && shared.has(site.pointer) && needsId(site)),
  );
  return inlinePathItems(document, sharing);
}

/** The order in which operations pick their names. That of the document must not count: generators shuffle. */
function shortestPathFirst(document: OpenApiDocument, needsId: (site: OperationSite) => boolean) {
  return listPathItemUses(document)
    .flatMap(({ node, sites }) =>
      sites.filter(needsId).map((site) => ({ site, node, address: joinPointer(node.pointer, site.method) })),
    )
    .sort((a, b) => a.node.pointer.length - b.node.pointer.length || compareText(a.address, b.address));
}
