import "./environment.ts";
import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import type { Logger } from "pino";
import { buildApi, type Api } from "./api.ts";
import { createPool } from "./database.ts";
import { loggable } from "./errors.ts";
import { makeConvertHandler } from "./http/convert.ts";
import { applyCors } from "./http/cors.ts";
import { identify, type Site } from "./http/credentials.ts";
import { makeExportsHandler } from "./http/exports.ts";
import { makeFilesHandler } from "./http/files.ts";
import { GRAPHIQL_PATH, makeGraphqlHandler } from "./http/graphql.ts";
import { healthz, makeReadyz } from "./http/health.ts";
import { makePortalHandler } from "./http/portal.ts";
import { makeImportsHandler } from "./http/imports.ts";
import { makePersonDataHandler } from "./http/person-data.ts";
import { rateLimited } from "./http/rate-limit.ts";
import { errorBody, sendJson, type Handler } from "./http/respond.ts";
import { limits } from "./limits.ts";
import { startListener } from "./live/listener.ts";
import { makeSockets } from "./live/socket.ts";

export interface GatewayOptions extends Site {
  /** The gateway's own login, never the owner's. */
  databaseUrl: string;
  /** The same login, where `databaseUrl` is a pooler that cannot LISTEN. */
  listenUrl?: string;
  /** The operator's additions to the PostGraphile preset. */
  preset?: GraphileConfig.Preset;
  host: string;
  port: number;
  graphiql: boolean;
  /** The built portal. Without it there are no pages. */
  portalFolder?: string;
  /** Off, on, or a number of requests a minute from one address. */
  rateLimit: boolean | number;
  logger: Logger;
}

export interface Gateway {
  /** The origin, such as http://127.0.0.1:4000. */
  url: string;
  /** The first path segment of each route, including any that is switched off. */
  routes: string[];
  stop(): Promise<void>;
}

/** Handlers by the first segment of the path. `/` also gets every path that is not listed. */
type Routes = Record<string, Handler | undefined>;

async function makeRoutes(api: Api, options: GatewayOptions): Promise<Routes> {
  const { pool } = api;
  const graphql = await makeGraphqlHandler(api, options);
  const perMinute = options.rateLimit === true ? limits.requestsPerMinute : options.rateLimit;
  const limited = (handler: Handler) => (perMinute ? rateLimited(handler, perMinute) : handler);
  return {
    "/graphql": limited(graphql),
    "/files": limited(await makeFilesHandler(pool, options.logger)),
    "/exports": limited(await makeExportsHandler(pool, options.logger)),
    "/imports": limited(await makeImportsHandler(pool, options.logger)),
    "/person-data": limited(await makePersonDataHandler(pool, options.logger)),
    "/convert": limited(await makeConvertHandler(pool, options.logger)),
    [GRAPHIQL_PATH]: options.graphiql ? graphql : undefined,
    "/healthz": healthz,
    "/readyz": makeReadyz(pool),
    "/": options.portalFolder ? makePortalHandler(options.portalFolder, notFound) : undefined,
  };
}

const notFound: Handler = (_request, response) =>
  sendJson(response, 404, errorBody("NOT_FOUND", "There is nothing here. The API is at /graphql."));

function dispatch(routes: Routes, { logger, ...site }: GatewayOptions): RequestListener {
  return async (request, response) => {
    const segment = request.url?.match(/^\/[^/?]*/)?.[0] ?? "";
    const route = segment in routes ? segment : "/";
    response.setHeader("cache-control", "no-store");
    try {
      if (applyCors(request, response, site.corsOrigins)) return;
      const refusal = identify(request, site);
      if (refusal) {
        const status = refusal.extensions.code === "FORBIDDEN" ? 403 : 400;
        return sendJson(response, status, { errors: [refusal] });
      }
      await (routes[route] ?? notFound)(request, response);
    } catch (error) {
      logger.error({ route, ...loggable(error) }, "A route failed");
      if (response.headersSent) response.destroy();
      else
        sendJson(response, 500, errorBody("INTERNAL_ERROR", "Something went wrong on our side."));
    }
  };
}

/** Lets requests under way finish, but waits no longer than a statement may take. */
async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), limits.statementSeconds * 1000);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { databaseUrl, host, port, logger } = options;
  const pool = createPool(databaseUrl, logger);
  const listener = await startListener(options.listenUrl ?? databaseUrl, logger);
  const disconnect = () => Promise.all([pool.end(), listener.stop()]);
  try {
    const api = await buildApi(pool, logger, options.preset);
    const routes = await makeRoutes(api, options);
    const sockets = makeSockets(api, listener, options);
    const server = createServer(dispatch(routes, options)).on("upgrade", sockets.upgrade);
    await once(server.listen(port, host), "listening");
    return {
      url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
      routes: Object.keys(routes),
      async stop() {
        sockets.close();
        await drain(server);
        await disconnect();
      },
    };
  } catch (error) {
    await disconnect();
    throw error;
  }
}
