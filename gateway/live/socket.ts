// Subscriptions, by the graphql-ws protocol. Queries and mutations stay on HTTP, with its limits.
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { CloseCode, handleProtocols, makeServer } from "graphql-ws";
import { hookArgs, isAsyncIterable, subscribe } from "postgraphile/grafast";
import {
  getOperationAST,
  locatedError,
  type ExecutionArgs,
  type ExecutionResult,
} from "postgraphile/graphql";
import { WebSocketServer, type WebSocket } from "ws";
import type { Api } from "../api.ts";
import { requestContext, type RequestContext } from "../context.ts";
import { Refusal } from "../errors.ts";
import { identify, requestToken, type Site } from "../http/credentials.ts";
import { newContext } from "../http/dispatch.ts";
import { TooFast, type RateLimit } from "../http/rate-limit.ts";
import { limits } from "../limits.ts";
import { refuseRequest } from "../request/refuse.ts";
import type { Feed } from "../schema/subscriptions.ts";
import { Turns } from "../turns.ts";
import { changesOf } from "./changes.ts";
import type { Listener } from "./listener.ts";

const PING_MS = 25_000;
const GOING_AWAY = 1001;
const TRY_LATER = 1013;
const TOO_MANY = `At most ${limits.sockets} websockets at once.`;

interface Connection {
  request: IncomingMessage;
  socket: WebSocket;
  context: RequestContext;
  /** Whose count of sockets it is in. */
  holder?: string;
}

export interface Sockets {
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): void;
}

async function* resultsOf(
  api: Api,
  listener: Listener,
  args: ExecutionArgs,
  signal: AbortSignal,
): AsyncGenerator<ExecutionResult> {
  const { request } = args.contextValue as { request: IncomingMessage };
  // Grafast is told only that the stream ended. The reason goes to the client as a last result.
  let failure: unknown;
  async function* changes(feed: Feed) {
    try {
      yield* changesOf({ ...api, listener }, requestToken(request), feed, signal);
    } catch (error) {
      failure = error;
    }
  }
  const results = await subscribe(
    await hookArgs({
      ...args,
      resolvedPreset: api.resolvedPreset,
      contextValue: { feeds: { subscribe: changes } },
      requestContext: { node: { req: request } } as Partial<Grafast.RequestContext>,
    }),
  );
  yield* (isAsyncIterable(results) ? results : [results]) as AsyncIterable<ExecutionResult>;
  if (failure) yield { errors: [locatedError(failure, undefined)] };
}

/** A generator hears of `return` only at its next `yield`. The signal tells it while it waits. */
function endable<T>(start: (signal: AbortSignal) => AsyncGenerator<T>): AsyncGenerator<T> {
  const ending = new AbortController();
  const generator = start(ending.signal);
  const finish = generator.return.bind(generator);
  generator.return = (value) => {
    ending.abort();
    return finish(value);
  };
  return generator;
}

/** Proxies drop a silent connection, and a peer that is gone does not say so. */
function keepOpen(socket: WebSocket): void {
  let isAlive = true;
  const timer = setInterval(() => {
    if (!isAlive) return socket.terminate();
    isAlive = false;
    socket.ping();
  }, PING_MS);
  socket.on("pong", () => (isAlive = true)).on("close", () => clearInterval(timer));
}

export function makeSockets(
  api: Api,
  listener: Listener,
  site: Site,
  rateLimit: RateLimit,
): Sockets {
  const open = new Turns(limits.sockets);

  function countFor(connection: Connection, holder: string | undefined): void {
    if (connection.holder !== undefined) open.giveBack(connection.holder);
    connection.holder = holder !== undefined && open.tryTake(holder) ? holder : undefined;
    if (connection.holder !== holder) connection.socket.close(TRY_LATER, TOO_MANY);
  }

  const protocol = makeServer<Record<string, unknown>, Connection>({
    async onConnect({ extra, connectionParams }) {
      const { request, socket, context } = extra;
      if (identify(request, site, connectionParams ?? {})) return false;
      await rateLimit.admit(context, requestToken(request));
      if (socket.readyState === socket.OPEN) countFor(extra, context.caller);
      return socket.readyState === socket.OPEN;
    },
    onSubscribe({ extra, subscriptions }, _id, { query, operationName, variables }) {
      rateLimit.charge(extra.context.caller);
      if (Object.keys(subscriptions).length > limits.subscriptions) {
        const message = `A connection may hold at most ${limits.subscriptions} subscriptions.`;
        return [new Refusal("LIMIT_EXCEEDED", message)];
      }
      const { document, errors } = api.parse(query);
      if (!document) return errors;
      if (getOperationAST(document, operationName)?.operation !== "subscription") {
        return [new Refusal("INVALID_INPUT", "Send only subscriptions here.")];
      }
      const args = { schema: api.schema, document, operationName, variableValues: variables };
      const refusal = refuseRequest(args);
      return refusal ? [refusal] : { ...args, contextValue: { request: extra.request } };
    },
    subscribe: (args) => endable((signal) => resultsOf(api, listener, args, signal)),
    onNext: (_context, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors?.map((error) => api.formatError(error).toJSON()),
    }),
  });

  function closeFor(socket: WebSocket, error: unknown): void {
    const { message, extensions } = api.formatError(locatedError(error, undefined)); // Logs a fault.
    if (error instanceof TooFast || extensions.code === "UNAVAILABLE")
      socket.close(TRY_LATER, message);
    else socket.close(CloseCode.InternalServerError);
  }

  function serve(socket: WebSocket, request: IncomingMessage): void {
    const context = newContext(request, site);
    const connection: Connection = { request, socket, context };
    keepOpen(socket);
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        send: (data) => new Promise((sent) => socket.send(data, () => sent())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) =>
          socket.on("message", (data) =>
            requestContext.run(context, () =>
              handle(String(data)).catch((error) => closeFor(socket, error)),
            ),
          ),
      },
      connection,
    );
    // After an error, such as too long a message, the socket closes by itself.
    socket.on("error", () => {}).on("close", (code, reason) => closed(code, String(reason)));
    // It counts against its address until it says whose it is.
    countFor(connection, context.address);
    socket.on("close", () => countFor(connection, undefined));
  }

  const server = new WebSocketServer({
    noServer: true,
    path: "/graphql",
    maxPayload: limits.socketMessageBytes,
    handleProtocols,
  });
  return {
    upgrade: (request, socket, head) => server.handleUpgrade(request, socket, head, serve),
    close() {
      server.close();
      for (const socket of server.clients) {
        socket.close(GOING_AWAY);
        setTimeout(() => socket.terminate(), 1000).unref();
      }
    },
  };
}
