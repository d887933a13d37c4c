import { isUtf8 } from 'node:buffer';
import { TextProblem } from './syntax.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasBom: boolean;
  /** A warning if the code is `legacy-encoding`; otherwise the text is garbled. */
  readonly problem?: TextProblem;
}

export const BOM = '\uFEFF';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

// The bytes 0x80 to 0x9F. Some versions of Node's TextDecoder read them as Latin-1 control characters.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decode(input: string | Uint8Array): Decoded {
  if (typeof input === 'string') return decoded(input, 'utf-8');
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const head = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) {
    return garbled('', 0, 'The file is UTF-32 or not text at all.');
  }
  // Without a mark, UTF-16 shows in the zero byte of the first character, which is ASCII.
  if (/^(fffe|..00)/.test(head)) return decodeUtf16(bytes, 'utf-16le');
  if (/^(feff|00)/.test(head)) return decodeUtf16(bytes, 'utf-16be');
  const asUtf8 = decoded(bytes.toString('utf8'), 'utf-8');
  // A bad byte leaves a replacement character, which is quicker to look for than the bytes are to check.
  return !asUtf8.text.includes('\uFFFD') || isUtf8(bytes) ? asUtf8 : decodeLegacy(bytes, asUtf8);
}

/** Text that Windows-1252 cannot hold is written as UTF-8. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'utf-8') {
    // Room for the worst case spares a pass that counts the bytes. What stays unused is never touched.
    const room = Buffer.allocUnsafeSlow(text.length * 3);
    return room.subarray(0, room.write(text));
  }
  const latin1 = text.replace(/[\x80-\x9f\u0100-\uffff]/g, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    return index < 0 ? '\uFFFD' : String.fromCharCode(0x80 + index);
  });
  return latin1.includes('\uFFFD') ? Buffer.from(text) : Buffer.from(latin1, 'latin1');
}

function decoded(text: string, encoding: Encoding): Decoded {
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding, hasBom };
}

function garbled(text: string, offset: number, message: string): Decoded {
  const problem = new TextProblem(offset, 'unreadable-file', message, SAVE_AS_UTF8);
  return { text, encoding: 'utf-8', hasBom: false, problem };
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): Decoded {
  if (bytes.length % 2 === 1) return garbled('', 0, 'The file is cut-off UTF-16 or not text at all.');
  return decoded(
    (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'),
    encoding,
  );
}

function decodeLegacy(bytes: Buffer, asUtf8: Decoded): Decoded {
  if (asUtf8.hasBom || isMostlyUtf8(asUtf8.text)) {
    const message = 'The file is UTF-8, but the byte here belongs to another encoding.';
    return garbled(asUtf8.text, asUtf8.text.indexOf('\uFFFD'), message);
  }
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  // Western text has accents here and there; whole words of them are Cyrillic, Chinese or the like.
  for (const run of text.matchAll(/[\x80-\uffff]{4,}/g)) {
    if (new Set(run[0]).size >= 4)
      return garbled(text, run.index, 'The file is neither UTF-8 nor Windows-1252.');
  }
  const offset = text.search(/[\x80-\uffff]/);
  const message = `The file is not UTF-8, so it was read as Windows-1252, which gives "${text[offset]}" here.`;
  const problem = new TextProblem(offset, 'legacy-encoding', message, SAVE_AS_UTF8);
  return { text, encoding: 'windows-1252', hasBom: false, problem };
}

/** Legacy text forms a valid UTF-8 sequence only by rare accident. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}
