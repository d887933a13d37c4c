/** js-yaml's constants, which the compiler holds equal to its own. Most texts are read without loading it. */
import type jsYaml from './packages.cjs';

type JsYaml = ReturnType<typeof jsYaml>;

export const EVENT_ID: JsYaml['EVENT_ID'] = {
  DOCUMENT: 1,
  SEQUENCE: 2,
  MAPPING: 3,
  SCALAR: 4,
  ALIAS: 5,
  POP: 6,
};
export const SCALAR_STYLE: JsYaml['SCALAR_STYLE'] = {
  PLAIN: 1,
  SINGLE_QUOTED: 2,
  DOUBLE_QUOTED: 3,
  LITERAL_BLOCK: 4,
  FOLDED_BLOCK: 5,
};
export const COLLECTION_STYLE: JsYaml['COLLECTION_STYLE'] = { BLOCK: 1, FLOW: 2 };
export const CHOMPING_MODE: JsYaml['CHOMPING_MODE'] = { CLIP: 1, STRIP: 2, KEEP: 3 };
