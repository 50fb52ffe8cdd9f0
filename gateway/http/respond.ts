import type { IncomingMessage, ServerResponse } from "node:http";
import { locatedError } from "postgraphile/graphql";
import type { FormatError } from "../errors.ts";

export type Handler = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

export const PROGRESS_TYPE = "application/x-ndjson";
export const RETRY_SECONDS = "2";

/** HTTP statuses by error code, for routes other than GraphQL. */
const STATUSES: Record<string, number> = {
  INVALID_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,
};

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  if (status === 503) response.setHeader("retry-after", RETRY_SECONDS);
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" });
  response.end(JSON.stringify(body));
}

/** Errors have GraphQL's shape on every route, so a client needs one way to read them. */
export function errorBody(code: string, message: string): object {
  return { errors: [{ message, extensions: { code } }] };
}

export const notFound: Handler = (_request, response) =>
  sendJson(response, 404, errorBody("NOT_FOUND", "There is nothing here. The API is at /graphql."));

/** Ends a reply with what a route threw, however far the reply had got. */
export function sendError(response: ServerResponse, thrown: unknown, format: FormatError): void {
  const { code } = Object(thrown) as NodeJS.ErrnoException;
  const clientLeft = code === "ECONNRESET" || code === "ERR_STREAM_PREMATURE_CLOSE";
  if (clientLeft && response.destroyed) return;
  const error = format(locatedError(thrown, undefined));
  if (!response.headersSent) {
    // Many clients read no reply until they have sent their whole body.
    response.req.resume();
    sendJson(response, STATUSES[error.extensions.code as string] ?? 500, { errors: [error] });
  } else if (response.getHeader("content-type") === PROGRESS_TYPE) {
    response.end(`${JSON.stringify({ errors: [error] })}\n`);
  } else {
    // Without its last chunk, a client knows that the file is not whole.
    response.destroy();
  }
}
