import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Registry } from "prom-client";
import type { Context } from "./context.ts";
import { errorMessage, UserError } from "../formats/errors.ts";

const started = new WeakMap<Context, Promise<Registry>>();

async function listen({ settings, logger, cleanup }: Context): Promise<Registry> {
  const { METRICS_HOST: host, METRICS_PORT: port } = settings;
  const { collectDefaultMetrics, Registry } = await import("prom-client");
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const server = createServer(({ url }, response) => {
    if (url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end();
    registry.metrics().then(
      (text) => response.writeHead(200, { "content-type": registry.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), "listening").catch((cause) => {
    const hint = "Check METRICS_HOST and METRICS_PORT.";
    throw new UserError(`Cannot serve metrics (${errorMessage(cause)}). ${hint}`, { cause });
  });
  cleanup.defer(() => server.close().closeAllConnections());
  logger.info({ host, port: (server.address() as AddressInfo).port }, "Serving /metrics");
  return registry;
}

/** The command's metrics, on a port of their own so that no proxy publishes them by accident. */
export async function openMetrics(context: Context): Promise<Registry | undefined> {
  if (context.settings.METRICS_PORT === undefined) return;
  if (!started.has(context)) started.set(context, listen(context));
  return started.get(context);
}
