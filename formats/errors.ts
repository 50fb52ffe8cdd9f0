/** A failure whose message tells the user what to do; it is printed without a stack. */
export class UserError extends Error {}

/** The SQLSTATE of a Postgres error, or the code of a system error such as ENOENT. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** One line about any error. Node's failure to reach each address of a host has no message. */
export function errorMessage(error: unknown): string {
  const { message, errors } = error as Partial<AggregateError>;
  if (!message && errors?.length) return errorMessage(errors[0]);
  return (message ?? String(error)).replace(/\s*\n\s*/g, " ");
}
