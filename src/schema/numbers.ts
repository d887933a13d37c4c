type Range = readonly [lowest: bigint, highest: bigint];

const signed = (bits: bigint) => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] as const;
const unsigned = (bits: bigint) => [0n, 2n ** bits - 1n] as const;

/** The lowest and highest value of each integer format: https://spec.openapis.org/registry/format/ */
export const INTEGER_FORMATS: ReadonlyMap<string, Range> = new Map(
  [8n, 16n, 32n, 64n].flatMap((bits): [string, Range][] => [
    [`int${bits}`, signed(bits)],
    [`uint${bits}`, unsigned(bits)],
  ]),
);

/** The int64 maximum is rounded up when read, so its spelling decides where there is one. */
export function fitsRange(value: number, [lowest, highest]: Range, spelling?: string): boolean {
  if (!Number.isInteger(value)) return false;
  if (spelling === undefined || !/^-?\d+$/.test(spelling))
    return value >= Number(lowest) && value <= Number(highest);
  return BigInt(spelling) >= lowest && BigInt(spelling) <= highest;
}

/** The digits of an integer that JavaScript may have rounded, if they are known. */
export function exactInteger(value: unknown, spelling: string | undefined): bigint | undefined {
  if (!Number.isInteger(value) || Number.isSafeInteger(value)) return undefined;
  const digits = spelling ?? String(value);
  if (!/^-?\d+$/.test(digits)) return undefined;
  return spelling !== undefined || BigInt(digits) === BigInt(value as number) ? BigInt(digits) : undefined;
}

/** Exact for decimals as they are written: 19.99 is a multiple of 0.01, whatever binary division says. */
export function isMultipleOf(value: number, divisor: number, spelling?: string): boolean {
  if (!Number.isFinite(value)) return false;
  const dividend = toDecimal(spelling && /^-?[\d.]+$/.test(spelling) ? spelling : String(value));
  const unit = toDecimal(String(divisor));
  const exponent = Math.min(dividend.exponent, unit.exponent);
  const scaled = (decimal: typeof unit) => decimal.digits * 10n ** BigInt(decimal.exponent - exponent);
  return scaled(dividend) % scaled(unit) === 0n;
}

function toDecimal(text: string): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent = '0'] = text.split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
