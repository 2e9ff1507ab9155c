import fastifyStatic from '@fastify/static';
import { builtFile } from '../../core/package-root.js';
import { publicPages } from '../access/public-pages.js';
import type { Routes } from '../services.js';

const POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

/** The console's files hold no data: the page asks for the key, and uses the API as any client does. */
export const consoleRoutes: Routes = (app) =>
  publicPages(app, (pages) => {
    pages.addHook('onSend', async (_request, reply) => {
      reply.headers({ 'content-security-policy': POLICY, 'x-content-type-options': 'nosniff' });
    });
    return pages.register(fastifyStatic, { root: builtFile('console'), wildcard: false });
  });
