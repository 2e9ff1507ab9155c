import type { FastifyInstance } from 'fastify';

const MARK = 'servesPublicPages';

/** For plugins that add routes of their own, such as static files: all that `add` registers needs no key. */
export async function publicPages(
  app: FastifyInstance,
  add: (pages: FastifyInstance) => PromiseLike<unknown>,
): Promise<void> {
  await app.register(async (pages) => {
    pages.decorate(MARK, true);
    await add(pages);
  });
}

export function servesPublicPages(instance: FastifyInstance): boolean {
  return MARK in instance;
}
