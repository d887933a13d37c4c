import { didYouMean } from '../../document/nearest-name.js';
import { operationLabel } from '../../document/operation-site.js';
import type { OpenApiDocument, Operation, PathItem } from '../../document/types.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { listPathItemUses } from '../../references/operations.js';
import { resolve } from '../../references/visit.js';

/**
 * A path's template and its path parameters must name each other.
 * @see https://spec.openapis.org/oas/v3.1.1#path-templating
 */
export function mismatchedPathParameters(document: OpenApiDocument): Finding[] {
  const parametersOf = ({ parameters }: Operation | PathItem, pointer: string) =>
    (Array.isArray(parameters) ? parameters : []).map((each, index) => ({
      parameter: resolve(document, each),
      pointer: `${pointer}/parameters/${index}`,
    }));

  return listPathItemUses(document).flatMap(({ node, chain, pathItem, sites }) => {
    if (node.parent?.kind !== 'Paths') return [];
    const path = node.field ?? '';
    // Amazon API Gateway writes `{proxy+}` for the parameter `proxy`.
    const templated = [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name);
    const isFor = (expression: string, name: string | undefined) =>
      expression === name || expression === `${name}+`;
    const shared = parametersOf(pathItem, (chain.find(({ value }) => value.parameters) ?? node).pointer);
    const operations = sites.map((site) => ({ site, own: parametersOf(site.operation, site.pointer) }));

    const unused = [...shared, ...operations.flatMap(({ own }) => own)].flatMap(({ parameter, pointer }) => {
      if (parameter?.in !== 'path' || templated.some((each) => isFor(each, parameter.name))) return [];
      const message = `The path ${path} has no {${parameter.name}} for this path parameter.`;
      return warningAt(
        pointer,
        'path-parameter-mismatch',
        message,
        didYouMean(String(parameter.name), templated),
      );
    });
    const missing = operations.flatMap(({ site, own }) => {
      const parameters = [...shared, ...own].map(({ parameter }) => parameter);
      // A reference that cannot be followed may be the one.
      const isDeclared = (name: string) =>
        parameters.some((each) => !each || (each.in === 'path' && isFor(name, each.name)));
      return templated
        .filter((name) => !isDeclared(name))
        .map((name) =>
          warningAt(
            site.pointer,
            'path-parameter-mismatch',
            `${operationLabel(site)} declares no path parameter "${name}".`,
          ),
        );
    });
    return [...missing, ...unused];
  });
}
