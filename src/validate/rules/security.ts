import { asObject, asStrings, getOwn } from '../../document/json.js';
import { didYouMean } from '../../document/nearest-name.js';
import { joinPointer } from '../../document/pointer.js';
import type { OpenApiDocument, SecurityScheme } from '../../document/types.js';
import { versionOf } from '../../document/version.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { toRef } from '../../references/find.js';
import { resolve, visit } from '../../references/visit.js';

/** The scopes that a requirement may name, or nothing if it may name any. */
export function declaredScopes(
  document: OpenApiDocument,
  { type, flows }: SecurityScheme,
): string[] | undefined {
  // OpenID Connect lists its scopes elsewhere, and from 3.1 the other types take free role names.
  const takesAnyName = type === 'openIdConnect' || type === undefined || versionOf(document) !== '3.0';
  if (type !== 'oauth2' && takesAnyName) return undefined;
  return Object.values(asObject(flows)).flatMap((flow) => Object.keys(asObject(getOwn(flow, 'scopes'))));
}

/** @see https://spec.openapis.org/oas/v3.1.1#security-requirement-object */
export function undeclaredScopes(document: OpenApiDocument): Finding[] {
  const findings: Finding[] = [];
  const schemes = new Map<string, { scheme?: SecurityScheme; declared?: Set<string> }>();
  const lookUp = (name: string) => {
    const scheme = resolve<SecurityScheme | { $ref: string }>(document, { $ref: toRef('security', name) });
    const scopes = scheme ? declaredScopes(document, scheme) : undefined;
    return { scheme, declared: scopes && new Set(scopes) };
  };
  visit(document, {
    SecurityRequirement(requirement, { pointer }) {
      for (const [name, scopes] of Object.entries(requirement)) {
        const { scheme, declared } = schemes.get(name) ?? lookUp(name);
        schemes.set(name, { scheme, declared });
        for (const [index, scope] of asStrings(scopes).entries()) {
          if (!declared || declared.has(scope)) continue;
          const hint =
            scheme?.type === 'oauth2'
              ? didYouMean(scope, declared)
              : 'Before OpenAPI 3.1, the list must be empty for this type of scheme.';
          const message = `The scheme "${name}" declares no scope "${scope}".`;
          findings.push(warningAt(joinPointer(pointer, name, index), 'undeclared-scope', message, hint));
        }
      }
    },
  });
  return findings;
}
