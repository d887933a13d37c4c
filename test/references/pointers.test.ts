/**
 * Puts each kind of pointer through each transform. Every target has a mark in its description, and every
 * pointer stands under a key `to_<mark>`, so where it should lead is known without asking oasmith.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { run } from 'oasmith';
import * as transforms from 'oasmith/transforms';
import { setAt } from '../../src/document/edit.js';
import { deepFreeze, isContainer } from '../../src/document/json.js';
import { joinPointer, pointerToRef, valueAt } from '../../src/document/pointer.js';
import { listNodes } from '../../src/document/walk.js';
import { BUILT_IN_TRANSFORMS } from '../../src/pipeline/built-in.js';
import { isDangling, listDanglingReferences, listReferences } from '../../src/references/list.js';
import { documentWith } from '../support/documents.js';

const SELF = 'https://example.com/api';

/** `marks` tells two documents with the same names apart. */
function documentOf({ version, names: [pet, cat, scheme, response, shared], path, forms }, marks = 'a') {
  const since = (first, form, fields) => (version >= first && forms.includes(form) ? fields : {});
  const [to, about] = [(name) => `to_${marks}${name}`, (name) => ({ description: `${marks}${name}` })];
  const ref = (...keys) => pointerToRef(joinPointer('', ...keys));
  const schemaRef = (...keys) => ref('components', 'schemas', ...keys);
  const ok = { 200: { description: 'OK' } };
  const kind = { type: 'object', required: ['kind'], properties: { kind: { type: 'string' } } };
  const id = `https://example.com/${marks}/identified`;
  const picks = (discriminator) => ({
    oneOf: [{ $ref: schemaRef(cat) }],
    discriminator: { propertyName: 'kind', ...discriminator },
  });

  const properties = {
    [to('Pet')]: { $ref: schemaRef(pet) },
    ...since('3.0', 'inner', { [to('Inner')]: { $ref: schemaRef(pet, 'properties', 'a/b ~c') } }),
    ...since('3.0', 'stray', { [to('Stray')]: { $ref: ref('x-shared', marks) } }),
    ...since('3.0', 'body', {
      [to('Body')]: {
        $ref: ref('paths', `${path}/${marks}`, 'get', 'responses', 200, 'content', '*/*', 'schema'),
      },
    }),
    ...since('3.0', 'name', { byName: picks({ mapping: { [to('Cat')]: cat } }) }),
    ...since('3.0', 'uri', { byUri: picks({ mapping: { [to('Cat')]: schemaRef(cat) } }) }),
    ...since('3.1', '$id', { [to('Identified')]: { $ref: id }, [to('Def')]: { $ref: `${id}#/$defs/def` } }),
    ...since('3.1', '$anchor', { [to('Anchored')]: { $ref: `#${marks}anchor` } }),
    ...since('3.1', '$dynamicRef', { [to('Dynamic')]: { $dynamicRef: `#${marks}dynamic` } }),
    ...since('3.2', '$self', { [to('Cat')]: { $ref: SELF + marks + schemaRef(cat) } }),
    ...since('3.2', 'defaultMapping', {
      [to('Fallback')]: {
        not: { type: 'null' },
        discriminator: { propertyName: 'kind', defaultMapping: 'Fallback' },
      },
    }),
  };
  const links = {
    ...since('3.0', 'operationId', { [to('Get')]: { operationId: `get${marks}` } }),
    ...since('3.0', 'operationRef', {
      [`${to('Get')}_`]: { operationRef: ref('paths', `${path}/${marks}`, 'get') },
    }),
  };
  const schemeKey =
    version === '3.2' && forms.includes('schemeUri') ? ref('components', 'securitySchemes', scheme) : scheme;
  const operation = {
    tags: ['Public'],
    security: [{ [schemeKey]: [to('Scheme')] }],
    ...since('3.0', 'extension', { [`x-${to('Shared')}`]: { $ref: schemaRef(shared) } }),
    responses: {
      200: {
        description: 'OK',
        content: { 'application/json': { schema: { type: 'object', properties } } },
        links,
      },
      404: { $ref: ref('components', 'responses', response) },
    },
  };
  const body = {
    200: { description: 'OK', content: { '*/*': { schema: { type: 'object', ...about('Body') } } } },
  };
  const flows = { clientCredentials: { tokenUrl: SELF, scopes: { [to('Scheme')]: '' } } };
  return documentWith(
    {
      ...since('3.2', '$self', { $self: SELF + marks }),
      paths: {
        [`/${marks}`]: { post: operation },
        [`${path}/${marks}`]: {
          get: { ...about('Get'), operationId: `get${marks}`, tags: ['Public'], responses: body },
        },
        [`/internal/${marks}`]: { get: { 'x-internal': true, tags: ['Staff'], responses: ok } },
      },
      'x-shared': { [marks]: { type: 'string', ...about('Stray') } },
      components: {
        schemas: {
          [pet]: {
            ...about('Pet'),
            title: 'Animal',
            properties: { 'a/b ~c': { type: 'string', ...about('Inner') } },
          },
          [cat]: { ...about('Cat'), ...kind },
          [shared]: about('Shared'),
          Fallback: about('Fallback'),
          ...(version >= '3.1' && {
            Identified: {
              ...about('Identified'),
              $id: id,
              items: { [`x-${to('Def')}`]: true, $ref: '#/$defs/def' },
              $defs: { def: about('Def') },
            },
            Anchored: { ...about('Anchored'), $anchor: `${marks}anchor` },
            Dynamic: { ...about('Dynamic'), $dynamicAnchor: `${marks}dynamic` },
          }),
        },
        responses: { [response]: about('Response') },
        securitySchemes: { [scheme]: { type: 'oauth2', flows, ...about('Scheme') } },
      },
    },
    version,
  );
}

