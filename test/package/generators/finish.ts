// Real generators' documents go through the pipeline, and back into their own types, without a cast.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import {
  extendZodWithOpenApi,
  OpenAPIRegistry,
  OpenApiGeneratorV3,
  OpenApiGeneratorV31,
} from '@asteasolutions/zod-to-openapi';
import fastifySwagger from '@fastify/swagger';
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiOkResponse, ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import Fastify from 'fastify';
import { audit, type OpenApiDocument, pipe, stringifyDocument, validate } from 'oasmith';
import { defaultSecurity, errorResponses, injectExamples, tagGroups } from 'oasmith/transforms';
import openapiTS, { astToString } from 'openapi-typescript';
import { OpenApiBuilder } from 'openapi3-ts/oas31';
import { z } from 'zod';

const info = { title: 'Users', version: '1' };
const finish = pipe(
  defaultSecurity({ schemes: { jwt: { type: 'http', scheme: 'bearer' } } }),
  errorResponses(),
  injectExamples({ schemas: { User: { name: 'Ada' } } }),
  tagGroups({ groups: [{ name: 'Accounts', tags: ['Users'] }] }),
);

async function check(generator: string, document: OpenApiDocument): Promise<void> {
  assert.deepEqual(await validate(document), []);
  assert.deepEqual(audit(document).findings, []);
  assert.deepEqual(document['x-tagGroups'], [{ name: 'Accounts', tags: ['Users'] }]);
  const types = astToString(await openapiTS(stringifyDocument(document, { format: 'json' })));
  assert.match(types, /404: components\["responses"\]\["NotFound"\]/);
  console.log(generator);
}

class User {
  @ApiProperty() name!: string;
}

@Controller('users')
class UsersController {
  @Get(':id')
  @ApiOkResponse({ type: User })
  show(@Param('id') id: string): User {
    return { name: id };
  }
}

@Module({ controllers: [UsersController] })
class AppModule {}

const nest = await NestFactory.create(AppModule, { logger: false });
const fromNest = SwaggerModule.createDocument(nest, new DocumentBuilder().setTitle('Users').build());
SwaggerModule.setup('docs', nest, finish(fromNest));
await check('@nestjs/swagger', finish(fromNest));
await nest.close();

const fastify = Fastify();
await fastify.register(fastifySwagger, {
  openapi: { info },
  refResolver: { buildLocalReference: ({ $id }) => String($id) },
});
fastify.addSchema({ $id: 'User', type: 'object', properties: { name: { type: 'string' } } });
const params = { type: 'object', properties: { id: { type: 'string' } } };
fastify.get(
  '/users/:id',
  { schema: { tags: ['Users'], params, response: { 200: { $ref: 'User#' } } } },
  () => ({}),
);
await fastify.ready();
await check('@fastify/swagger', finish(fastify.swagger()));

extendZodWithOpenApi(z);
const registry = new OpenAPIRegistry();
const schema = z.object({ name: z.string() }).openapi('User');
registry.registerPath({
  method: 'get',
  path: '/users/{id}',
  tags: ['Users'],
  request: { params: z.object({ id: z.string() }) },
  responses: { 200: { description: 'The user', content: { 'application/json': { schema } } } },
});
await check(
  'zod-to-openapi 3.0',
  finish(new OpenApiGeneratorV3(registry.definitions).generateDocument({ openapi: '3.0.3', info })),
);
await check(
  'zod-to-openapi 3.1',
  finish(new OpenApiGeneratorV31(registry.definitions).generateDocument({ openapi: '3.1.0', info })),
);

const built = OpenApiBuilder.create()
  .addSchema('User', { type: 'object' })
  .addPath('/users/{id}', {
    get: { tags: ['Users'], parameters: [{ name: 'id', in: 'path', required: true, schema: {} }] },
  });
await check('openapi3-ts', finish(built.getSpec()));
