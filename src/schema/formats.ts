/**
 * The string formats that are enforced, each by the grammar of its RFC.
 * @see https://json-schema.org/draft/2020-12/json-schema-validation#name-defined-formats
 */
import { compilePattern } from './patterns.js';

type Test = (text: string) => boolean;

function matching(source: string): Test {
  let pattern: RegExp | undefined;
  return (text) => {
    pattern ??= new RegExp(`^(?:${source})$`);
    return pattern.test(text);
  };
}

/** @see https://www.rfc-editor.org/rfc/rfc3339#section-5.6 */
function isDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month] ?? 0;
  return day >= 1 && day <= days;
}

const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_PER_DAY = 1440;

function isTime(text: string): boolean {
  const [match, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = TIME.exec(text) ?? [];
  if (second !== '60') return match !== undefined;
  // A leap second ends the day in UTC.
  const offset = (Number(offsetHour) * 60 + Number(offsetMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_PER_DAY === 0;
}

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const isIpv4 = matching(String.raw`(?:${OCTET}\.){3}${OCTET}`);

/** @see https://www.rfc-editor.org/rfc/rfc4291#section-2.2 */
function isIpv6(text: string): boolean {
  const end = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(end)) ? `${text.slice(0, end)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const hasRightCount = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return hasRightCount && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** A Punycode label is not decoded. */
function isHostname(text: string): boolean {
  return text.length <= 253 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));
}

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const isLocalPart = matching(String.raw`${ATOM}(?:\.${ATOM})*|"(?:[ !#-\[\]-~]|\\[ -~])*"`);

/** @see https://www.rfc-editor.org/rfc/rfc5321#section-4.1.2 */
function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  const domain = text.slice(at + 1);
  const [, ipv6, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  const isDomain = address === undefined ? isHostname(domain) : (ipv6 ? isIpv6 : isIpv4)(address);
  return at > 0 && isDomain && isLocalPart(text.slice(0, at));
}

const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const URI_CHARACTERS = "\\w.~!$&'()*+,;=%\\-";
const URI = new RegExp(
  `^(?:(?<scheme>[a-z][a-z\\d+.-]*):|(?![^/?#]*:))` +
    `(?://(?:[${URI_CHARACTERS}:]*@)?(?:\\[(?<address>[^\\]]*)\\]|[${URI_CHARACTERS}]*)(?::\\d*)?(?=[/?#]|$)|(?!//))` +
    `[${URI_CHARACTERS}:@/?]*(?:#[${URI_CHARACTERS}:@/?]*)?$`,
  'i',
);

/** @see https://www.rfc-editor.org/rfc/rfc3986#appendix-A */
function isUri(text: string, mayBeRelative: boolean): boolean {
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

function isJsonPointer(text: string): boolean {
  return (text === '' || text.startsWith('/')) && !/~(?![01])/.test(text);
}

function isRelativeJsonPointer(text: string): boolean {
  const rest = text.replace(/^(0|[1-9]\d*)/, '');
  return rest !== text && (rest === '#' || isJsonPointer(rest));
}

function isBase64(text: string): boolean {
  const joined = text.replace(/\r?\n/g, '');
  return joined.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(joined);
}

/** RFC 3339 lets no unit be skipped, but ISO 8601 does, and Java writes `PT4H30S`. */
const isDuration = matching(
  String.raw`P(?!$)(?:(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?|\d+W)`,
);

const FORMATS = new Map<string, [sample: string, test: Test]>([
  ['date', ['2024-01-15', isDate]],
  ['time', ['09:30:00Z', isTime]],
  [
    'date-time',
    [
      '2024-01-15T09:30:00Z',
      (text) => /^.{10}t/i.test(text) && isDate(text.slice(0, 10)) && isTime(text.slice(11)),
    ],
  ],
  ['duration', ['P3DT4H', isDuration]],
  ['email', ['ada@example.com', isEmail]],
  ['hostname', ['api.example.com', isHostname]],
  ['ipv4', ['192.0.2.1', isIpv4]],
  ['ipv6', ['2001:db8::1', isIpv6]],
  ['uri', ['https://example.com/docs', (text) => isUri(text, false)]],
  ['uri-reference', ['/docs', (text) => isUri(text, true)]],
  ['uri-template', ['https://example.com/users/{id}', isUriTemplate]],
  [
    'uuid',
    ['3fa85f64-5717-4562-b3fc-2c963f66afa6', (text) => /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text)],
  ],
  ['json-pointer', ['/users/0', isJsonPointer]],
  ['relative-json-pointer', ['1/name', isRelativeJsonPointer]],
  ['regex', ['^[a-z]+$', (text) => compilePattern(text) !== undefined]],
  ['byte', ['aGVsbG8=', isBase64]],
]);

/** Each enforced format, with a value that has it. */
export const STRING_FORMATS: ReadonlyMap<string, string> = new Map(
  [...FORMATS].map(([name, [sample]]) => [name, sample]),
);

/** A format that is not enforced fits any text. */
export function hasFormat(text: string, format: string): boolean {
  return FORMATS.get(format)?.[1](text) ?? true;
}
