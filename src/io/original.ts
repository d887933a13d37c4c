/** What a source remembers of its file, for writing something like it. */
import { asObject, isObject, setOwn } from '../document/json.js';
import { COMPONENT_SECTIONS } from '../document/nodes.js';
import { createMemberFinder } from './locate.js';
import { type ParsedFile, parseFile } from './parse.js';
import { takeSnapshot } from './snapshot.js';
import type { SourceText } from './source.js';
import type { TextFile } from './text-file.js';

// A config file may load a second copy of oasmith, which must find it too.
const ORIGINAL = Symbol.for('oasmith.original');
const IS_INTACT = Symbol.for('oasmith.isIntact');
const BUNDLING = Symbol.for('oasmith.bundling');

/** A source with what it remembers. Each is a function, so that printing a source does not print it. */
interface Remembering extends SourceText {
  readonly [ORIGINAL]?: () => ParsedFile;
  readonly [IS_INTACT]?: () => boolean;
  readonly [BUNDLING]?: () => Bundling;
}

/** What a source remembers of the other files that went into it. */
export interface Bundling {
  originOf(pointer: string): { parsed: ParsedFile | TextFile; pointer: string };
}

export function withBundling<Read extends object>(source: Read, bundling: Bundling): Read {
  return Object.assign(source, { [BUNDLING]: () => bundling });
}

export function bundlingOf(source: Remembering): Bundling | undefined {
  return source[BUNDLING]?.();
}

export function withOriginal<Read extends SourceText>(source: Read, parsed: ParsedFile): Read {
  return Object.assign(source, { [ORIGINAL]: () => parsed });
}

/** For a source that users' code gets hold of: the writer then notices a change that is made in place. */
export function guarded<Read extends Remembering>(source: Read): Read {
  return Object.assign(source, { [IS_INTACT]: takeSnapshot(source[ORIGINAL]?.()?.syntax.value) });
}

export function fileNameOf(source: Remembering): string | undefined {
  return source[ORIGINAL]?.()?.file;
}

/** The file behind a source. If its data was changed in place, the file is parsed afresh. */
export function originalOf(source: Remembering): ParsedFile | undefined {
  const parsed = source[ORIGINAL]?.();
  const isIntact = source[IS_INTACT]?.() ?? true;
  if (!parsed || isIntact) return parsed;
  const fresh = parseFile(parsed.syntax.text, parsed.file);
  const { syntax } = 'document' in source ? normalise(fresh) : fresh;
  return { ...parsed, syntax };
}

/**
 * Reads `openapi: 3.0` and `version: 1.10` as the strings, and an empty `paths:` as the object, that their
 * author meant. The parsed data itself is corrected, so the writer sees no change and keeps the text.
 */
export function normalise(parsed: ParsedFile): ParsedFile {
  const { syntax } = parsed;
  const document = asObject(syntax.value);
  const keepDigits = (holder: unknown, key: string, path: string[]) => {
    if (!isObject(holder) || typeof holder[key] !== 'number') return;
    const span = createMemberFinder(syntax)(path).at(-1)?.span;
    const written = span?.kind === 'alias' ? syntax.yaml?.targetOf(span) : span;
    const digits = syntax.text.slice(written?.open, written?.end);
    setOwn(holder, key, /^[\w.+-]+$/.test(digits) ? digits : String(holder[key]));
  };
  const fillEmpty = (holder: unknown, keys: readonly string[]) => {
    for (const key of keys) if (isObject(holder) && holder[key] === null) setOwn(holder, key, {});
  };

  keepDigits(document, 'openapi', ['openapi']);
  keepDigits(document.info, 'version', ['info', 'version']);
  fillEmpty(document, ['paths', 'webhooks', 'components']);
  fillEmpty(document.components, Object.values(COMPONENT_SECTIONS));
  return parsed;
}
