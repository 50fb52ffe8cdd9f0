import type pg from "pg";
import type { ExecutionArgs } from "postgraphile/graphql";
import { requestContext } from "../context.ts";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";
import { checksSecret } from "./lone-secret.ts";

/**
 * Limits wrong secrets by client address, over all gateways. The count commits before the request
 * runs, so no failure undoes it and a refusal costs no password hash. A try that ends in a session
 * is taken off again, since a whole shelter may share one address.
 */
export async function limitGuesses<T>(
  pool: pg.Pool,
  args: ExecutionArgs,
  run: () => Promise<T>,
): Promise<T> {
  if (!checksSecret(args)) return run();
  const context = requestContext.getStore()!;
  const { rows } = await pool.query(
    "select app_hidden.count_address_guess($1, $2, make_interval(mins => $3)) as is_allowed",
    [context.address, limits.guessesPerAddress, limits.guessMinutes],
  );
  if (!rows[0].is_allowed) {
    const limit = `${limits.guessesPerAddress} failed sign-ins from one network`;
    throw new Refusal(
      "RATE_LIMITED",
      `The limit is ${limit} in ${limits.guessMinutes} minutes. Wait, and try again.`,
    );
  }
  const result = await run();
  if (context.startedSession) {
    // The session exists by now, and its token must reach the caller whatever happens here.
    await pool
      .query("select app_hidden.forgive_address_guess($1)", [context.address])
      .catch(() => {});
  }
  return result;
}
