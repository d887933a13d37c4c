/** The steps of a new config that depend on what trying them does to the document. */

import { existsSync, readdirSync, statSync } from 'node:fs';
import { audit } from '../../../audit/audit.js';
import { isComponentName, listComponents, toComponentName } from '../../../document/components.js';
import { asObject, asStrings, getOwn } from '../../../document/json.js';
import { joinPointer, valueAt } from '../../../document/pointer.js';
import { listTags } from '../../../document/tags.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { componentBehind } from '../../../examples/status.js';
import { type Finding, type FindingCode, isError } from '../../../pipeline/findings.js';
import { listResponses } from '../../../references/map-responses.js';
import { tagsInUse } from '../../../remove/tags.js';
import { dialectOf } from '../../../schema/parts.js';
import { type Drafted, writeDrafts } from '../../commands/scaffold.js';
import { nameOfFile } from '../files.js';
import type { Chain } from './chain.js';

const audits = new WeakMap<OpenApiDocument, readonly Finding[]>();
const GENERATE = { comment: 'Makes up the examples that are still missing.', entry: 'generateExamples' };

export async function addCleanup(chain: Chain): Promise<void> {
  await addRenaming(chain);
  const names = { '*/*': 'application/json' };
  const comment = 'Makes */* bodies JSON, so that mocks and clients know them. Files stay as they are.';
  chain.addIfUseful(await chain.try({ comment, entry: { renameMediaTypes: { names } } }));

  const pinned = await chain.try({
    comment: 'Gives each subtype its discriminator value, so that a payload fits only one.',
    entry: 'pinDiscriminators',
  });
  // Examples that it would make invalid show that the mapping does not hold the real values.
  const invalidIn = (document: OpenApiDocument) => count(document, 'invalid-example');
  if (pinned.document !== chain.document && invalidIn(pinned.document) <= invalidIn(chain.document))
    chain.addIfUseful(pinned);
}

async function addRenaming(chain: Chain): Promise<void> {
  const components = listComponents(chain.document);
  const fromTitle = components.some(({ name }) => /^def-\d+$/.test(name)) || undefined;
  const isUnreadable = ({ section, name }: (typeof components)[number]) =>
    !isComponentName(name) || (section === 'schemas' && /^[a-z]\w*\.[A-Z]/.test(name));
  const sanitize = components.some(isUnreadable) || undefined;
  if (!fromTitle && !sanitize) return;
  const comment = fromTitle
    ? 'Names schemas by their titles. Names such as def-0 shift when a schema is added.'
    : "Makes the components' names legal and readable.";
  const trial = await chain.try({ comment, entry: { renameComponents: { fromTitle, sanitize } } });
  if (chain.addIfUseful(trial)) return;
  // Components that would get the same name, which the errors quote, keep their own.
  const quoted = new Set(trial.findings.filter(isError).flatMap(({ message }) => message.split('"')));
  const clashing = components.map(({ name }) => name).filter((name) => quoted.has(name));
  const names = Object.fromEntries(clashing.map((name) => [name, toComponentName(name)]));
  chain.addIfUseful(
    await chain.try({ comment, entry: { renameComponents: { fromTitle, sanitize, names } } }),
  );
}

/** Repairs come first, so that drafts build on examples that fit. */
export async function addExamples(chain: Chain, scaffold: boolean): Promise<Drafted | undefined> {
  if (count(chain.document, 'invalid-example') > 0) {
    const comment =
      'Mends examples that do not fit their schemas. "oasmith audit --fix" does so in the files.';
    const safe = await chain.try({ comment, entry: 'repairExamples' });
    const left = count(safe.document, 'invalid-example');
    const all =
      left > 0 &&
      (await chain.try({
        comment: comment.replace('--fix', '--fix-all'),
        entry: { repairExamples: { all: true } },
      }));
    chain.addIfUseful(all && count(all.document, 'invalid-example') < left ? all : safe);
  }

  const folder = examplesFolder(chain.document);
  const drafted = scaffold
    ? await writeDrafts(chain.document, folder, { gaps: await gapsToDraft(chain) })
    : undefined;
  const comment = drafted
    ? `Your examples, which start as drafts. "oasmith audit --scaffold ${folder}" drafts those of new schemas.`
    : `To write examples of your own, run "oasmith audit --scaffold ${folder}" and set: schemas: { $file: ${folder} }`;
  chain.add(await chain.try({ comment, entry: { injectExamples: drafted?.options ?? { schemas: {} } } }));

  if (count(chain.document, 'missing-example') > 0) chain.addIfUseful(await chain.try(GENERATE));
  return drafted;
}

/**
 * One draft for an error schema would show one status under all of them. Such a schema is left to
 * generateExamples, which gives each response an example with its own.
 */
async function gapsToDraft(chain: Chain): Promise<Set<string>> {
  const { document } = await chain.try(GENERATE);
  const gaps = new Set(findingsOf(chain.document, 'missing-example').map(({ pointer }) => pointer));
  for (const { status, response, pointer } of listResponses(document)) {
    for (const [type, body] of /^[45]/.test(status) ? Object.entries(asObject(response.content)) : []) {
      const example = joinPointer(pointer, 'content', type, 'example');
      const isGenerated =
        valueAt(document, example) !== undefined && valueAt(chain.document, example) === undefined;
      const schema = isGenerated && componentBehind(getOwn(body, 'schema'), dialectOf(document));
      if (schema) gaps.delete(schema.pointer);
    }
  }
  return gaps;
}

/** Many projects have an `examples` folder for something else. */
function examplesFolder(document: OpenApiDocument): string {
  const isForSchema = (file: string) =>
    file.startsWith('.') || getOwn(document.components?.schemas, nameOfFile(file) ?? '') !== undefined;
  const isFree =
    !existsSync('examples') ||
    (statSync('examples').isDirectory() && readdirSync('examples').every(isForSchema));
  return isFree ? 'examples/' : 'openapi-examples/';
}

export async function addTagGroups(chain: Chain): Promise<void> {
  const { document } = chain;
  if (document['x-tagGroups']) {
    const comment = 'Keeps your x-tagGroups, and puts any other tag in a group "Other".';
    const trial = await chain.try({ comment, entry: { tagGroups: { groups: [] } } });
    if (!trial.findings.some(isError)) chain.add(trial);
    return;
  }
  const declared = asStrings(listTags(document).map(({ name }) => name));
  const tags = [...new Set([...declared, ...tagsInUse(document)])];
  const comment =
    'Split these into the groups of your sidebar. Redoc and Scalar show them; Swagger UI does not.';
  const trial = await chain.try({ comment, entry: { tagGroups: { groups: [{ name: 'API', tags }] } } });
  // Groups would hide the operations that have no tag.
  if (trial.findings.length === 0) chain.addIfUseful(trial);
}

function findingsOf(document: OpenApiDocument, code: FindingCode): Finding[] {
  // Several decisions ask about one document, and an audit is the slowest part of `init`.
  const findings = audits.get(document) ?? audit(document).findings;
  audits.set(document, findings);
  return findings.filter((finding) => finding.code === code);
}

function count(document: OpenApiDocument, code: FindingCode): number {
  return findingsOf(document, code).length;
}
