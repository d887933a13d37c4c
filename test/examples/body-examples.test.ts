import { expect } from 'chai';
import { addBodyExamples } from '../../src/examples/body-examples.js';
import { ref } from '../support/bodies.js';
import { documentWith } from '../support/documents.js';

describe('addBodyExamples', () => {
  const User = { properties: { id: {}, password: { writeOnly: true } }, example: { id: 1, password: 'x' } };
  const content = { 'application/json': { schema: ref('User') } };
  const pathItem = { post: { responses: { 200: { description: 'OK', content } } } };
  const input = documentWith(
    { paths: { '/a': pathItem }, 'x-webhooks': { a: pathItem }, components: { schemas: { User } } },
    '3.0',
  );
  function examples(options) {
    const document = addBodyExamples(input, ['/components/schemas/User'], expect.fail, options);
    return [document.paths['/a'], document['x-webhooks'].a].map(
      ({ post }) => post.responses[200].content['application/json'].example,
    );
  }

  it('gives the bodies under x-webhooks an example only on request', () => {
    expect(examples({})).to.eql([{ id: 1 }, undefined]);
    expect(examples({ xWebhooks: true })).to.eql([{ id: 1 }, { id: 1 }]);
  });
});
