import { isComponentName } from '../../document/components.js';
import { asList, asObject, isObject } from '../../document/json.js';
import { didYouMean } from '../../document/names.js';
import { joinPointer } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { versionOf } from '../../document/version.js';
import { listNodes } from '../../document/walk.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { mappingToRef } from '../../references/resolve.js';
import { createResolver } from '../../references/resolver.js';

/** What the document refers to and lacks, which the official schema cannot see. */
export function findMissingTargets(document: OpenApiDocument): Finding[] {
  const findings: Finding[] = [];
  const resolver = createResolver(document);
  const schemes = Object.keys(asObject(document.components?.securitySchemes));

  function checkReference(ref: unknown, from: object, pointer: string): void {
    if (typeof ref !== 'string' || resolver.resolve(ref, from) !== 'dangling') return;
    const hint = 'ref() registers nothing: add its target to the components.';
    findings.push(errorAt(pointer, 'dangling-ref', `The reference "${ref}" points at nothing.`, hint));
  }

  function checkScheme(name: string, pointer: string): void {
    // From 3.2, a URI may stand for a scheme.
    if (schemes.includes(name) || (versionOf(document) === '3.2' && !isComponentName(name))) return;
    const message = `No security scheme is named "${name}".`;
    findings.push(
      errorAt(joinPointer(pointer, name), 'undeclared-scheme', message, didYouMean(name, schemes)),
    );
  }

  for (const { kind, value, pointer } of listNodes(document)) {
    checkReference(value.$ref, value, pointer);
    if (kind === 'Document' || kind === 'Operation') {
      for (const [index, requirement] of asList(value.security).entries()) {
        for (const name of Object.keys(asObject(requirement)))
          checkScheme(name, `${pointer}/security/${index}`);
      }
    } else if (kind === 'Schema' && isObject(value.discriminator)) {
      const { mapping, defaultMapping } = value.discriminator;
      for (const target of [...Object.values(asObject(mapping)), defaultMapping]) {
        if (typeof target === 'string')
          checkReference(mappingToRef(target), value, `${pointer}/discriminator`);
      }
    }
  }
  return findings;
}
