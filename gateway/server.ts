import "./environment.ts";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import type { Logger } from "pino";
import type { Registry } from "prom-client";
import { buildApi, type Api } from "./api.ts";
import { createPool } from "./database.ts";
import { makeConvertHandler } from "./http/convert.ts";
import type { Site } from "./http/credentials.ts";
import { dispatch, type Routes } from "./http/dispatch.ts";
import { makeExportsHandler } from "./http/exports.ts";
import { makeFilesHandler } from "./http/files.ts";
import { GRAPHIQL_PATH, makeGraphqlHandler } from "./http/graphql.ts";
import { healthz, makeReadyz } from "./http/health.ts";
import { makePortalHandler } from "./http/portal.ts";
import { makeImportsHandler } from "./http/imports.ts";
import { makeLanguagesHandler } from "./http/languages.ts";
import { makePersonDataHandler } from "./http/person-data.ts";
import { makeRateLimit, noRateLimit } from "./http/rate-limit.ts";
import { makeReportsHandler } from "./http/reports.ts";
import { notFound } from "./http/respond.ts";
import { makeTwilioHandler } from "./http/twilio.ts";
import { limits } from "./limits.ts";
import { startListener } from "./live/listener.ts";
import { makeSockets } from "./live/socket.ts";
import { makeRecordTokenUse } from "./request/keep-alive.ts";
import { schemaStamp, watchSchema } from "./watch.ts";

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
  /** For development: build the schema again whenever sql/ has been applied. */
  watch?: boolean;
  /** The built portal. Without it there are no pages. */
  portalFolder?: string;
  /** Off, on, or a number of requests a minute from one caller. */
  rateLimit: boolean | number;
  poolSize?: number;
  metrics?: Registry;
  logger: Logger;
}

export interface Gateway {
  /** The origin, such as http://127.0.0.1:4000. */
  url: string;
  /** The first path segment of each route, including any that is switched off. */
  routes: string[];
  stop(): Promise<void>;
}

async function makeRoutes(api: Api, options: GatewayOptions): Promise<Routes> {
  const { pool } = api;
  const { graphiql, portalFolder } = options;
  const graphql = await makeGraphqlHandler(api, options);
  const portal = portalFolder ? makePortalHandler(portalFolder, notFound) : undefined;
  return {
    "/graphql": { handler: graphql, runsScripts: graphiql },
    "/files": { handler: makeFilesHandler(pool) },
    "/exports": { handler: makeExportsHandler(pool) },
    "/reports": { handler: makeReportsHandler(pool), only: /^\/reports\/[^/?]+\./ },
    "/imports": { handler: makeImportsHandler(pool) },
    "/languages": { handler: makeLanguagesHandler(pool, portalFolder) },
    "/person-data": { handler: makePersonDataHandler(pool) },
    "/convert": { handler: makeConvertHandler(pool) },
    "/twilio": { handler: makeTwilioHandler(pool) },
    [GRAPHIQL_PATH]: { handler: graphiql ? graphql : undefined, isFree: true, runsScripts: true },
    "/healthz": { handler: healthz, isFree: true },
    "/readyz": { handler: makeReadyz(pool), isFree: true },
    "/": { handler: portal, isFree: true },
  };
}

/** Longer than proxies keep an idle connection, so none sends a request down one that is closing. */
const KEEP_ALIVE_MS = 75_000;

/** Lets requests under way finish, but waits no longer than two statements may take. */
async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), limits.statementSeconds * 2000);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { databaseUrl, host, port, logger, metrics } = options;
  const pool = createPool(databaseUrl, logger, options.poolSize);
  const listener = await startListener(options.listenUrl ?? databaseUrl, logger);
  const disconnect = () => Promise.all([pool.end(), listener.stop()]);
  try {
    const build = (): Promise<Api> => buildApi(pool, logger, options.preset);
    const stamp = options.watch ? await schemaStamp(pool) : undefined;
    const api = await build();
    const routes = await makeRoutes(api, options);
    const perMinute = options.rateLimit === true ? limits.requestsPerMinute : options.rateLimit;
    const rateLimit = perMinute ? makeRateLimit(pool, perMinute) : noRateLimit;
    const record = metrics && (await import("./metrics.ts")).addGatewayMetrics(metrics, pool);
    const services = {
      pool,
      site: options,
      logger,
      formatError: api.formatError,
      rateLimit,
      recordTokenUse: makeRecordTokenUse(pool, logger),
      record,
    };
    const sockets = makeSockets(api, listener, options, rateLimit);
    const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, dispatch(routes, services));
    server.on("upgrade", sockets.upgrade);
    await once(server.listen(port, host), "listening");
    // Each request takes the schema from `api` anew.
    const rebuild = async (): Promise<Api> => Object.assign(api, await build());
    const watcher = options.watch
      ? watchSchema({ pool, listener, logger }, stamp, rebuild)
      : undefined;
    return {
      url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
      routes: Object.keys(routes),
      async stop() {
        sockets.close();
        await Promise.all([drain(server), watcher?.[Symbol.asyncDispose]()]);
        await disconnect();
      },
    };
  } catch (error) {
    await disconnect();
    throw error;
  }
}
