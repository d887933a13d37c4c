/** A small Hono service. It has no preset, and is here for `init`. Usage: hono-shop.js <port> */
import { serve } from '@hono/node-server';
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi';

const app = new OpenAPIHono();
app.openAPIRegistry.registerComponent('securitySchemes', 'bearer', { type: 'http', scheme: 'bearer' });

const Order = z
  .object({ id: z.uuid(), name: z.string().min(1), placedAt: z.iso.datetime().nullable() })
  .openapi('Order');
const json = (schema, description) => ({ description, content: { 'application/json': { schema } } });
const signedIn = { tags: ['Orders'], security: [{ bearer: [] }] };
const routes = [
  {
    ...signedIn,
    method: 'post',
    path: '/orders',
    request: { body: json(z.object({ name: z.string() })) },
    responses: { 201: json(Order, 'Placed') },
  },
  {
    ...signedIn,
    method: 'get',
    path: '/orders/{id}',
    request: { params: z.object({ id: z.string() }) },
    responses: { 200: json(Order, 'Found'), 404: json(z.object({ message: z.string() }), 'No such order') },
  },
  { method: 'get', path: '/health', responses: { 200: json(z.object({ ok: z.boolean() }), 'Alive') } },
];
for (const route of routes) app.openapi(createRoute(route), (context) => context.notFound());
app.doc('/openapi.json', { openapi: '3.0.0', info: { title: 'Shop', version: '1' } });
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.argv[2]) });
