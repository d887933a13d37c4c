/**
 * Corrections to ajv-formats, where it departs from the grammar that JSON Schema names.
 * @see https://json-schema.org/draft/2020-12/json-schema-validation#name-defined-formats
 */
import type { Format } from 'ajv';
import { compilePattern } from './patterns.js';

type Test = (text: string) => boolean;

export function correctFormats(formats: Record<string, Format>): Record<string, Test> {
  const [date, time, hostname, ipv4, ipv6, uuid] = ['date', 'time', 'hostname', 'ipv4', 'ipv6', 'uuid'].map(
    (name) => toTest(formats[name]),
  ) as [Test, Test, Test, Test, Test, Test];
  // It takes an offset without its colon, and rounds a long fraction up to the next second.
  const isTime: Test = (text) =>
    /^([01]\d|2[0-3]):.*(z|[+-]\d\d:\d\d)$/i.test(text) &&
    time(text.replace(/(?<=^.{8})\.\d+(?=[z+-])/i, ''));
  const isHostname: Test = (text) => !text.endsWith('.') && hostname(text);

  /** @see https://www.rfc-editor.org/rfc/rfc5321#section-4.1.2 */
  function isEmail(text: string): boolean {
    const at = text.lastIndexOf('@');
    const domain = text.slice(at + 1);
    const [, isIpv6, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
    const isDomain = address === undefined ? isHostname(domain) : (isIpv6 ? ipv6 : ipv4)(address);
    return at > 0 && isDomain && LOCAL_PART.test(text.slice(0, at));
  }

  return {
    ...Object.fromEntries(Object.entries(formats).map(([name, format]) => [name, toTest(format)])),
    time: isTime,
    'date-time': (text) => /^.{10}t/i.test(text) && date(text.slice(0, 10)) && isTime(text.slice(11)),
    hostname: isHostname,
    email: isEmail,
    uuid: (text) => !/^urn:/i.test(text) && uuid(text),
    uri: (text) => isUri(text, false, ipv6),
    'uri-reference': (text) => isUri(text, true, ipv6),
    'uri-template': isUriTemplate,
    regex: (text) => compilePattern(text) !== undefined,
    byte: isBase64,
  };
}

/** ajv-formats gives a format as a pattern or a function, by itself or under `validate`. */
function toTest(format: Format | undefined): Test {
  if (format instanceof RegExp) return (text) => format.test(text);
  if (typeof format === 'object') return toTest(format.validate as Format);
  return typeof format === 'function' ? format : () => true;
}

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LOCAL_PART = new RegExp(String.raw`^(?:${ATOM}(?:\.${ATOM})*|"(?:[ !#-\[\]-~]|\\[ -~])*")$`);

const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const URI_CHARACTERS = "\\w.~!$&'()*+,;=%\\-";
const URI = new RegExp(
  `^(?:(?<scheme>[a-z][a-z\\d+.-]*):|(?![^/?#]*:))` +
    `(?://(?:[${URI_CHARACTERS}:]*@)?(?:\\[(?<address>[^\\]]*)\\]|[${URI_CHARACTERS}]*)(?::\\d*)?(?=[/?#]|$)|(?!//))` +
    `[${URI_CHARACTERS}:@/?]*(?:#[${URI_CHARACTERS}:@/?]*)?$`,
  'i',
);

/** @see https://www.rfc-editor.org/rfc/rfc3986#appendix-A */
function isUri(text: string, mayBeRelative: boolean, isIpv6: Test): boolean {
  const parts = URI.exec(text)?.groups;
  if (!parts || BAD_ESCAPE.test(text) || !(mayBeRelative || parts.scheme)) return false;
  const { address } = parts;
  return address === undefined || isIpv6(address) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(address);
}

const VARIABLE = String.raw`[\w%]+(?:\.[\w%]+)*(?::[1-9]\d{0,3}|\*)?`;
const EXPRESSION = new RegExp(String.raw`\{[+#./;?&=!@|]?${VARIABLE}(?:,${VARIABLE})*\}`, 'g');

/** @see https://www.rfc-editor.org/rfc/rfc6570#section-2 */
function isUriTemplate(text: string): boolean {
  return !BAD_ESCAPE.test(text) && !/[\p{Cc} "<>\\^`{|}]/u.test(text.replace(EXPRESSION, ''));
}

function isBase64(text: string): boolean {
  const joined = text.replace(/\r?\n/g, '');
  return joined.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(joined);
}