const FORMS =
  'inner stray body name uri $id $anchor $dynamicRef $self defaultMapping operationId operationRef schemeUri extension'.split(
    ' ',
  );
const NAMES = ['pet', 'main.Pet', 'big_cat', 'def-0', 'Problem', 'NotFound', 'Unauthorized', 'jwt', 'Tenant'];
const plans = fc.record({
  version: fc.constantFrom('3.0', '3.1', '3.2'),
  names: fc.shuffledSubarray(NAMES, { minLength: 5, maxLength: 5 }),
  path: fc.constantFrom('/pets', '/a~b c', '/é/100%'),
  forms: fc.oneof(fc.constant(FORMS), fc.subarray(FORMS)),
});

const OPTIONS = {
  defaultSecurity: () => [{ schemes: { added: { type: 'http', scheme: 'basic' } } }],
  errorResponses: () => [{}],
  injectExamples: ({ names }) => [{ schemas: { [names[0]]: {} } }],
  tagGroups: () => [{ groups: [{ name: 'All', tags: ['Public', 'Staff'] }] }],
  filterOperations: () => [{ only: { tags: ['Public'] } }],
  applyOverlay: () => [
    {
      overlay: {
        overlay: '1.0.0',
        info: { title: 'T', version: '1' },
        actions: [{ target: '$.info', update: { title: 'New' } }],
      },
    },
  ],
  convertVersion: () => ['3.0', '3.1', '3.2'].map((to) => ({ to })),
  mergeDocuments: (plan) => [
    { documents: [documentOf(plan, 'b')] },
    { documents: { other: documentOf(plan, 'b') }, prefixes: { other: { path: '/other', name: 'Other' } } },
  ],
  operationIds: () => [{ overwrite: true }],
  renameComponents: () => [{ fromTitle: true, sanitize: true, case: 'kebab' }],
  renameMediaTypes: () => [{ names: { '*/*': 'application/json' } }],
  commonParameters: () => [{ parameters: [{ name: 'Tenant', in: 'header', schema: { type: 'string' } }] }],
  responseHeaders: () => [{ headers: { Tenant: { schema: { type: 'string' } } } }],
};

/** The pointers that have a mark, as `wanted` and `found`, and those that lead nowhere. */
function follow(document) {
  return listReferences(document).flatMap(({ form, pointer, target, text }) => {
    if (target === undefined) return { wanted: `${pointer}: ${text}`, found: 'nothing' };
    const label = form === 'security' ? valueAt(document, pointer)[0] : pointer;
    const wanted = pointer.includes('/oneOf/') ? undefined : /.*to_([a-z]+)/i.exec(label)?.[1];
    return wanted ? { wanted, found: valueAt(document, target).description } : [];
  });
}

describe('each kind of pointer', () => {
  it('is found to dangle when its target goes', () => {
    const pointersIn = (value, pointer) =>
      isContainer(value)
        ? [pointer, ...Object.keys(value).flatMap((key) => pointersIn(value[key], joinPointer(pointer, key)))]
        : [];
    const forms = new Set();
    for (const plan of fc.sample(plans, { seed: 18, numRuns: 8 })) {
      const whole = documentOf(plan);
      for (const pointer of pointersIn(whole, '').slice(1)) {
        const document = setAt(whole, pointer, undefined);
        const expected = listReferences(document).filter(isDangling);
        for (const { form } of expected) forms.add(form);
        for (const nodes of [undefined, listNodes(document)])
          expect(
            listDanglingReferences(document, nodes).map((each) => each.pointer),
            pointer,
          ).to.deep.equal(expected.map((each) => each.pointer));
      }
    }
    expect([...forms]).to.include.members(['ref', 'mapping', 'security', 'operationId', 'operationRef']);
  });

  for (const name of BUILT_IN_TRANSFORMS) {
    it(`still leads to the same thing after ${name}`, () => {
      const holds = (plan) => {
        const input = deepFreeze(documentOf(plan));
        const before = follow(input).map(({ wanted }) => wanted);
        for (const options of OPTIONS[name]?.(plan) ?? [{}]) {
          const { document, findings } = run(input, transforms[name](options));
          expect(findings.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
          const after = follow(document);
          expect(after.filter(({ wanted, found }) => wanted !== found)).to.deep.equal([]);
          // Only a conversion may drop a pointer, and it says so.
          if (findings.some(({ code }) => code === 'lossy-conversion')) continue;
          expect(after.map(({ wanted }) => wanted)).to.include.members(before);
        }
      };
      fc.assert(fc.property(plans, holds), { seed: 11, numRuns: 20, includeErrorInReport: true });
    });
  }
});
