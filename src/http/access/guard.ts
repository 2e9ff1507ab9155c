import type { IncomingMessage } from 'node:http';
import type { FastifyInstance, onRequestHookHandler } from 'fastify';
import { HttpError } from '../problem.js';
import type { Services } from '../services.js';
import { Keyring } from './keyring.js';
import { foreignCaller } from './loopback.js';
import { servesPublicPages } from './public-pages.js';
import { rateLimiter } from './rate-limit.js';
import { allows, type Scope } from './scope.js';

const CHALLENGE = { 'www-authenticate': 'Bearer realm="lintel"' };

const failures = new WeakMap<IncomingMessage, unknown>();

/** For a request that failed before it reached Fastify: its route then gives this error to the error handler. */
export function failWith(request: IncomingMessage, error: unknown): void {
  failures.set(request, error);
}

/** Puts one synchronous hook before every route that is added from now on. */
export function guardRoutes(app: FastifyInstance, services: Services): void {
  const { apiKey, limits } = services.settings;
  const keyring = new Keyring(services.store, apiKey);
  const overRate = rateLimiter(limits);

  const refusalOf = (request: IncomingMessage, scope: Scope): HttpError | undefined => {
    const foreign = apiKey ? undefined : foreignCaller(request.headers);
    if (foreign || scope === 'public') return foreign;
    return (
      overRate(request.socket.remoteAddress ?? '') ??
      outOfScope(request, keyring.scopeOf(request.headers.authorization), scope)
    );
  };

  app.decorate('keyring', keyring);
  app.decorate('refusalOf', refusalOf);
  app.addHook('onReady', () => keyring.open());
  app.addHook('onClose', async () => keyring.close());
  app.decorateRequest('requiredScope', 'admin');
  app.addHook('onRoute', function addGuard(route): void {
    const scope = route.config?.scope ?? (servesPublicPages(this) ? 'public' : undefined);
    if (!scope) throw new Error(`${route.method} ${route.url} names no scope.`);
    const guard: onRequestHookHandler = (request, reply, done) => {
      request.requiredScope = scope;
      reply.header('x-request-id', request.id);
      done((failures.get(request.raw) as Error | undefined) ?? refusalOf(request.raw, scope));
    };
    route.onRequest = [guard, route.onRequest ?? []].flat();
  });
}

function outOfScope({ headers }: IncomingMessage, held: Scope, needed: Scope): HttpError | undefined {
  if (allows(held, needed)) return undefined;
  if (held !== 'public') {
    return new HttpError(
      403,
      `This key has the scope ${held}, and the route needs ${needed}. POST /keys makes another.`,
    );
  }
  const cause = headers.authorization ? 'The key is unknown or revoked' : 'This service needs a key';
  return new HttpError(401, `${cause}. Send one as "Authorization: Bearer <key>".`, CHALLENGE);
}

declare module 'fastify' {
  interface FastifyInstance {
    /** Why the caller may not use a route of this scope. Each call counts towards the caller's rate. */
    refusalOf(request: IncomingMessage, scope: Scope): HttpError | undefined;
  }
}
