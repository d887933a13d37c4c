/** Other spellings of dates and times, in the form of RFC 3339. */

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const TIME =
  /(?:^|T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)? ?(am|pm)? ?(?:(z|utc|gmt)|(?:utc|gmt)?([+-]\d\d)(?::?(\d\d))?)?$/i;
const BASIC_FORM = /^(\d{4})(\d\d)(\d\d)(?:(T\d\d)(\d\d)(\d\d)|$)/;
const LONGEST_DATE = 64;

interface Moment {
  readonly date?: string;
  readonly time?: string;
  readonly zone?: string;
}

/** Spellings that say the same as the text. A time without a zone has none, nor has `01/02/2024`. */
export function equivalentDates(text: string): string[] {
  const { date, time, zone } = readMoment(text);
  const isMidnight = time === undefined || (/^[0:.]+$/.test(time) && /^(Z|\+00:00)?$/.test(zone ?? ''));
  return [
    ...(time && zone ? timeSpellings(time, zone).map((each) => (date ? `${date}T${each}` : each)) : []),
    ...(date && isMidnight ? [date] : []),
  ];
}

/** Spellings that assume UTC or midnight, or that leave out a part. */
export function approximateDates(text: string): string[] {
  const { date, time = date && '00:00:00', zone = 'Z' } = readMoment(text);
  if (time === undefined) return [];
  const seconds = time.slice(0, 8);
  const times = [...timeSpellings(time, zone), ...timeSpellings(seconds, zone), seconds];
  return [...(date ? [...times.map((each) => `${date}T${each}`), date] : []), ...times];
}

/** A pattern or a length may ask for one way of writing UTC and whole seconds. */
function timeSpellings(time: string, zone: string): string[] {
  const times = /^[\d:]+(\.0+)?$/.test(time) ? [time, time.slice(0, 8), `${time.slice(0, 8)}.000`] : [time];
  const zones = /^(Z|\+00:00)$/.test(zone) ? [zone, 'Z', '+00:00'] : [zone];
  return [...new Set(times.flatMap((each) => zones.map((other) => each + other)))];
}

function readMoment(written: string): Moment {
  if (written.length > LONGEST_DATE) return {};
  const text = written
    .trim()
    .replace(WEEKDAY, '')
    .replace(
      BASIC_FORM,
      (_, y, m, d, hour, minute, second) => `${y}-${m}-${d}${hour ? `${hour}:${minute}:${second}` : ''}`,
    );
  const match = TIME.exec(text);
  const day = text.slice(0, match?.index);
  const date = readDate(day);
  if (!match || (day !== '' && !date)) return { date };
  const [, hour, minute, second = '00', fraction = '', half, utc, offset, offsetMinutes = '00'] = match;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const time = `${pad(hours)}:${minute}:${second}${fraction.replace(',', '.')}`;
  return { date, time, zone: utc ? 'Z' : offset && `${offset}:${offsetMinutes}` };
}

function readDate(text: string): string | undefined {
  const fields = text.split(/[-/., ]+/).map((field) => field.replace(/^(\d\d?)(st|nd|rd|th)$/i, '$1'));
  const [first = '', second = '', third = ''] = fields;
  if (fields.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return toDate(first, second, third);
  if (!/^\d{4}$/.test(third)) return undefined;
  const readings = new Set([toDate(third, first, second), toDate(third, second, first)]);
  readings.delete(undefined);
  return readings.size === 1 ? [...readings][0] : undefined;
}

function toDate(year: string, month: string, day: string): string | undefined {
  const number = /^\d\d?$/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month.toLowerCase())) + 1;
  return number >= 1 && number <= 12 && /^\d\d?$/.test(day)
    ? `${year}-${pad(number)}-${pad(Number(day))}`
    : undefined;
}

function pad(number: number): string {
  return String(number).padStart(2, '0');
}
