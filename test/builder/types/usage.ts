/** Compiled by types.test.ts, never run. Each `@ts-expect-error` fails the test if its line compiles. */
import {
  compile,
  Header,
  Info,
  MediaType,
  OpenApi,
  Operation,
  Parameter,
  PathItem,
  property,
  Response,
  route,
  Schema,
  type SchemaLike,
  SecurityScheme,
  Server,
  ServerVariable,
  schema,
  Tag,
} from 'oasmith/builder';
import { z } from 'zod';

class BadRequest extends Response {
  static override create(id?: string): BadRequest {
    // biome-ignore lint/complexity/noThisInStatic: this is how a subclass presets values.
    return super.create(id).statusCode(400) as BadRequest;
  }
  because(reason: string) {
    return this.description(reason);
  }
}
export const subclass: BadRequest = BadRequest.create().headers(Header.create('a')).x('a', 1).because('No');
export const shortcut: BadRequest = BadRequest.conflict().because('Taken');

@schema({ name: 'Person' })
export class User {
  @property(Schema.string(), { required: true }) name!: string;
  @property(() => User) friend?: User;
  @route('/me', Operation.get()) show(): void {}
}

export const title: string | undefined = Info.create().fields.title;
export const ids: (string | undefined)[] | undefined = Schema.object().fields.properties?.map(
  (each) => each.objectId,
);
export const openapi: string = OpenApi.create().toJSON().openapi;
export const later = async (): Promise<number> => (await OpenApi.create().validate()).length;
MediaType.json()
  .schema(User)
  .schema(z.object({}))
  .schema(Schema.oneOf('id', User, z.string()));
Schema.object().properties(Schema.string('a'), { b: User, c: z.string() }).required('a', Schema.string('b'));
Operation.get().tags('a', Tag.create('b')).security('a', SecurityScheme.basic('b')).summary(null);
Response.ref(Response.ok('Fine')).statusCode('2XX');
compile({ identifier: 'a', version: '1', parts: [(api) => api.addPaths(PathItem.create('/'))] });
Operation.get()
  .addParameters(z.object({}), Schema.of(z.object({}), { tidy: true }))
  .addTags('a')
  .security([]);
export const component: BadRequest = BadRequest.conflict('Taken').component();
export const generic = <Given extends Response>(given: Given[], like: SchemaLike) =>
  Operation.get()
    .responses(given, Response.ok().content(MediaType.json().schema(like)))
    .addResponses(...given);
export const named: Schema[] = ['a'].map((id) => Schema.of<Schema>(z.string(), id));
export const wrapped = (id?: string): Schema => Schema.of({ type: 'string' }, id);

// @ts-expect-error
Operation.get().parameters(Schema.string('id'));
// @ts-expect-error
Operation.get().tags(Info.create());
// @ts-expect-error
Server.create().variables(ServerVariable.create().enum(Info.create()));
// @ts-expect-error
Info.create().title(1);
// @ts-expect-error
Info.create().titel('a');
// @ts-expect-error
Info.create().fields.title = 'a';
// @ts-expect-error
Schema.create().type('text');
// @ts-expect-error
Schema.create().minimum('1');
// @ts-expect-error
Schema.object().properties('a');
// @ts-expect-error
Schema.array().items(Response.ok());
// @ts-expect-error
Parameter.create().in('body');
// @ts-expect-error
Response.create().statusCode('fine');
// @ts-expect-error
Response.ok().headers(Parameter.header('a'));
// @ts-expect-error
Response.ok().content(Schema.string());
// @ts-expect-error
Response.ref(Schema.string('a'));
// @ts-expect-error
Operation.get().responses(Tag.create());
// @ts-expect-error
PathItem.create().operations(Response.ok());
// @ts-expect-error
OpenApi.create().openapi('2.0');
// @ts-expect-error
OpenApi.create().stringify('xml');
// @ts-expect-error
route('/a', Response.ok());
// @ts-expect-error
compile({ identifier: 'a', version: '1', parts: [() => {}] });
