/** Dates as text and as Unix time, in UTC and without `Date`, which pure code does not use. */

export const SECONDS_PER_DAY = 86_400;

/** Of `2024-01-15` or `2024-01-15T09:30:00Z`. Any time zone is read as UTC. */
export function toUnixTime(moment: string): number {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = moment.split(/\D/).map(Number);
  return daysUntil(year, month, day) * SECONDS_PER_DAY + (hour * 60 + minute) * 60 + second;
}

export function toDateTime(unixTime: number): string {
  const days = Math.floor(unixTime / SECONDS_PER_DAY);
  let [year, month] = [1971 + Math.floor(days / 365.2425), 12];
  while (daysUntil(year, 1, 1) > days) year--;
  while (daysUntil(year, month, 1) > days) month--;
  const seconds = unixTime - days * SECONDS_PER_DAY;
  const pad = (number: number) => String(Math.floor(number)).padStart(2, '0');
  const time = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(pad).join(':');
  return `${year}-${pad(month)}-${pad(days - daysUntil(year, month, 1) + 1)}T${time}Z`;
}

function daysUntil(year: number, month: number, day: number): number {
  // Counting years from March puts the leap day last.
  const [years, months] = month > 2 ? [year, month - 3] : [year - 1, month + 9];
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * months + 2) / 5) + day - 719_469;
}
