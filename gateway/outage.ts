import pg from "pg";

/** A broken connection, too many of them, a closed database, or a server going down or coming up. */
const AWAY_STATES = /^(08|53300|57P)/;
const AWAY_CODES = /^E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOST|NET)/;
/** The driver gives these no code. */
const AWAY_MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;

export function isDatabaseAway(error: Error): boolean {
  if (error instanceof pg.DatabaseError) {
    return error.severity === "FATAL" || AWAY_STATES.test(error.code ?? "");
  }
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  return syscall === "connect" || AWAY_CODES.test(code) || AWAY_MESSAGES.test(message);
}
