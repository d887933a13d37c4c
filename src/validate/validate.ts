import type { ComponentSection } from '../document/nodes.js';
import { isWithin } from '../document/pointer.js';
import type { DocumentInput, OpenApiDocument } from '../document/types.js';
import { isSwagger, type Version, versionOf } from '../document/version.js';
import { whyUnreadable } from '../pipeline/accept.js';
import { errorAt, type Finding, type FindingCode } from '../pipeline/findings.js';
import { inSource } from '../pipeline/source-pointers.js';
import { checkAgainstSchema } from '../schema/checker.js';
import { adviceFor } from './advice.js';
import { officialSchema } from './official.js';
import { checkSchemaObjects } from './schema-objects.js';

export interface ValidateOptions {
  /** Also warn of what breaks the specification's text, of references to nothing, and of evident slips in schemas. */
  strict?: boolean;
}

/** Resolves to what the official schema of the document's version finds wrong with it. */
export async function validate(input: DocumentInput, options?: ValidateOptions): Promise<Finding[]> {
  const finding = whyUnreadable(input);
  if (finding) return [finding];
  const document = input as OpenApiDocument;
  const version = versionOf(document);
  const violations = [
    ...checkAgainstSchema(document, officialSchema(isSwagger(document) ? '2.0' : version)),
    ...(version === '3.0' ? [] : checkSchemaObjects(document, version)),
  ];
  const errors = violations.map((violation) =>
    errorAt(violation.pointer, 'invalid-document', violation.message, adviceFor(violation)),
  );
  if (!options?.strict) return errors;
  const reported = new Set(errors.map(({ pointer }) => pointer));
  const warnings = (await warningsFor(document)).filter(
    ({ code, pointer }) => !reported.has(pointer) || code === 'path-parameter-mismatch',
  );
  return [...errors, ...warnings];
}

async function warningsFor(document: OpenApiDocument): Promise<Finding[]> {
  const { checkRules } = await import('./rules.js');
  if (!isSwagger(document)) return checkRules(document);
  const converted = (await import('../convert/index.js')).convertDocument(document, '3.1');
  return inSource(checkRules(converted.document), converted.sourcePointer);
}

/** Checks one would-be component against the official schema. Findings point below `pointer`. */
export function checkComponent(
  section: ComponentSection,
  component: unknown,
  version: Version,
  pointer: string,
  code: FindingCode,
): Finding[] {
  const place = `/components/${section}/_`;
  // A whole document, so that no time goes into wording what else it lacks.
  const document = {
    openapi: `${version}.0`,
    info: { title: '', version: '' },
    paths: {},
    components: { [section]: { _: component } },
  };
  return checkAgainstSchema(document, officialSchema(version))
    .filter((violation) => isWithin(violation.pointer, place))
    .map((violation) =>
      errorAt(pointer + violation.pointer.slice(place.length), code, violation.message, adviceFor(violation)),
    );
}
