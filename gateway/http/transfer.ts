// What the routes that take or give a whole file have in common.
import type { IncomingMessage, ServerResponse } from "node:http";
import type pg from "pg";
import { UserError } from "../../formats/errors.ts";
import { TooLarge } from "../../formats/spreadsheets/read.ts";
import { asCaller } from "../database.ts";
import { Refusal } from "../errors.ts";
import { requestToken } from "./credentials.ts";
import { errorBody, notFound, sendJson, type Handler } from "./respond.ts";

/** The first row of a statement, run as the request's caller in a transaction of its own. */
export type Query = (text: string, values: unknown[]) => Promise<pg.QueryResultRow>;

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  /** The groups of the route's pattern. */
  parts: Record<string, string | undefined>;
  parameters: URLSearchParams;
  query: Query;
  transaction<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T>;
}

interface Route {
  method: string;
  path: RegExp;
  /** Any other is refused: a mistyped `dryRun` must not import. */
  parameters?: string[];
  serve(exchange: Exchange): Promise<void>;
}

function asRefusal(thrown: unknown): unknown {
  if (thrown instanceof URIError) return new Refusal("INVALID_INPUT", "The path is malformed.");
  if (!(thrown instanceof UserError)) return thrown;
  return new Refusal(
    thrown instanceof TooLarge ? "LIMIT_EXCEEDED" : "INVALID_INPUT",
    thrown.message,
  );
}

function checkParameters(given: URLSearchParams, known: string[]): void {
  if ([...given].some(([key, value]) => !known.includes(key) || value.includes("\0"))) {
    throw new Refusal("INVALID_INPUT", `The parameters here are ${known.join(", ")}.`);
  }
}

/** Serves the first route whose path fits. What it throws is answered in dispatch.ts. */
export function makeHandler(pool: pg.Pool, ...routes: Route[]): Handler {
  return async (request, response) => {
    const { pathname, searchParams: parameters } = new URL(request.url!, "http://gateway");
    const route = routes.find(({ path }) => path.test(pathname));
    if (!route) return notFound(request, response);
    if (request.method !== route.method) {
      response.setHeader("allow", route.method);
      return sendJson(response, 405, errorBody("INVALID_INPUT", `Use ${route.method} here.`));
    }
    if (route.parameters) checkParameters(parameters, route.parameters);

    const parts = pathname.match(route.path)!.groups ?? {};
    const transaction: Exchange["transaction"] = (work) =>
      asCaller(pool, requestToken(request), work);
    const query: Query = (text, values) =>
      transaction(async (client) => (await client.query(text, values)).rows[0]);
    try {
      await route.serve({ request, response, parts, parameters, query, transaction });
    } catch (thrown) {
      throw asRefusal(thrown);
    }
  };
}

/** Turns others away before their file costs anything to read. */
export async function requireRole({ query }: Exchange, roles: string[]): Promise<void> {
  const { role } = await query("select role from app_hidden.caller()", []);
  if (!role) throw new Refusal("UNAUTHENTICATED", "Sign in first.");
  if (!roles.includes(role)) throw new Refusal("FORBIDDEN", "Your role may not do this.");
}

export function refuseMultipart({ headers }: IncomingMessage): void {
  if (headers["content-type"]?.startsWith("multipart/")) {
    throw new Refusal("INVALID_INPUT", "Send the file itself as the body, not a multipart form.");
  }
}

export async function readBody({ request }: Exchange, megabytes: number): Promise<Buffer> {
  refuseMultipart(request);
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
