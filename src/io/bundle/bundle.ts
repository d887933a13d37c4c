import { setAll } from '../../document/edit.js';
import { asObject, canHoldKeys } from '../../document/json.js';
import { parentPointer, valueAt } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { rewriteNodes } from '../../document/walk.js';
import { whyTooDeep } from '../../pipeline/accept.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { errorAt, type Finding, positionOf, warningAt } from '../../pipeline/findings.js';
import { mapRenamedBranches } from '../../references/discriminators.js';
import { createResolver } from '../../references/resolver.js';
import type { ParsedFile } from '../parse.js';
import { withPositions } from '../positions.js';
import type { Position, Source } from '../source.js';
import { spelledAt } from '../syntax.js';
import { type FileAccess, openProject } from './files.js';
import { gather } from './gather.js';
import { dropMisleadingIds } from './identifiers.js';
import { type Place, placed, topOf } from './places.js';
import { type Gathered, nameOf, settleNames } from './targets.js';

/**
 * Makes one document of a file and those it refers to. It throws if any reference to a file cannot be
 * followed, because the result would be incomplete. `files` lists the referenced files only.
 */
export function bundle(
  parsed: ParsedFile,
  path: string | undefined,
  access: FileAccess,
): Omit<Source, 'format'> {
  const project = openProject(parsed, path, access);
  const gathered = gather(project);
  const components = settleNames(gathered);

  const edits = new Map([...gathered.edits, ...versionAsText(gathered)]);
  const origins = new Map([['', topOf(project.main)], ...gathered.origins]);
  for (const [pointer, target] of components) {
    edits.set(pointer, target.body);
    origins.set(pointer, target.place);
    for (const [inner, place] of target.origins) origins.set(pointer + inner, place);
  }
  const document = keepMeaning(setAll(gathered.document, edits) as unknown as OpenApiDocument, gathered);

  const locate = (pointer: string): Position => {
    let ancestor = pointer;
    while (!origins.has(ancestor)) ancestor = parentPointer(ancestor);
    const origin = origins.get(ancestor) as Place;
    return origin.file.parsed.locate(origin.pointer + pointer.slice(ancestor.length));
  };
  const files = [parsed, ...[...project.others.values()].map((file) => file.parsed)];
  const tooDeep = project.others.size > 0 ? whyTooDeep(document) : undefined;
  const findings = withoutRepeats([
    ...files.flatMap((file) => file.findings),
    ...gathered.findings,
    ...withPositions(
      [...findBlockedSections(gathered.document, components.keys()), ...(tooDeep ? [tooDeep] : [])],
      { locate },
    ),
    ...reportRemotes(gathered, document),
  ]);
  throwIfErrors(findings);
  const byName = new Map(files.map((file) => [file.file, file]));
  return {
    document,
    findings,
    files: [...project.others.keys()],
    locate,
    lineText: ({ file, line }) => byName.get(file ?? parsed.file)?.lineText(line),
  };
}

/** Mends what new names and new references would otherwise change in schemas. */
function keepMeaning(document: OpenApiDocument, { links }: Gathered): OpenApiDocument {
  if (links.length === 0) return document;
  const references = links.filter(({ key }) => key === '$ref');
  const names = new Map<object, string>(
    references.flatMap(({ holder, target }) => (target ? [[holder, nameOf(target.place)]] : [])),
  );
  const mapped = rewriteNodes(document, {
    Schema: (schema) => mapRenamedBranches(schema, (branch) => names.get(branch)),
  });
  return dropMisleadingIds(mapped, new Set(references.map(({ holder }) => holder)));
}

/** An `info` from another file may have an unquoted version too. */
function versionAsText({ document }: Gathered): [string, string][] {
  const { value, spelling } = spelledAt(asObject(document.info), 'version');
  return typeof value === 'number' ? [['/info/version', spelling ?? String(value)]] : [];
}

function findBlockedSections(document: object, components: Iterable<string>): Finding[] {
  const holders = [...components].flatMap((pointer) => ['/components', parentPointer(pointer)]);
  const message = 'This must be an object, so that what other files define can be added to it.';
  return [...new Set(holders)]
    .filter((pointer) => !canHoldKeys(valueAt(document, pointer)))
    .map((pointer) => errorAt(pointer, 'malformed-document', message));
}

/** One finding for each URL that no `$id` in the bundle answers to. */
function reportRemotes({ remotes }: Gathered, document: object): Finding[] {
  if (remotes.length === 0) return [];
  const resolver = createResolver(document);
  const seen = new Set<string>();
  return remotes.flatMap(({ ref, writtenAt, holder, failure }) => {
    if (resolver.resolve(ref, holder) !== 'external') return [];
    if (failure) return [failure];
    if (seen.has(ref)) return [];
    seen.add(ref);
    const message = `"${ref}" is a URL, which is never fetched. It stays as it is, and what it holds is unchecked.`;
    const hint = 'To bundle it, save the file in the project and refer to it by a relative path.';
    return [placed(warningAt('', 'remote-ref', message, hint), writtenAt)];
  });
}

function withoutRepeats(findings: readonly Finding[]): Finding[] {
  return [
    ...new Map(findings.map((finding) => [`${positionOf(finding)} ${finding.message}`, finding])).values(),
  ];
}
