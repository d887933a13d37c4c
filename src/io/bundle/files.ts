/** Opens the files that references name: each once, and only those inside the project. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getOwn } from '../../document/json.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { describeFileError } from '../file-errors.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { fileTooLarge, formatOfPath, type ParsedFile, parseFile } from '../parse.js';
import { parseTextFile, type TextFile } from '../text-file.js';
import { createFileFinder, type FileFinder, type FoundFile, isRemote } from './paths.js';

export interface BundledFile extends Pick<FoundFile, 'id' | 'folder'> {
  readonly parsed: ParsedFile | TextFile;
  readonly value: unknown;
  /** Whether it may have an `$id` or a `$self`. Most files have neither, and are spared the search. */
  readonly mayHaveIds: boolean;
}

export interface FileAccess {
  readonly roots: readonly string[];
  onFile?(path: string): void;
}

/** A file, or why it cannot be had. A finding without a file is about the reference. */
type Opened = BundledFile | Finding;

export class ProjectFiles {
  readonly main: BundledFile;
  /** The other files that the bundle has asked for, with their real paths. */
  readonly used = new Map<BundledFile, string>();
  /** Those of them that are whole OpenAPI documents. */
  readonly documents = new Set<BundledFile>();
  readonly #finder: FileFinder;
  readonly #givenFolder: string;
  readonly #onFile: FileAccess['onFile'];
  readonly #data = new Map<string, Opened>();
  readonly #texts = new Map<string, Opened>();
  readonly #announced = new Set<string>();

  /** `path` is absent for text that is in no file. */
  constructor(parsed: ParsedFile, path: string | undefined, { roots, onFile }: FileAccess) {
    this.#finder = createFileFinder(path, roots);
    this.#givenFolder = dirname(path ?? '-');
    this.#onFile = onFile;
    this.main = toBundledFile(parsed, { id: '', folder: this.#finder.mainFolder });
    this.#data.set(this.#finder.mainPath ?? '', this.main);
  }

  /** Each JSON and YAML file that has been read, whether or not the bundle needs it, with its real path. */
  get dataFiles(): [path: string, BundledFile][] {
    return [...this.#data].filter((entry): entry is [string, BundledFile] => !('code' in entry[1]));
  }

  find(address: string, from: BundledFile): FoundFile {
    return this.#finder.find(address, from.folder);
  }

  open(address: string, from: BundledFile, as: 'data' | 'text' = 'data'): Opened {
    const found = this.find(address, from);
    if (found.outside) {
      const how = found.outside === 'by link' ? 'is a link to a file' : 'is';
      const message = `"${address}" ${how} outside the project root, so it was not read.`;
      const hint = 'Move the file into the project, or widen the root with --root.';
      return errorAt('', 'ref-outside-root', message, hint);
    }
    if (found.path === this.#finder.mainPath && as === 'data') return this.main;
    this.announce(found);
    return this.use(
      found.path,
      (as === 'data' ? this.#data : this.#texts).get(found.path) ?? this.#load(found, as),
    );
  }

  /** Counts a file that has been read among those of the bundle. */
  use<File extends Opened>(path: string, file: File): File {
    if (file === this.main || 'code' in file) return file;
    this.used.set(file, path);
    if (isDocument(file)) this.documents.add(file);
    return file;
  }

  /** Tells a watcher of a file that matters, even if it does not exist yet. */
  announce({ path }: Pick<FoundFile, 'path'>): void {
    if (this.#announced.size < this.#announced.add(path).size) this.#onFile?.(path);
  }

  /**
   * Reads the JSON and YAML files that the main file seems to lead to, so that their `$id`s are known. A finding
   * is reported only if the bundle then opens that file. Small files are read several times as fast without promises.
   */
  readAhead(): void {
    // The iterator takes in the files that are added.
    for (const file of this.#data.values()) {
      if ('code' in file || !('syntax' in file.parsed)) continue;
      for (const ref of file.parsed.syntax.references) {
        const address = typeof ref === 'string' ? splitRef(ref).address : '';
        const found = formatOfPath(address) && !isRemote(address) ? this.find(address, file) : undefined;
        if (found?.stats?.isFile() && !found.outside && !found.isHidden && !this.#data.has(found.path))
          this.#load(found, 'data');
      }
    }
  }

  #load(found: FoundFile, as: 'data' | 'text'): Opened {
    const name = join(this.#givenFolder, found.id);
    let outcome: Opened;
    try {
      const path = regularFileAt(found, name);
      const parsed =
        as === 'data' ? parseFile(readTextOrBytes(path), name) : parseTextFile(readFileSync(path), name);
      outcome = toBundledFile(parsed, found);
    } catch (error) {
      outcome =
        error instanceof OasmithError
          ? (error.findings[0] as Finding)
          : errorAt('', 'unreadable-file', `The file "${name}" cannot be read: ${describeFileError(error)}.`);
    }
    (as === 'data' ? this.#data : this.#texts).set(found.path, outcome);
    return outcome;
  }
}

export function isDocument({ value }: BundledFile): boolean {
  return (getOwn(value, 'openapi') ?? getOwn(value, 'swagger')) !== undefined;
}

/** The parts of a reference before and after its `#`. */
export function splitRef(ref: string): { address: string; fragment: string } {
  const hash = ref.indexOf('#');
  return hash < 0
    ? { address: ref, fragment: '' }
    : { address: ref.slice(0, hash), fragment: ref.slice(hash + 1) };
}

function toBundledFile(
  parsed: ParsedFile | TextFile,
  { id, folder }: Pick<FoundFile, 'id' | 'folder'>,
): BundledFile {
  if (!('syntax' in parsed)) return { parsed, id, folder, value: parsed.text, mayHaveIds: false };
  const { value, text } = parsed.syntax;
  return { parsed, id, folder, value, mayHaveIds: /\$(?:id|self)\b/.test(text) };
}

function regularFileAt({ path, stats, error }: FoundFile, name: string): string {
  if (!stats) throw error;
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw fileTooLarge(name);
  return path;
}

/** Node reads UTF-8 fastest as text. What is in another encoding is read again, for the parser to decode. */
function readTextOrBytes(path: string): string | Uint8Array {
  const text = readFileSync(path, 'utf8');
  return text.includes('\uFFFD') || text.includes('\0') ? readFileSync(path) : text;
}
