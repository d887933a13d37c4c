import type { ComponentSection } from '../document/nodes.js';
import { isWithin } from '../document/pointer.js';
import type { DocumentInput, OpenApiDocument } from '../document/types.js';
import { type Version, versionOf } from '../document/version.js';
import { whyRefused } from '../pipeline/accept.js';
import { errorAt, type Finding, type FindingCode } from '../pipeline/findings.js';
import { checkAgainstSchema } from '../schema/checker.js';
import { adviceFor } from './advice.js';
import { officialSchema } from './official.js';
import { checkSchemaObjects } from './schema-objects.js';

/** Resolves to what the official OpenAPI schema of the document's version finds wrong with it. */
export async function validate(input: DocumentInput): Promise<Finding[]> {
  const refusal = whyRefused(input);
  if (refusal) return [refusal];
  const document = input as OpenApiDocument;
  const version = versionOf(document);
  const faults = [
    ...checkAgainstSchema(document, officialSchema(version)),
    ...(version === '3.0' ? [] : checkSchemaObjects(document, version)),
  ];
  return faults.map((fault) => errorAt(fault.pointer, 'invalid-document', fault.message, adviceFor(fault)));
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
  return checkAgainstSchema({ components: { [section]: { _: component } } }, officialSchema(version))
    .filter((fault) => isWithin(fault.pointer, place))
    .map((fault) =>
      errorAt(pointer + fault.pointer.slice(place.length), code, fault.message, adviceFor(fault)),
    );
}
