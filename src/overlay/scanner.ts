/** Reads a JSONPath query from left to right. */
export interface Scanner {
  /** Consumes and returns the text that matches a sticky pattern here, if any does. */
  take(pattern: RegExp): string | undefined;
  /** As `take`, but a miss is a syntax error. */
  expect(pattern: RegExp, what: string): string;
  /** Throws a `SyntaxError` that names the current place. */
  fail(reason: string): never;
}

export function createScanner(text: string): Scanner {
  let position = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = position;
    const taken = pattern.exec(text)?.[0];
    position += taken?.length ?? 0;
    return taken;
  }

  function fail(reason: string): never {
    throw new SyntaxError(`${reason} at character ${position + 1}`);
  }

  return { take, fail, expect: (pattern, what) => take(pattern) ?? fail(`expected ${what}`) };
}

const STRING = /"(?:[^"\\]|\\[^'])*"|'(?:[^'\\]|\\[^"])*'/y;

/** The value of a string in single or double quotes, if one starts here. */
export function takeString(scanner: Scanner): string | undefined {
  const body = scanner.take(STRING)?.slice(1, -1);
  if (body === undefined) return undefined;
  // Apart from their quotes, these strings are those of JSON.
  const json = body.replace(/\\.|"/gs, (text) => (text === "\\'" ? "'" : text === '"' ? '\\"' : text));
  try {
    return JSON.parse(`"${json}"`);
  } catch {
    return scanner.fail('a bad escape or a control character is in the string that ends');
  }
}

export function takeInteger(scanner: Scanner): number | undefined {
  const digits = scanner.take(/0|-?[1-9]\d*/y);
  if (digits === undefined) return undefined;
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : scanner.fail('the index is too large');
}
