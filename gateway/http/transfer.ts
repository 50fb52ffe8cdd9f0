// What the routes that take or give a whole file have in common.
import type { IncomingMessage, ServerResponse } from "node:http";
import type pg from "pg";
import type { Logger } from "pino";
import { locatedError } from "postgraphile/graphql";
import { UserError } from "../../cli/errors.ts";
import { TooLarge } from "../../cli/spreadsheets/read.ts";
import { asCaller } from "../database.ts";
import { loadErrorCatalogue, makeFormatError, Refusal } from "../errors.ts";
import { requestToken } from "./credentials.ts";
import { errorBody, sendJson, STATUSES, type Handler } from "./respond.ts";

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** The groups of the route's pattern. */
  parts: Record<string, string | undefined>;
  parameters: URLSearchParams;
  transaction<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T>;
}

interface Route {
  method: string;
  path: RegExp;
  /** Any other is refused: a mistyped `dryRun` must not import. */
  parameters: string[];
  serve(exchange: Exchange): Promise<void>;
}

export const PROGRESS_TYPE = "application/x-ndjson";

function asRefusal(thrown: unknown): unknown {
  if (thrown instanceof URIError) return new Refusal("INVALID_INPUT", "The path is malformed.");
  if (!(thrown instanceof UserError)) return thrown;
  return new Refusal(
    thrown instanceof TooLarge ? "LIMIT_EXCEEDED" : "INVALID_INPUT",
    thrown.message,
  );
}

export async function makeHandler(pool: pg.Pool, logger: Logger, route: Route): Promise<Handler> {
  const formatError = makeFormatError(await loadErrorCatalogue(pool), logger);

  return async (request, response) => {
    const url = new URL(request.url!, "http://gateway");
    const match = url.pathname.match(route.path);
    if (!match) return sendJson(response, 404, errorBody("NOT_FOUND", "There is nothing here."));
    if (request.method !== route.method) {
      response.setHeader("allow", route.method);
      return sendJson(response, 405, errorBody("INVALID_INPUT", `Use ${route.method} here.`));
    }
    try {
      if (
        [...url.searchParams].some(
          ([key, value]) => !route.parameters.includes(key) || value.includes("\0"),
        )
      ) {
        throw new Refusal(
          "INVALID_INPUT",
          `The parameters here are ${route.parameters.join(", ")}.`,
        );
      }
      await route.serve({
        request,
        response,
        parts: match.groups ?? {},
        parameters: url.searchParams,
        transaction: (work) => asCaller(pool, requestToken(request), work),
      });
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      const clientLeft = code === "ECONNRESET" || code === "ERR_STREAM_PREMATURE_CLOSE";
      if (clientLeft && response.destroyed) return;
      const error = formatError(locatedError(asRefusal(thrown), undefined));
      if (!response.headersSent) {
        // Many clients read no reply until they have sent their whole body.
        request.resume();
        sendJson(response, STATUSES[error.extensions.code as string] ?? 500, { errors: [error] });
      } else if (response.getHeader("content-type") === PROGRESS_TYPE) {
        response.end(`${JSON.stringify({ errors: [error] })}\n`);
      } else {
        // Without its last chunk, a client knows that the file is not whole.
        response.destroy();
      }
    }
  };
}

/** Turns others away before their file costs anything to read. */
export async function requireRole({ transaction }: Exchange, roles: string[]): Promise<void> {
  const { rows } = await transaction((client) =>
    client.query("select role from app_hidden.caller()"),
  );
  if (!rows[0].role) throw new Refusal("UNAUTHENTICATED", "Sign in first.");
  if (!roles.includes(rows[0].role)) throw new Refusal("FORBIDDEN", "Your role may not do this.");
}

export async function readBody({ request }: Exchange, megabytes: number): Promise<Buffer> {
  if (request.headers["content-type"]?.startsWith("multipart/")) {
    throw new Refusal("INVALID_INPUT", "Send the file itself as the body, not a multipart form.");
  }
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of request.iterator({ destroyOnReturn: false })) {
    size += part.length;
    if (size > megabytes * 2 ** 20) {
      throw new Refusal("LIMIT_EXCEEDED", `The file may have at most ${megabytes} MB.`);
    }
    parts.push(part);
  }
  return Buffer.concat(parts);
}
