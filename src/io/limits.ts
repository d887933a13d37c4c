import { MAX_DEPTH } from '../document/limits.js';

const MAX_FILE_MEGABYTES = 256;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 2 ** 20;

/** What the aliases of one YAML file may stand for, all together. */
export const MAX_ALIASED_VALUES = 5_000_000;
export const MAX_ALIASED_CHARACTERS = 128_000_000;

/** How much bundling may copy for references to something that it has inlined before. */
export const MAX_REINLINED_PARTS = 25_000;
export const MAX_REINLINED_CHARACTERS = 16_000_000;

export const TOO_LARGE = `The file exceeds the size limit of ${MAX_FILE_MEGABYTES} MB.`;
export const TOO_DEEP = `Nesting exceeds the limit of ${MAX_DEPTH} levels.`;
