import type { components } from './schema.js';

type Problem = components['schemas']['Problem'];

/** The service's refusal. Its message is the problem's `detail`. */
export class ApiError extends Error {
  override readonly name: string = 'ApiError';

  constructor(
    readonly status: number,
    readonly problem?: Problem,
  ) {
    super(problem?.detail ?? `The server answered with status ${status}.`);
  }
}

/** The data of a call, or else an `ApiError`: `await unwrap(client.GET('/models'))`. */
export async function unwrap<T>(
  call: Promise<{ data?: T; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await call;
  if (response.ok) return data as T;
  const isProblem = typeof error === 'object' && error !== null && 'detail' in error;
  throw new ApiError(response.status, isProblem ? (error as Problem) : undefined);
}
