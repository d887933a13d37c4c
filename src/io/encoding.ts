import { TextError } from './syntax.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasBom: boolean;
  /** Set if the encoding was guessed. */
  readonly warning?: TextError;
  /** Set if the text is garbled. */
  readonly error?: TextError;
}

export const BOM = '\uFEFF';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

// The bytes 0x80 to 0x9F. Some versions of Node's TextDecoder read them as Latin-1 control characters.
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

export function decode(input: string | Uint8Array): Decoded {
  if (typeof input === 'string') return decoded(input, 'utf-8');
  // Without a mark, UTF-16 and UTF-32 show in the zero bytes of the first character, which is ASCII.
  // https://yaml.org/spec/1.2.2/#52-character-encodings
  if (input[0] === 0 || input[1] === 0 || input[0] === 0xfe || input[0] === 0xff) {
    const head = Array.from(input.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
    if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) {
      return garbled('', 0, 'The file is UTF-32 or not text at all.');
    }
    if (/^(fffe|..00)/.test(head)) return decodeUtf16(input, 'utf-16le');
    if (/^(feff|00)/.test(head)) return decodeUtf16(input, 'utf-16be');
  }
  try {
    return decoded(UTF8.decode(input), 'utf-8');
  } catch {
    return decodeLegacy(input, decoded(new TextDecoder('utf-8', { ignoreBOM: true }).decode(input), 'utf-8'));
  }
}

function decoded(text: string, encoding: Encoding): Decoded {
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding, hasBom };
}

function garbled(text: string, offset: number, message: string): Decoded {
  const error = new TextError(offset, 'unreadable-file', message, SAVE_AS_UTF8);
  return { text, encoding: 'utf-8', hasBom: false, error };
}

function decodeUtf16(bytes: Uint8Array, encoding: Encoding): Decoded {
  if (bytes.length % 2 === 1) return garbled('', 0, 'The file is cut-off UTF-16 or not text at all.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const codes = new Uint16Array(bytes.length / 2).map((_, index) =>
    view.getUint16(index * 2, encoding === 'utf-16le'),
  );
  return decoded(fromCharCodes(codes), encoding);
}

/** In pieces, as a call takes only so many arguments. */
function fromCharCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < codes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, codes.subarray(start, start + 8192));
  }
  return text;
}

function decodeLegacy(bytes: Uint8Array, asUtf8: Decoded): Decoded {
  if (asUtf8.hasBom || isMostlyUtf8(asUtf8.text)) {
    const message = 'The file is UTF-8, but the byte here belongs to another encoding.';
    return garbled(asUtf8.text, asUtf8.text.indexOf('\uFFFD'), message);
  }
  const text = fromCharCodes(bytes).replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80),
  );
  // Western text has accents here and there; whole words of them are Cyrillic, Chinese or the like.
  for (const run of text.matchAll(/[\x80-\uffff]{4,}/g)) {
    if (new Set(run[0]).size >= 4)
      return garbled(text, run.index, 'The file is neither UTF-8 nor Windows-1252.');
  }
  const offset = text.search(/[\x80-\uffff]/);
  const message = `The file is not UTF-8, so it was read as Windows-1252, which gives "${text[offset]}" here.`;
  const warning = new TextError(offset, 'legacy-encoding', message, SAVE_AS_UTF8);
  return { text, encoding: 'windows-1252', hasBom: false, warning };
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
