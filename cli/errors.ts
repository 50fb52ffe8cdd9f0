import { errorCode, errorMessage, UserError } from "../formats/errors.ts";

export function exitWithError(error: unknown): never {
  // Errors with a code come from Postgres or the system. Any other is a bug, and needs its stack.
  const isExpected = error instanceof UserError || errorCode(error) !== undefined;
  console.error("hosthome:", isExpected ? errorMessage(error) : error);
  process.exit(1);
}
