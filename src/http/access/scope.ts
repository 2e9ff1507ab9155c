/** Each scope allows all that those before it do. */
export const SCOPES = ['public', 'predict', 'read', 'admin'] as const;
export type Scope = (typeof SCOPES)[number];

export function allows(held: Scope, needed: Scope): boolean {
  return SCOPES.indexOf(held) >= SCOPES.indexOf(needed);
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** What a caller's key must allow. A route without one stops the start. */
    scope?: Scope;
  }

  interface FastifyRequest {
    /** The route's scope; `routeOptions` builds an object at each use, which a prediction cannot afford. */
    requiredScope: Scope;
  }
}
