import { z } from 'zod';
import type { Routes } from '../services.js';

const PING_MILLISECONDS = 500;

const health = z
  .object({ status: z.literal('ok') })
  .meta({ id: 'Health', description: 'The process answers', examples: [{ status: 'ok' }] });

const readiness = z
  .object({
    status: z.enum(['ready', 'degraded']).describe('`degraded` while the database is down'),
    device: z.string().describe('What runs the dense maths'),
    database: z.enum(['up', 'down']),
    keyRequired: z.boolean(),
  })
  .meta({
    id: 'Readiness',
    description: 'It can predict. That holds while the database is down, so a load balancer keeps it in use',
    examples: [{ status: 'ready', device: 'cpu', database: 'up', keyRequired: false }],
  });

export const healthRoutes: Routes = async (app, { settings, store, serving }) => {
  // Probes need no key, so those that overlap share one query.
  let ping: Promise<boolean> | undefined;
  const databaseIsUp = (): Promise<boolean> => {
    ping ??= new Promise<boolean>((resolve) => {
      setTimeout(resolve, PING_MILLISECONDS, false).unref();
      store.ping().then(
        () => resolve(true),
        () => resolve(false),
      );
    }).finally(() => {
      ping = undefined;
    });
    return ping;
  };

  app.get(
    '/healthz',
    {
      config: { scope: 'public' },
      schema: {
        operationId: 'getHealth',
        summary: 'Check that the process is alive',
        tags: ['Operations'],
        response: { 200: health },
      },
    },
    async () => ({ status: 'ok' as const }),
  );

  app.get(
    '/readyz',
    {
      config: { scope: 'public' },
      schema: {
        operationId: 'getReadiness',
        summary: 'Check that the service can predict, and on which device',
        tags: ['Operations'],
        response: { 200: readiness },
      },
    },
    async (): Promise<z.output<typeof readiness>> => {
      const isUp = await databaseIsUp();
      return {
        status: isUp ? 'ready' : 'degraded',
        device: serving.device,
        database: isUp ? 'up' : 'down',
        keyRequired: settings.apiKey !== undefined,
      };
    },
  );
};
