/** Prisma's, Node's and PostgreSQL's codes for a server that is gone, stopping or starting. */
const DOWN_CODE = /^(P100[1278]|P1017|P2024|ECONN\w+|ETIMEDOUT|EPIPE|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|57P0\d|08\w{3})$/;
const DOWN_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/;
/** The driver gives these no code. */
const DOWN_TEXT =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection)/m;

/** The error and those that Prisma and its adapter wrap inside it. */
function layers(error: unknown, depth = 0): Record<string, unknown>[] {
  if (typeof error !== 'object' || error === null || depth > 5) return [];
  const layer = error as Record<string, unknown>;
  return [layer, ...[layer.cause, layer.meta, layer.driverAdapterError].flatMap((inner) => layers(inner, depth + 1))];
}

export function isDatabaseDown(error: unknown): boolean {
  return layers(error).some(
    ({ code, kind, message }) =>
      DOWN_CODE.test(String(code)) || DOWN_KIND.test(String(kind)) || DOWN_TEXT.test(String(message)),
  );
}

/** A statement that timed out, a lock that was not to be had, a deadlock, or no free connection. */
const BUSY_CODE = /^(57014|55P03|25P03|40P01|40001|P2028|P2034)$/;

/** The work was undone whole, and may succeed another time. */
export function isDatabaseBusy(error: unknown): boolean {
  return layers(error).some(({ code, originalCode }) => BUSY_CODE.test(String(originalCode ?? code)));
}
