// What happens to every request, before and after its route.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type pg from "pg";
import type { Logger } from "pino";
import { requestContext, type RequestContext } from "../context.ts";
import type { FormatError } from "../errors.ts";
import { learnLanguage } from "../language.ts";
import type { RecordRequest } from "../metrics.ts";
import type { Touch } from "../request/keep-alive.ts";
import { applyCors } from "./cors.ts";
import { identify, isHttps, requestToken, type Site } from "./credentials.ts";
import { clientAddress } from "./proxy.ts";
import { TooFast, type RateLimit } from "./rate-limit.ts";
import { notFound, sendError, type Handler } from "./respond.ts";

export interface Route {
  /** Undefined when it is switched off. */
  handler?: Handler;
  /** Its URLs, where the portal has pages under the same segment. */
  only?: RegExp;
  /** Probes and static files: never limited, and logged only at `debug`. */
  isFree?: boolean;
  /** It serves GraphiQL, whose page has inline scripts. */
  runsScripts?: boolean;
}

/** By the first segment of the path. `/` also gets every path that is not listed. */
export type Routes = Record<string, Route>;

interface Services {
  pool: pg.Pool;
  site: Site;
  logger: Logger;
  formatError: FormatError;
  rateLimit: RateLimit;
  recordTokenUse: Touch;
  record?: RecordRequest;
}

/** A caller's own id is kept if it is plain, so one id can be followed through a proxy's log. */
export function newContext(request: IncomingMessage, site: Site): RequestContext {
  const given = String(request.headers["x-request-id"] ?? "");
  const address = clientAddress(request, site);
  return { id: /^[\w.-]{1,64}$/.test(given) ? given : randomUUID(), address, caller: address };
}

/** The strictest values. The portal and downloads replace some. */
function setSecurityHeaders(response: ServerResponse, route: Route, site: Site): void {
  const sources = route.runsScripts ? "" : "default-src 'none'; ";
  response.setHeader("content-security-policy", `${sources}frame-ancestors 'none'`);
  response.setHeader("cache-control", "no-store");
  response.setHeader("referrer-policy", "no-referrer");
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("x-frame-options", "DENY");
  if (isHttps(response.req, site)) {
    response.setHeader("strict-transport-security", "max-age=31536000");
  }
}

export function dispatch(routes: Routes, services: Services): RequestListener {
  const { pool, site, logger, formatError, rateLimit, record } = services;

  async function serve(response: ServerResponse, route: Route, context: RequestContext) {
    const { req: request } = response;
    const { handler = notFound } = route;
    try {
      if (applyCors(request, response, site.corsOrigins)) return;
      const refusal = identify(request, site);
      if (refusal) throw refusal;
      if (route.isFree) return await handler(request, response);
      await rateLimit.admit(context, requestToken(request));
      await services.recordTokenUse(requestToken(request));
      if (response.destroyed) return;
      await rateLimit.run(context.caller, () => handler(request, response));
    } catch (thrown) {
      if (thrown instanceof TooFast) response.setHeader("retry-after", thrown.seconds);
      await learnLanguage(pool, request, thrown);
      sendError(response, thrown, formatError);
    }
  }

  return (request, response) => {
    const segment = request.url?.match(/^\/[^/?]*/)?.[0] ?? "";
    const isListed = segment in routes && routes[segment].only?.test(request.url!) !== false;
    const name = isListed ? segment : "/";
    const route = routes[name];
    const context = newContext(request, site);
    const began = performance.now();
    response.setHeader("x-request-id", context.id);
    setSecurityHeaders(response, route, site);
    response.on("close", () => {
      const elapsed = performance.now() - began;
      // By convention, 499 says that the reply was not sent whole.
      const status = response.writableFinished ? response.statusCode : 499;
      record?.(name, status, elapsed / 1000);
      // The rest of the URL may hold a name or a query, and an address tells where someone is.
      const line = { requestId: context.id, method: request.method, route: name, status };
      const outcome = { ms: Math.round(elapsed), code: context.errorCode };
      logger[route.isFree ? "debug" : "info"](Object.assign(line, outcome), "Request");
    });
    void requestContext.run(context, serve, response, route, context);
  };
}
