import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { parseData } from '../../src/io/read.js';
import { stringifyData } from '../../src/io/write.js';
import { OasmithError } from '../../src/pipeline/error.js';
import type { Finding } from '../../src/pipeline/findings.js';

export const HEAD = 'openapi: 3.1.0\ninfo: { title: T, version: v1 }\n';

export function lines(...parts: string[]): string {
  return `${parts.join('\n')}\n`;
}

/** Runs each test of the surrounding suite in a fresh working folder, one level below a scratch folder. */
export function useScratchFolder(): void {
  const original = process.cwd();
  let scratch: string;
  beforeEach(() => {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'oasmith-')));
    mkdirSync(join(scratch, 'project'));
    process.chdir(join(scratch, 'project'));
  });
  afterEach(() => {
    process.chdir(original);
    rmSync(scratch, { recursive: true });
  });
}

/** Objects are written as JSON, whatever the file is called. */
export function createFiles(files: Record<string, string | Uint8Array | object>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  }
}

export async function refusalOf(action: () => unknown): Promise<readonly Finding[]> {
  try {
    await action();
  } catch (error) {
    if (error instanceof OasmithError) return error.findings;
    throw error;
  }
  return expect.fail('Nothing was thrown.');
}

/** The text after its data has been edited. */
export function rewritten(text: string, edit: (value: never) => unknown): string {
  const like = parseData(text);
  return stringifyData(edit(like.value as never), { like });
}
