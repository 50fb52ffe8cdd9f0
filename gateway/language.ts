// Finds the language for a request's errors. It runs only once a request has failed, and in a
// transaction of its own, so a rollback cannot lose it and a request that succeeds pays nothing.
import type { IncomingMessage } from "node:http";
import type pg from "pg";
import { spanishErrors } from "../formats/languages/shipped.ts";
import { requestContext } from "./context.ts";
import { Refusal } from "./errors.ts";
import { requestToken } from "./http/credentials.ts";
import { isDatabaseAway } from "./outage.ts";
import { runStatement } from "./statement.ts";

interface Wording {
  language?: string;
  words?: Record<string, string>;
}

/** The tags of Accept-Language, the most wanted first. */
function acceptedLanguages({ headers }: IncomingMessage): string[] {
  return (headers["accept-language"] ?? "")
    .split(",", 20)
    .map((part) => part.trim().match(/^([a-z]{2,3})(-[\w-]+)?\s*(?:;\s*q=([\d.]+))?$/i))
    .filter((match) => match !== null)
    .map(([, base, rest = "", weight = 1]) => ({ tag: base.toLowerCase() + rest, weight: +weight }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

/**
 * Asking would only add to the load on a database that is away, or from a caller who is too fast. After a
 * statement timeout the question would wait behind the caller's other slow statements.
 */
function mayAsk(failure: unknown): boolean {
  const cause = Object(failure).originalError ?? failure;
  const isTooFast = cause instanceof Refusal && cause.extensions.code === "RATE_LIMITED";
  return !isTooFast && Object(cause).code !== "57014" && !isDatabaseAway(cause);
}

async function ask(pool: pg.Pool, request: IncomingMessage): Promise<Wording> {
  const { rows } = await runStatement(pool, requestToken(request), {
    text: "select * from app_hidden.error_wording($1, $2)",
    values: [acceptedLanguages(request), request.headers["x-hosthome-provider"] ?? null],
  });
  return rows[0];
}

/** Leaves the words in the request's context, for the error formatter. It never throws. */
export async function learnLanguage(
  pool: pg.Pool,
  request: IncomingMessage,
  failure: unknown,
): Promise<void> {
  const context = requestContext.getStore();
  const found: Wording = mayAsk(failure) ? await ask(pool, request).catch(() => ({})) : {};
  const language =
    found.language ?? acceptedLanguages(request).find((tag) => /^e[ns]\b/.test(tag)) ?? "en";
  const shipped = /^es\b/.test(language) ? spanishErrors() : [];
  const words = new Map([...shipped, ...Object.entries(found.words ?? {})]);
  if (context && words.size > 0) context.wording = { language, words };
}
