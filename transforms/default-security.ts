import { canAddComponents, componentPointer } from '../src/document/components.js';
import { setAt, setKey } from '../src/document/edit.js';
import { isEqualJson } from '../src/document/equal.js';
import { asObject, getOwn } from '../src/document/json.js';
import { didYouMean } from '../src/document/nearest-name.js';
import type { OperationSelector } from '../src/document/selector.js';
import type {
  OpenApiDocument,
  Reference,
  SecurityRequirement,
  SecurityScheme,
} from '../src/document/types.js';
import { versionOf } from '../src/document/version.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, type Finding, warningAt } from '../src/pipeline/findings.js';
import { COMPONENT_NAME, STRINGS } from '../src/pipeline/options.js';
import { selectOperations, selectorSchema } from '../src/pipeline/select.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { mapOperations } from '../src/references/map-operations.js';
import { dereference } from '../src/references/resolve.js';
import { declaredScopes } from '../src/validate/rules/security.js';
import { checkComponent } from '../src/validate/validate.js';

export interface DefaultSecurityOptions {
  /** Security schemes to register under `components.securitySchemes`. */
  schemes?: Record<string, SecurityScheme>;
  /** What callers need: one requirement, or a list of alternatives. Default: any one of `schemes`. */
  requirement?: SecurityRequirement | SecurityRequirement[];
  /** Operations that are public. Those with no `security` of their own get `[]`. */
  except?: OperationSelector;
  /** Where the requirement goes: once at the `root` (the default), or on all `operations` that have none. */
  placement?: 'root' | 'operations';
  /** Replace a different root `security`, or a different scheme of the same name, instead of keeping it. */
  overwrite?: boolean;
}

const REQUIREMENT = { type: 'object', additionalProperties: STRINGS };

/** Registers security schemes and makes them the default. An operation's own `security` is never changed. */
export const defaultSecurity = defineTransform<DefaultSecurityOptions>({
  name: 'defaultSecurity',
  options: {
    schemes: {
      description: 'Security schemes to register, by name.',
      type: 'object',
      propertyNames: COMPONENT_NAME,
      additionalProperties: { type: 'object' },
    },
    requirement: {
      description: 'Scheme names with their scopes, or a list of such alternatives.',
      anyOf: [REQUIREMENT, { type: 'array', items: REQUIREMENT }],
    },
    except: selectorSchema('Operations that are public.'),
    placement: { description: 'Where the requirement goes.', enum: ['root', 'operations'] },
    overwrite: { description: 'Replace a different root security or scheme.', type: 'boolean' },
  },
  checkOptions({ schemes = {}, requirement }) {
    if (requirement === undefined && Object.keys(schemes).length === 0) {
      return [errorAt('', 'invalid-option', 'Give "schemes", "requirement" or both.')];
    }
    return Object.entries(schemes).flatMap(([name, scheme]) =>
      checkComponent('securitySchemes', scheme, '3.2', `/schemes/${name}`, 'invalid-option'),
    );
  },
  apply(input, { schemes = {}, requirement, except, placement = 'root', overwrite = false }, context) {
    if (context.earlierSteps?.includes('errorResponses')) {
      const message =
        'errorResponses ran first, so it added no 401 or 403 for the security that is set here.';
      context.report(
        warningAt('/security', 'step-order', message, 'Put defaultSecurity before errorResponses.'),
      );
    }

    if (!canAddComponents(input, 'securitySchemes')) return input;
    let document = input;
    for (const [name, scheme] of Object.entries(schemes)) {
      document = register(document, name, scheme, overwrite, context);
    }

    const security = [requirement ?? Object.keys(schemes).map((name) => ({ [name]: [] }))].flat();
    const undeclared = security.flatMap((alternative) => findUndeclared(document, alternative));
    for (const finding of undeclared) context.report(finding);
    if (undeclared.length > 0) return document;

    const isSecured = selectOperations(document, { except }, context);
    const differs = document.security !== undefined && !isSameSecurity(document.security, security);
    const keepsRoot = differs && !overwrite;
    if (keepsRoot) {
      const scope = placement === 'root' ? '' : ' (operations get the new one, and no longer inherit it)';
      context.report(
        keptExisting('/security', `The document already has a different root "security"${scope}`),
      );
    } else if (differs || (placement === 'root' && !document.security)) {
      document = setKey(document, 'security', security);
    }

    return mapOperations(document, (operation, site) => {
      if (operation.security !== undefined) return operation;
      if (!isSecured(site)) return setKey(operation, 'security', []);
      return placement === 'operations' ? setKey(operation, 'security', security) : operation;
    });
  },
});

function register(
  document: OpenApiDocument,
  name: string,
  scheme: SecurityScheme,
  overwrite: boolean,
  context: TransformContext,
): OpenApiDocument {
  const pointer = componentPointer('securitySchemes', name);
  const existing = findScheme(document, name);
  if (isEqualJson(existing, scheme)) return document;
  if (existing !== undefined && !overwrite) {
    context.report(keptExisting(pointer, `The document already has a different scheme named "${name}"`));
    return document;
  }
  const errors = checkComponent(
    'securitySchemes',
    scheme,
    versionOf(document),
    pointer,
    'unsupported-in-version',
  );
  for (const finding of errors) context.report(finding);
  return errors.length === 0 ? setAt(document, pointer, scheme) : document;
}

function findScheme(document: OpenApiDocument, name: string): SecurityScheme | Reference | undefined {
  const entry = getOwn(document.components?.securitySchemes, name);
  return (dereference(document, entry)?.value ?? entry) as SecurityScheme | Reference | undefined;
}

function findUndeclared(document: OpenApiDocument, requirement: SecurityRequirement): Finding[] {
  return Object.entries(requirement).flatMap(([name, scopes]) => {
    const scheme = findScheme(document, name);
    if (!scheme) {
      const hint = didYouMean(name, Object.keys(asObject(document.components?.securitySchemes)));
      return errorAt('/security', 'undeclared-scheme', `No security scheme is named "${name}".`, hint);
    }
    const declared = declaredScopes(document, scheme as SecurityScheme);
    if (!declared) return [];
    const known = new Set(declared);
    return scopes
      .filter((scope) => !known.has(scope))
      .map((scope) => {
        const message = `The scheme "${name}" declares no scope "${scope}".`;
        return errorAt(
          componentPointer('securitySchemes', name),
          'undeclared-scope',
          message,
          didYouMean(scope, declared),
        );
      });
  });
}

/** The order of alternatives has no meaning. */
function isSameSecurity(existing: unknown, wanted: SecurityRequirement[]): boolean {
  return (
    Array.isArray(existing) &&
    existing.length === wanted.length &&
    wanted.every((alternative) => existing.some((each) => isEqualJson(each, alternative)))
  );
}

function keptExisting(pointer: string, conflict: string): Finding {
  return warningAt(
    pointer,
    'kept-existing',
    `${conflict}, which was kept.`,
    'Set "overwrite: true" to replace it.',
  );
}
