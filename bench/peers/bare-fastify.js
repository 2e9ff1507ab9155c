// The ceiling for a Fastify service: a route that only parses the body.
import Fastify from 'fastify';

await Fastify()
  .get('/readyz', () => ({}))
  .post('/predict', (request) => ({ length: request.body.text.length }))
  .listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
