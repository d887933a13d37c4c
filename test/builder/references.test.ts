import { expect } from 'chai';
import {
  Components,
  Discriminator,
  Operation,
  PathItem,
  Response,
  Schema,
  SecurityScheme,
} from 'oasmith/builder';
import { brief } from '../support/documents.js';
import { blankApi } from './support.js';

describe('validate', () => {
  it('rejects what is referred to and missing, which toJSON leaves to later transforms', async () => {
    const [user, gone] = [Schema.object('User'), Response.notFound('Gone')];
    const any = Schema.oneOf('Any', Schema.ref(user), Schema.ref('other.yaml')).discriminator(
      Discriminator.create().propertyName('kind').mapping({ user: 'User' }),
    );
    const api = blankApi()
      .security('key')
      .paths(PathItem.create('/a').operations(Operation.get().security('key').responses(Response.ref(gone))))
      .components(Components.create().schemas(any));
    expect(api.toJSON().security).to.eql([{ key: [] }]);
    expect(brief((await api.validate().catch((error) => error)).findings)).to.have.members([
      'undeclared-scheme /security/0/key',
      'undeclared-scheme /paths/~1a/get/security/0/key',
      'dangling-ref /paths/~1a/get/responses/404',
      'dangling-ref /components/schemas/Any/oneOf/0',
      'dangling-ref /components/schemas/Any/discriminator',
    ]);
    const missing = Components.create()
      .schemas(user)
      .responses(gone)
      .securitySchemes(SecurityScheme.basic('key'));
    expect(await api.addComponents(missing).validate()).to.eql([]);
  });
});
