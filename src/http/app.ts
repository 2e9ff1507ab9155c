import Fastify, { type FastifyInstance } from 'fastify';
import { guardRoutes } from './access/guard.js';
import { requireKeyOffLoopback } from './access/loopback.js';
import { readAsJson } from './json-body.js';
import { documentRoutes } from './openapi/document.js';
import { HttpError, sendProblem } from './problem.js';
import { pathOf, RequestLog, requestIds } from './request-log.js';
import { allRoutes } from './routes/index.js';
import type { Services } from './services.js';
import { validatorCompiler } from './validation.js';

/** The whole HTTP service, not yet listening. */
export async function buildApp(services: Services): Promise<FastifyInstance> {
  requireKeyOffLoopback(services.settings);
  const app = Fastify({
    loggerInstance: services.logger,
    logController: new RequestLog(),
    genReqId: requestIds(),
    frameworkErrors: sendProblem,
    routerOptions: { maxParamLength: 16_384 },
  });
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request) => {
    throw new HttpError(
      404,
      `There is no route ${request.method} ${pathOf(request)}. /docs lists the routes.`,
    );
  });
  app.setValidatorCompiler(validatorCompiler);
  // Not zod's serializer, which is slower and drops a label named `__proto__`. The tests check answers against their schemas.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.removeAllContentTypeParsers();
  readAsJson(app, 'application/json', services.settings.limits);
  guardRoutes(app, services);
  await documentRoutes(app);
  for (const routes of allRoutes) await app.register(routes, services);
  return app;
}
