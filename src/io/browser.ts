/** Stands in for the modules that need a file system. The `browser` field of package.json names them. */
import { OasmithError } from '../pipeline/error.js';
import { errorAt } from '../pipeline/findings.js';

export { parseDocument } from './parse-document.js';
export { stringifyDocument } from './stringify.js';

const unavailable = (name: string, hint: string) => async (): Promise<never> => {
  throw new OasmithError([
    errorAt('', 'bad-usage', `${name} needs files, which a browser does not have.`, hint),
  ]);
};

export const readDocument = unavailable('readDocument', 'Give the text to parseDocument.');
export const writeDocument = unavailable('writeDocument', 'Get the text from stringifyDocument.');
export const scan = unavailable('scan', 'Import the classes, and give them to addClasses.');
