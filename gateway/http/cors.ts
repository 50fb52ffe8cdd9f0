import type { IncomingMessage, ServerResponse } from "node:http";

/** Lets pages of the listed origins read the reply. True if this answered a preflight request. */
export function applyCors(
  { method, headers }: IncomingMessage,
  response: ServerResponse,
  origins: string[] = [],
): boolean {
  const isListed = origins.includes(headers.origin ?? "");
  if (origins.length > 0) response.setHeader("vary", "origin");
  if (isListed) {
    response.setHeader("access-control-allow-origin", headers.origin!);
    response.setHeader("access-control-allow-credentials", "true");
    response.setHeader(
      "access-control-expose-headers",
      "content-disposition, location, retry-after, x-request-id",
    );
  }
  if (method !== "OPTIONS" || !headers["access-control-request-method"]) return false;

  const permission = {
    "access-control-allow-methods": "GET, POST",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
    "access-control-max-age": "600",
  };
  response.writeHead(isListed ? 204 : 403, isListed ? permission : {}).end();
  return true;
}
