import type { IncomingMessage } from "node:http";
import type pg from "pg";
import { makeWithPgClientViaPgClientAlreadyInTransaction } from "postgraphile/adaptors/pg";
import { execute, type GrafastExecutionArgs } from "postgraphile/grafast";
import { locatedError } from "postgraphile/graphql";
import type { ExecutionResult, GraphQLError } from "postgraphile/graphql";
import { asCaller } from "../database.ts";
import { Refusal } from "../errors.ts";
import { checksSecret } from "./lone-secret.ts";

/** A misspelt value is refused: the client would believe in a transaction that it did not get. */
export function wantsAtomicity({ headers }: IncomingMessage): boolean {
  const value = String(headers["x-mutation-atomicity"] ?? "off").toLowerCase();
  if (value === "on" || value === "off") return value === "on";
  throw new Refusal("INVALID_INPUT", 'X-Mutation-Atomicity must be "on" or "off".');
}

/** Runs all of a request's mutations in one transaction. After any error there is no data. */
export async function executeAtomically(
  pool: pg.Pool,
  token: string | undefined,
  args: GrafastExecutionArgs,
): Promise<ExecutionResult> {
  // An error in the payload must not roll back the count of wrong guesses. The field is alone anyway.
  if (checksSecret(args)) return execute(args) as Promise<ExecutionResult>;

  const context = args.contextValue as Grafast.Context;
  let errors: readonly GraphQLError[] | undefined;
  try {
    return await asCaller(pool, token, async (client) => {
      const shared = makeWithPgClientViaPgClientAlreadyInTransaction(client, true);
      let isOpen = true;
      const withPgClient: typeof shared = (_settings, callback) => {
        // A read that outlives a failed request must not reach the connection's next user.
        if (!isOpen) throw new Error("The request's transaction has ended.");
        return shared(null, callback);
      };
      // Plans take their client from the context. "atomic requests" in test/api/guide.test.ts checks it.
      Object.assign(context, { withPgClient });
      try {
        const result = (await execute(args)) as ExecutionResult;
        errors = result.errors;
        if (errors) throw errors[0];
        return result;
      } finally {
        isOpen = false;
      }
    });
  } catch (error) {
    delete context.sessionCookie?.token;
    // With no error in a field, it was the commit that failed: a deferred trigger or constraint.
    const causes = errors?.filter((each) => !followsFromAnother(each));
    return { data: null, errors: causes?.length ? causes : [locatedError(error, undefined)] };
  }
}

/** After one failure Postgres refuses every statement of the transaction. */
function followsFromAnother({ originalError }: GraphQLError): boolean {
  return (originalError as pg.DatabaseError | undefined)?.code === "25P02";
}
