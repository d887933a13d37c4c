/** Reads what a config points at, and remembers which file each part of it came from. */
import { existsSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { objectFrom, setAll } from '../../document/edit.js';
import { isContainer, isObject, type JsonContainer, type JsonObject } from '../../document/json.js';
import { noteSpelling } from '../../document/notation.js';
import { ancestorsOf, decodeFragment, joinPointer } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { binariesOf, rebaseBinaries } from '../../io/bundle/binaries.js';
import { createFileFinder, realPathOf, refuseHidden, toAddress } from '../../io/bundle/paths.js';
import { type Origin, originOf } from '../../io/origins.js';
import { readBytes, readData, readDocument } from '../../io/read.js';
import type { Position, SourceText } from '../../io/source.js';
import { isDataPath, parseTextFile } from '../../io/text-file.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt, type Finding, warningAt } from '../../pipeline/findings.js';
import { importValue, isModulePath } from '../modules.js';
import { shortPath } from '../terminal.js';

/** Options that take no text, so that their file is data whatever its name. */
const TAKES_DATA =
  /\/(?:mergeDocuments\/documents\/[^/]+|applyOverlay\/overlay|injectExamples\/schemas|transforms\/\d+\/\w+)$/;

/** The files behind one config. Pointers lead into the config as it is with every `$file` filled in. */
export interface ConfigFiles {
  readonly roots: readonly string[];
  /** As for `readDocument`, for the documents that are merged. */
  readonly inline?: boolean;
  /** The results of earlier jobs, by the absolute paths of their outputs. They may not be on disk yet. */
  readonly built?: ReadonlyMap<string, OpenApiDocument>;
  /** Set by `audit --scaffold`, which creates the file or folder of `injectExamples.operations` if it is missing. */
  readonly isDrafting?: boolean;
  /** The binary examples of the documents that are merged, with paths from the folder of the job's input. */
  readonly merged?: { readonly folder: string; readonly binaries: Map<string, string> };
  readonly touched?: Set<string>;
  readonly sources: Map<string, SourceText>;
  readonly findings: Finding[];
}

export function locateInConfig(files: ConfigFiles, pointer: string): Position | undefined {
  const [source, rest] = sourceAround(files, pointer);
  return source?.locate(rest);
}

/** The file that holds a value of the config, be it the config itself, a `$file` or a file in such a folder. */
export function originInConfig(files: ConfigFiles, pointer: string): Origin | undefined {
  const [source, rest] = sourceAround(files, pointer);
  return source && originOf(source, rest);
}

function sourceAround({ sources }: ConfigFiles, pointer: string): [SourceText | undefined, rest: string] {
  const start = ancestorsOf(pointer).find((ancestor) => sources.has(ancestor)) ?? '';
  return [sources.get(start), pointer.slice(start.length)];
}

/** The name that a file in a folder of examples stands for. A name that no file can have is percent-encoded. */
export function nameOfFile(file: string): string | undefined {
  if (file.startsWith('.') || !/^(\.(json|jsonc|ya?ml))?$/i.test(extname(file))) return undefined;
  return decodeFragment(file.slice(0, file.length - extname(file).length));
}

/** Replaces each `{ $file: path }` in a value. What those files hold is data, and is not searched for more. */
export async function fillInFiles(
  value: unknown,
  pointer: string,
  folder: string,
  files: ConfigFiles,
): Promise<unknown> {
  if (!isContainer(value)) return value;
  if (isFileReference(value)) return readReferenced(resolve(folder, value.$file), pointer, folder, files);
  const edits: [string, unknown][] = [];
  for (const [key, child] of Object.entries(value)) {
    edits.push([joinPointer('', key), await fillInFiles(child, joinPointer(pointer, key), folder, files)]);
  }
  return keepSpellings(setAll(value, edits), pointer, files);
}

async function readReferenced(
  path: string,
  pointer: string,
  folder: string,
  files: ConfigFiles,
): Promise<unknown> {
  if (files.built?.has(path)) return readPath(path, pointer, files);
  files.touched?.add(path);
  if (await isText(path, pointer)) return readText(path, pointer, folder, files);
  if (existsSync(path) || outputsIn(path, files).length > 0)
    return (await readPath(path, pointer, files)) ?? {};
  if (files.isDrafting && pointer.endsWith('/injectExamples/operations')) return {};
  const isForExamples = pointer.endsWith('/injectExamples/schemas');
  const hint = isForExamples
    ? `"oasmith audit --scaffold ${shortPath(path)}" creates it, with drafts.`
    : undefined;
  const finding = errorAt(pointer, 'unreadable-file', `${shortPath(path)} does not exist.`, hint);
  throw new OasmithError([{ ...finding, ...locateInConfig(files, pointer) }]);
}

/** JSON and YAML are data, and any other file is text. Where only data will do, or the name is silent, content decides. */
async function isText(path: string, pointer: string): Promise<boolean> {
  if (isDataPath(path) || isModulePath(path) || TAKES_DATA.test(pointer)) return false;
  if (!(await stat(path).catch(() => undefined))?.isFile()) return false;
  return extname(path) !== '' || !isContainer((await readData(path).catch(() => undefined))?.value);
}

async function readText(path: string, pointer: string, folder: string, files: ConfigFiles): Promise<string> {
  const name = shortPath(path);
  const finder = createFileFinder(join(folder, '-'), files.roots);
  if (finder.find(toAddress(relative(folder, path)), realPathOf(folder)).isHidden)
    throw new OasmithError([{ ...refuseHidden(name), pointer, ...locateInConfig(files, pointer) }]);
  const { text, findings } = parseTextFile(await readBytes(name), name);
  files.findings.push(...findings);
  return text;
}

/** The names of the JSON and YAML files that earlier jobs write into a folder. */
function outputsIn(folder: string, { built }: ConfigFiles): string[] {
  return [...(built?.keys() ?? [])]
    .filter((path) => dirname(path) === folder && isDataPath(path))
    .map((path) => basename(path));
}

export function isFileReference(value: unknown): value is { $file: string } {
  return isObject(value) && typeof value.$file === 'string' && Object.keys(value).length === 1;
}

/** The content of a data file, a module's export, or a folder as an object with a key for each file. */
export async function readPath(path: string, pointer: string, files: ConfigFiles): Promise<unknown> {
  const built = files.built?.get(path);
  if (built) return toMerge(built, files);
  files.touched?.add(path);
  if (isModulePath(path)) return importValue(shortPath(path), files.touched);
  if (outputsIn(path, files).length > 0 || (await stat(path).catch(() => undefined))?.isDirectory())
    return readFolder(path, pointer, files);

  // A document to merge may itself be spread over files.
  const isDocument = /\/mergeDocuments\/documents\/[^/]+$/.test(pointer);
  const options = {
    root: files.roots,
    inline: files.inline,
    onFile: (file: string) => files.touched?.add(file),
  };
  const source = await (isDocument ? readDocument(shortPath(path), options) : readData(shortPath(path)));
  files.sources.set(pointer, source);
  files.findings.push(...source.findings);
  return 'value' in source ? source.value : toMerge(source.document, files);
}

/** Two documents may each have a `logo.png`, so the paths of all must start at one folder. */
function toMerge(document: OpenApiDocument, { merged }: ConfigFiles): OpenApiDocument {
  if (!merged) return document;
  const rebased = rebaseBinaries(document, merged.folder, binariesOf(document));
  for (const [address, path] of binariesOf(rebased)) merged.binaries.set(address, path);
  return rebased;
}

async function readFolder(folder: string, pointer: string, files: ConfigFiles): Promise<JsonObject> {
  const entries = new Map<string, unknown>();
  const inside = await Promise.all([folder, ...files.roots].map((root) => realpath(root).catch(() => root)));
  const onDisk = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
  const links = new Set(onDisk.filter((entry) => entry.isSymbolicLink()).map(({ name }) => name));
  for (const file of [...new Set([...onDisk.map(({ name }) => name), ...outputsIn(folder, files)])].sort()) {
    const path = join(folder, file);
    const about = (finding: Finding) => ({ ...finding, file: shortPath(path) });
    const name = nameOfFile(file);
    if (/^(\.|readme(\.|$))|~$/i.test(file) && !/^readme\.(json|ya?ml)$/i.test(file)) continue;
    if (name === undefined) {
      const message = 'This file was skipped: only JSON and YAML are read.';
      files.findings.push(about(warningAt('', 'unreadable-file', message)));
      continue;
    }
    if (entries.has(name)) {
      const message = `Another file in this folder is also for "${name}".`;
      throw new OasmithError([about(errorAt('', 'duplicate-key', message))]);
    }
    if (links.has(file) && !(await isFileInside(path, inside))) {
      const message = 'This link does not lead to a file within the project, so it is refused.';
      const hint = 'Use --root to allow another folder.';
      throw new OasmithError([about(errorAt('', 'ref-outside-root', message, hint))]);
    }
    entries.set(name, await readPath(path, joinPointer(pointer, name), files));
  }
  return keepSpellings(objectFrom([...entries]), pointer, files);
}

async function isFileInside(link: string, roots: readonly string[]): Promise<boolean> {
  const target = await realpath(link).catch(() => undefined);
  if (target === undefined || !(await stat(target)).isFile()) return false;
  return roots.some((root) => target.startsWith(join(root, sep)));
}

/** A file that holds only a number has no container to note its digits on, until it is put in one. */
function keepSpellings<Container extends JsonContainer>(
  container: Container,
  pointer: string,
  files: ConfigFiles,
): Container {
  for (const [key, value] of Object.entries(container)) {
    const source = typeof value === 'number' ? files.sources.get(joinPointer(pointer, key)) : undefined;
    const position = source?.locate('');
    const written = position && source?.lineText(position)?.slice(position.column - 1);
    const digits = written?.match(/^-?(0|[1-9]\d*)(\.\d+)?/)?.[0];
    if (digits !== undefined) noteSpelling(container, key, digits);
  }
  return container;
}
