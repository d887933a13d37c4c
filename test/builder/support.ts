import { Components, Info, OpenApi } from 'oasmith/builder';

export const blankApi = (openapi = '3.1.0') =>
  OpenApi.create().openapi(openapi).info(Info.create().title('Test').version('1'));

/** The schemas of a document that has these as its components. */
export const componentSchemas = (schemas, openapi = '3.1.0') =>
  blankApi(openapi).components(Components.create().schemas(schemas)).toJSON().components.schemas;

export const refTo = (name) => ({ $ref: `#/components/schemas/${name}` });
