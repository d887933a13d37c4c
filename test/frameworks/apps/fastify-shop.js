/** A small Fastify service with its default error handling. Usage: fastify-shop.js <port> */
import rateLimit from '@fastify/rate-limit';
import sensible from '@fastify/sensible';
import swagger from '@fastify/swagger';
import Fastify from 'fastify';

const app = Fastify({ bodyLimit: 1000 });
const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' } };
await app.register(swagger, {
  openapi: { info: { title: 'Shop', version: '1' }, components: { securitySchemes } },
});
await app.register(sensible);
await app.register(rateLimit, { global: false });

app.addSchema({
  $id: 'Customer',
  type: 'object',
  properties: { email: { type: 'string', format: 'email' } },
});
app.addSchema({
  $id: 'Order',
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' }, customer: { $ref: 'Customer#' } },
});

const params = { type: 'object', properties: { id: { type: 'integer' } } };
const signedIn = (schema) => ({
  schema: { tags: ['Orders'], security: [{ bearer: [] }], ...schema },
  onRequest: async ({ headers }) => app.assert(headers.authorization, 401),
});
const fails = (error) => () => Promise.reject(error);
const { conflict, forbidden, notFound } = app.httpErrors;

app.post(
  '/orders',
  signedIn({ body: { $ref: 'Order#' }, response: { 201: { $ref: 'Order#' } } }),
  fails(conflict()),
);
app.get('/orders/:id', signedIn({ params, response: { 200: { $ref: 'Order#' } } }), fails(notFound()));
app.delete('/orders/:id', signedIn({ params }), fails(forbidden()));
app.get(
  '/health',
  {
    config: { rateLimit: { max: 1, timeWindow: 60_000 } },
    schema: { response: { 200: { type: 'object', properties: { uptime: { type: 'number' } } } } },
  },
  fails(new Error('The database is down.')),
);
app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
await app.listen({ host: '127.0.0.1', port: Number(process.argv[2]) });
