import { randomUUID } from "node:crypto";
import pg from "pg";
import type { Logger } from "pino";
import { isSafeError } from "postgraphile/grafast";
import { GraphQLError, type ASTNode } from "postgraphile/graphql";
import { translateSentence } from "../formats/languages/shared/template.ts";
import { requestContext } from "./context.ts";
import { limits } from "./limits.ts";
import { isDatabaseAway } from "./outage.ts";

/** API codes by SQLSTATE. */
export type ErrorCatalogue = ReadonlyMap<string, string>;
export type FormatError = (error: GraphQLError) => GraphQLError;

interface Explanation {
  message: string;
  extensions: Record<string, unknown>;
}

/** A refusal by the gateway itself. Its message reaches the caller. */
export class Refusal extends GraphQLError {
  constructor(
    code: "UNAUTHENTICATED" | "FORBIDDEN" | "INVALID_INPUT" | "LIMIT_EXCEEDED" | "RATE_LIMITED",
    message: string,
    nodes?: ASTNode,
  ) {
    super(message, { nodes, extensions: { code } });
  }
}

export async function loadErrorCatalogue(pool: pg.Pool): Promise<ErrorCatalogue> {
  const { rows } = await pool.query("select state, code from app_hidden.error_codes");
  return new Map(rows.map(({ state, code }) => [state, code]));
}

/** Where an error arose, but none of its words: any message may quote an answer or a password. */
export function loggable(error: unknown): Record<string, unknown> {
  if (error instanceof pg.DatabaseError) {
    const { code, table, column, constraint, routine, where } = error;
    const functions = where?.match(/(?<=function )app_\w+\.\w+\([\w ,.[\]]*\) line \d+/g);
    return { sqlState: code, table, column, constraint, routine, functions };
  }
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = error.stack?.replace(error.message, "").match(/(?<=^ {4}at ).*/gm);
  return { type: error.name, code: "code" in error ? error.code : undefined, frames };
}

const explanation = (code: string, message: string): Explanation => ({
  message,
  extensions: { code },
});

function explainDatabaseError(
  { code: state = "", message, detail, where = "" }: pg.DatabaseError,
  catalogue: ErrorCatalogue,
): Explanation | undefined {
  const code = catalogue.get(state);
  if (code) {
    const details = detail?.startsWith("{") ? JSON.parse(detail) : {};
    return { message, extensions: { ...details, code } };
  }
  if (state === "57014") {
    const message = `A statement may take at most ${limits.statementSeconds} seconds.`;
    return explanation("LIMIT_EXCEEDED", message);
  }
  if (state.startsWith("54")) {
    return explanation("LIMIT_EXCEEDED", "A value is too large or too deep for the database.");
  }
  if (state === "40001" || state === "40P01") {
    return explanation("CONFLICT", "Another change got in the way. Try again.");
  }
  // Inside a function, a data exception is a bug of ours. Outside, it is about an argument.
  if (state.startsWith("22") && !/\bfunction\b/.test(where)) {
    return explanation("INVALID_INPUT", "An id, cursor or other value is malformed.");
  }
}

function explain(error: GraphQLError, catalogue: ErrorCatalogue): Explanation | undefined {
  const cause = error.originalError ?? error;
  if (isDatabaseAway(cause)) {
    return explanation("UNAVAILABLE", "The database cannot be reached. Try again in a moment.");
  }
  if (cause instanceof pg.DatabaseError) return explainDatabaseError(cause, catalogue);
  if (cause instanceof Refusal) return { message: error.message, extensions: cause.extensions };
  // An error with no path came before execution: from parsing, validation or variables.
  const isAboutRequest = cause instanceof GraphQLError && !error.path;
  if (isAboutRequest || isSafeError(cause)) return explanation("INVALID_INPUT", error.message);
}

/** `language` says that the message is not English. */
function inCallerLanguage(english: Explanation): Explanation {
  const wording = requestContext.getStore()?.wording;
  const message = wording && translateSentence(english.message, wording.words);
  if (!message) return english;
  return { message, extensions: { ...english.extensions, language: wording.language } };
}

/** Gives every error a code. One that is not understood is masked, and logged with an id. */
export function makeFormatError(catalogue: ErrorCatalogue, logger: Logger): FormatError {
  function mask({ originalError, path }: GraphQLError): Explanation {
    const errorId = randomUUID();
    const requestId = requestContext.getStore()?.id;
    logger.error({ requestId, errorId, path, ...loggable(originalError) }, "A request failed");
    return {
      message: `Something went wrong on our side. Quote error ${errorId}.`,
      extensions: { code: "INTERNAL_ERROR", errorId },
    };
  }

  return (error) => {
    const { message, extensions } = inCallerLanguage(explain(error, catalogue) ?? mask(error));
    const request = requestContext.getStore();
    if (request && (!request.errorCode || extensions.code === "UNAVAILABLE")) {
      request.errorCode = extensions.code as string;
    }
    const { nodes, source, positions, path } = error;
    return new GraphQLError(message, { nodes, source, positions, path, extensions });
  };
}
