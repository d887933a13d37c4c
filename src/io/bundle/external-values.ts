/** An `externalValue` that names a local file becomes a `value`. A binary file stays a file. */
import { relative } from 'node:path';
import type { JsonObject } from '../../document/json.js';
import { noteMissingFile } from '../../document/notation.js';
import { joinPointer, parentPointer } from '../../document/pointer.js';
import { warningAt } from '../../pipeline/findings.js';
import { isDataPath } from '../text-file.js';
import type { PlacedReference } from './connections.js';
import { splitRef } from './files.js';
import { NOT_INLINED_HINT, openToInline } from './inline.js';
import { isRemote, toAddress } from './paths.js';
import { topOf } from './places.js';
import type { Plan } from './plan.js';

const TURNED_OFF = 'Inlining is turned off, so it is unchecked, and its path may be wrong in the output.';
const IN_JSON_BODY = /\/content\/[^/]*(?:~1|\+)json(?:;[^/]*)?\/examples\/[^/]+$/;

/** Returns the absolute paths of the binary files, by the `externalValue` that each has in the bundle. */
export function inlineExternalValues(
  plan: Plan,
  references: readonly (PlacedReference & { example: JsonObject })[],
  isOn: boolean,
): Map<string, string> {
  const { project, follower } = plan;
  const binaries = new Map<string, string>();
  for (const { text, place, site, example } of references) {
    const { address } = splitRef(text);
    if (address === '' || isRemote(address)) continue;
    const found = project.find(address, place.file);
    const holder = parentPointer(site.pointer);
    const stays = (cause: string, hint?: string) =>
      plan.report(warningAt('', 'file-ref', `The example "${text}" was not inlined. ${cause}`, hint), place);
    const isFile = found.stats?.isFile();
    if (isFile && (!isOn || example.value !== undefined || example.serializedValue !== undefined)) {
      if (isOn) stays('The example has a value too.', 'Remove one of them.');
      else stays(TURNED_OFF, NOT_INLINED_HINT);
      continue;
    }

    const outcome = follower.toValue(text, place, (to, from) => openToInline(plan, to, from, text));
    if (outcome && !('code' in outcome)) {
      const openAs = (as: 'data' | 'text') => {
        const file = project.open(address, place.file, as);
        return 'code' in file ? outcome : topOf(file);
      };
      // From 3.2, `value` may not stand beside `dataValue`.
      const key = example.dataValue === undefined ? 'value' : 'serializedValue';
      const isJson =
        IN_JSON_BODY.test(holder) &&
        !('syntax' in outcome.file.parsed) &&
        /^\s*[[{]/.test(String(outcome.value));
      const content = key === 'serializedValue' ? openAs('text') : isJson ? openAs('data') : outcome;
      site.part.edits.push([site.pointer, undefined]);
      plan.inline({ part: site.part, pointer: joinPointer(holder, key) }, content, place);
    } else if (outcome?.code === 'ref-outside-root') plan.findings.push(outcome);
    else if (outcome?.code === 'unreadable-file' && isFile && !isDataPath(found.path)) {
      const rebased = toAddress(relative(project.main.folder, found.path));
      const isSame = project.find(address, project.main).path === found.path;
      if (!isSame) site.part.edits.push([site.pointer, rebased]);
      binaries.set(isSame ? text : rebased, found.path);
    } else if (outcome) {
      noteMissingFile(example);
      if (outcome.file === place.file.parsed.file)
        stays(outcome.message, 'Correct the path, which is relative to this file.');
      else stays(`${outcome.file}:${outcome.line}: ${outcome.message}`);
    }
  }
  return binaries;
}
