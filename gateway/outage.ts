import pg from "pg";

/**
 * A broken connection, too many of them, a closed database, a server going down or coming up, or a
 * standby that takes no writes until it is promoted.
 */
const AWAY_STATES = /^(08|53300|57P|25006)/;
const AWAY_CODES = /^E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOST|NET)/;
/** The driver gives these no code. */
const AWAY_MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;

class UnreplicatedCommit extends Error {}

/**
 * Runs a statement that commits. If its wait for a synchronous standby is cancelled, Postgres warns
 * and reports success, though a failover would lose the change. That must not be acknowledged.
 */
export async function replicated<T>(client: pg.ClientBase, commit: () => Promise<T>): Promise<T> {
  let wasCancelled = false;
  // The warning has no code of its own, and its words may be translated. The failover drill checks this name.
  const onNotice = ({ routine }: { routine?: string }): void => {
    wasCancelled ||= routine === "SyncRepWaitForLSN";
  };
  client.on("notice", onNotice);
  try {
    const result = await commit();
    if (wasCancelled) throw new UnreplicatedCommit("The standby did not confirm the commit.");
    return result;
  } finally {
    client.off("notice", onNotice);
  }
}

export function isDatabaseAway(error: Error): boolean {
  if (error instanceof UnreplicatedCommit) return true;
  if (error instanceof pg.DatabaseError) {
    return error.severity === "FATAL" || AWAY_STATES.test(error.code ?? "");
  }
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  return syscall === "connect" || AWAY_CODES.test(code) || AWAY_MESSAGES.test(message);
}
