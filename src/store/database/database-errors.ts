import { diskFull, StoreError } from '../errors.js';

/** Codes of Node, Postgres (connection faults, shutdown, too many clients, a closed database) and Prisma. */
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|08\w{3}|57P0\d|53300|55000|P10(01|02|08|17)|P20(24|28|37))$/;
/** The driver gives these no code. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when|timeout expired|Query read timeout|Client (has encountered a connection error|was closed))/;
const OUTAGE_KINDS = ['DatabaseNotReachable', 'ConnectionClosed', 'SocketTimeout', 'TooManyConnections'];
const DISK_FULL = '53100';

interface Fault {
  readonly code?: string;
  readonly originalCode?: string;
  readonly kind?: string;
  readonly message?: string;
  readonly cause?: Fault;
  readonly meta?: { readonly driverAdapterError?: Fault };
}

/** A `StoreError` for an outage or a full disk; any other error as it is. */
export function explainDatabaseError(error: unknown): unknown {
  if (error instanceof StoreError) return error;
  if (causesOf(error).some((fault) => codeIn(fault) === DISK_FULL)) return diskFull('the database', error);
  if (!isOutage(error)) return error;
  return new StoreError('unavailable', 'The database cannot be reached. Try again in a moment.', {
    cause: error,
  });
}

export function isOutage(error: unknown): boolean {
  return causesOf(error).some(
    (fault) =>
      OUTAGE_CODE.test(codeIn(fault)) ||
      OUTAGE_MESSAGE.test(fault.message ?? '') ||
      OUTAGE_KINDS.includes(fault.kind ?? ''),
  );
}

function causesOf(error: unknown): Fault[] {
  const fault = error as Fault | undefined;
  return fault ? [fault, ...causesOf(fault.meta?.driverAdapterError ?? fault.cause)] : [];
}

function codeIn({ originalCode, code }: Fault): string {
  return String(originalCode ?? code);
}
