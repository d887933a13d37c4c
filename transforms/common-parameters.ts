import {
  createComponentStore,
  defineTransform,
  type Finding,
  isReference,
  mapOperations,
  type OperationSelector,
  type OperationSite,
  type Parameter,
  type Reference,
  resolve,
  selectOperations,
  selectorSchema,
  setKey,
} from '../src/authoring.js';

export interface CommonParametersOptions {
  /** A list of parameters, or a map of them by the name that each gets under `components.parameters`. */
  parameters: readonly (Parameter | Reference)[] | Readonly<Record<string, Parameter | Reference>>;
  /** The operations to add to. Default: all. */
  only?: OperationSelector;
  /** Operations to leave alone. */
  except?: OperationSelector;
}

const PARAMETER = {
  type: 'object',
  properties: { name: { type: 'string', minLength: 1 }, in: { enum: ['query', 'header', 'path', 'cookie'] } },
  if: { required: ['$ref'] },
  else: { required: ['name', 'in'] },
};

/**
 * Adds parameters to operations, each written once under `components`. An author's own parameter stands.
 * @see https://spec.openapis.org/oas/v3.2.0.html#parameter-object
 */
export const commonParameters = defineTransform<CommonParametersOptions>({
  name: 'commonParameters',
  options: {
    parameters: {
      description: 'Parameter Objects: a list, or a map by component name.',
      type: ['array', 'object'],
      items: PARAMETER,
      additionalProperties: PARAMETER,
    },
    only: selectorSchema('The operations to add to.'),
    except: selectorSchema('Operations to leave alone.'),
  },
  required: ['parameters'],
  apply(document, { parameters, only, except }, context) {
    const isSelected = selectOperations(document, { only, except }, context);
    const components = createComponentStore(document, context);

    const common = Object.entries(parameters).flatMap(([key, given]) => {
      const option = `/parameters/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
      const parameter = resolve(document, given);
      const problem = checkParameter(parameter);
      if (problem) context.report({ ...problem, pointer: '/components/parameters', option });
      if (typeof parameter?.name !== 'string') return [];
      const name = Array.isArray(parameters) ? parameter.name : key;
      const store = () => (isReference(given) ? given : components.add('parameters', name, given, option));
      return { parameter, store };
    });

    const result = mapOperations(document, (operation, site) => {
      const own = operation.parameters ?? [];
      // The requests of webhooks and callbacks are sent by the API, not to it.
      if (site.kind !== 'path' || !Array.isArray(own) || !isSelected(site)) return operation;
      const present = new Set(
        [site.pathItem.parameters, own].flat().map((each) => identityOf(resolve(document, each))),
      );
      const added = common.flatMap(({ parameter, store }) => {
        // A `querystring` parameter describes the whole query.
        const isInQuerystring = parameter.in === 'query' && present.has('querystring');
        if (!belongsOn(site, parameter) || isInQuerystring || present.has(identityOf(parameter))) return [];
        present.add(identityOf(parameter));
        return store();
      });
      return added.length > 0 ? setKey(operation, 'parameters', [...own, ...added]) : operation;
    });
    return components.addTo(result);
  },
});

/** @see https://spec.openapis.org/oas/v3.2.0#common-fixed-fields */
function checkParameter(parameter: Parameter | undefined): Omit<Finding, 'pointer'> | undefined {
  if (typeof parameter?.name !== 'string')
    return { code: 'dangling-ref', severity: 'error', message: 'This reference leads to no parameter.' };
  if (parameter.in !== 'header' || !/^(accept|content-type|authorization)$/i.test(parameter.name)) return;
  const message = `OpenAPI tools ignore a header parameter named "${parameter.name}".`;
  const hint = 'Describe credentials with defaultSecurity, and media types under "content".';
  return { code: 'invalid-option', severity: 'warning', message, hint };
}

function belongsOn({ path }: OperationSite, parameter: Parameter): boolean {
  return parameter.in !== 'path' || path.includes(`{${parameter.name}}`);
}

/** The same for two parameters that an operation cannot both have. Header names ignore case. */
function identityOf(parameter: Parameter | undefined): string {
  if (parameter?.in === 'querystring') return parameter.in;
  return `${parameter?.in} ${parameter?.in === 'header' ? String(parameter.name).toLowerCase() : parameter?.name}`;
}
