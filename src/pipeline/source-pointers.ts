import { type Finding, uniqueFindings } from './findings.js';

export type SourcePointer = (pointer: string) => string;

/** Makes findings about a converted document point into the Swagger 2.0 one that it came from. */
export function inSource(findings: readonly Finding[], sourcePointer: SourcePointer | undefined): Finding[] {
  if (!sourcePointer) return [...findings];
  // A schema is repeated under each media type that its operation produces.
  return uniqueFindings(
    findings.map((finding) =>
      finding.file ? finding : { ...finding, pointer: sourcePointer(finding.pointer) },
    ),
  );
}
