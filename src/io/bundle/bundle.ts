import { setAll } from '../../document/edit.js';
import { asObject, canHoldKeys } from '../../document/json.js';
import { ancestorsOf, parentPointer, valueAt } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { whyTooDeep } from '../../pipeline/accept.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { errorAt, type Finding, positionOf } from '../../pipeline/findings.js';
import { mapRenamedBranches } from '../../references/discriminators.js';
import { type Bundling, withBundling } from '../original.js';
import type { ParsedFile } from '../parse.js';
import { withPositions } from '../positions.js';
import type { Source } from '../source.js';
import { spelledAt } from '../syntax.js';
import { noteBinaries } from './binaries.js';
import { Connections } from './connections.js';
import { inlineExternalValues } from './external-values.js';
import { type FileAccess, ProjectFiles } from './files.js';
import { gather } from './gather.js';
import { dropMisleadingIds } from './identifiers.js';
import { inlineFields } from './inline.js';
import { Linker } from './linker.js';
import { assignPointers, authoredPointerOf, nameOf, withLinks } from './names.js';
import { keyOf, type Place } from './places.js';
import { assemble, type Part, Plan } from './plan.js';

export interface BundleOptions extends FileAccess {
  readonly inline: boolean;
}

/** The parts of a bundle by their pointers in it. */
type Layout = ReadonlyMap<string, Part>;

/**
 * Makes one document of a file and those it refers to. It throws if an OpenAPI object's reference to a file
 * cannot be followed, because the result would be incomplete. `files` lists the referenced files only.
 */
export function bundle(
  parsed: ParsedFile,
  path: string | undefined,
  options: BundleOptions,
): Omit<Source, 'format'> {
  const project = new ProjectFiles(parsed, path, options);
  project.readAhead();
  const plan = new Plan(project);
  const linker = new Linker(plan);
  const connections = new Connections(plan, linker);
  const fields = gather(plan, linker, connections);
  connections.linkOperations();
  inlineFields(plan, fields, linker.outsideComponents, options.inline);
  const binaries = inlineExternalValues(plan, connections.externalValues, options.inline);
  const { document, layout, blocked } = assembleDocument(plan);

  const originOf: Bundling['originOf'] = (pointer) => {
    const { place, rest } = placeAround(layout, pointer);
    return { parsed: place.file.parsed, pointer: place.pointer + rest };
  };
  const locate = (pointer: string) => {
    const origin = originOf(pointer);
    return origin.parsed.locate(origin.pointer);
  };
  const files = [parsed, ...[...project.used.keys()].map((file) => file.parsed)];
  const tooDeep = files.length > 1 ? whyTooDeep(document) : undefined;
  const findings = withoutRepeats([
    ...files.flatMap((file) => file.findings),
    ...plan.findings,
    ...withPositions(tooDeep ? [...blocked, tooDeep] : blocked, { locate }),
  ]);
  throwIfErrors(findings);
  noteBinaries(document, binaries);
  const byName = new Map(files.map((file) => [file.file, file]));
  const source: Omit<Source, 'format'> = {
    document,
    findings,
    files: [...new Set(project.used.values())],
    locate,
    lineText: ({ file, line }) => byName.get(file ?? parsed.file)?.lineText(line),
  };
  return withBundling(source, { originOf });
}

function assembleDocument(plan: Plan): { document: OpenApiDocument; layout: Layout; blocked: Finding[] } {
  const { main, project } = plan;
  const newComponents = [...plan.targets.values()].filter(
    ({ place }) => !plan.componentPointers.has(keyOf(place)),
  );
  const bodies = new Map([main, ...newComponents].map((part) => [part, assemble(part)]));
  const pointers = assignPointers(plan, bodies);
  const pointerOf = (part: Part) => pointers.get(part) ?? authoredPointerOf(plan, part);
  const layout = new Map([['', main]]);
  for (const [part, pointer] of pointers) {
    if (!layout.has(pointer) && valueAt(bodies.get(main), pointer) === undefined) layout.set(pointer, part);
  }
  const linked = [...layout].map(
    ([pointer, part]) => [pointer, withLinks(bodies.get(part), part.links, pointerOf)] as const,
  );
  let document = setAll({}, [...linked, ...versionAsText(bodies.get(main))]) as OpenApiDocument;
  document = keepBranchNames(document, layout);
  if (plan.dialect.hasJsonSchema && [project.main, ...project.used.keys()].some((file) => file.mayHaveIds)) {
    const links = [...layout].flatMap(([start, part]) => part.links.map(({ pointer }) => start + pointer));
    if (links.length > 0) document = dropMisleadingIds(document, new Set(links));
  }
  return { document, layout, blocked: findBlockedSections(bodies.get(main), layout) };
}

/** The closest value around a pointer that was taken from a file as a whole, and the way on from there. */
function placeAround(layout: Layout, pointer: string): { place: Place; rest: string } {
  const start = ancestorsOf(pointer).find((ancestor) => layout.has(ancestor)) ?? '';
  const { origins, place } = layout.get(start) as Part;
  const within = pointer.slice(start.length);
  const inner = ancestorsOf(within).find((ancestor) => origins.has(ancestor)) ?? '';
  return { place: origins.get(inner) ?? place, rest: within.slice(inner.length) };
}

/** A discriminator knows a branch by the name that it had in its own file. */
function keepBranchNames(document: OpenApiDocument, layout: Layout): OpenApiDocument {
  const names = new Map<unknown, string>();
  const unions = new Set<string>();
  for (const [start, part] of layout) {
    for (const { pointer, to } of part.links) {
      const branch = to.part.kind === 'Schema' ? /\/(?:oneOf|anyOf)\/\d+\/\$ref$/.exec(pointer) : null;
      if (!branch) continue;
      names.set(valueAt(document, start + parentPointer(pointer)), nameOf(to.part.place));
      unions.add(start + pointer.slice(0, branch.index));
    }
  }
  const mapped = (pointer: string) =>
    mapRenamedBranches(asObject(valueAt(document, pointer)), (branch) => names.get(branch));
  return setAll(
    document,
    [...unions].map((pointer) => [`${pointer}/discriminator`, mapped(pointer).discriminator]),
  );
}

/** An `info` from another file may have an unquoted version too. */
function versionAsText(document: unknown): [string, string][] {
  const { value, spelling } = spelledAt(asObject(asObject(document).info), 'version');
  return typeof value === 'number' ? [['/info/version', spelling ?? String(value)]] : [];
}

function findBlockedSections(document: unknown, layout: Layout): Finding[] {
  const sections = new Set([...layout.keys()].map(parentPointer));
  const message = 'This must be an object, so that what other files define can be added to it.';
  return [...new Set([...sections].flatMap((section) => ancestorsOf(section).reverse()))]
    .filter((pointer) => !canHoldKeys(valueAt(document, pointer)))
    .map((pointer) => errorAt(pointer, 'malformed-document', message));
}

function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const byText = new Map(findings.map((finding) => [`${positionOf(finding)} ${finding.message}`, finding]));
  return [...byText.values()];
}
