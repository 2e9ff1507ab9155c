/** The part of pino's logger that the store uses. */
export type Log = Record<'debug' | 'info' | 'warn', (message: string) => void>;

export const silentLog: Log = { debug(): void {}, info(): void {}, warn(): void {} };
