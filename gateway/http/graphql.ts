import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";
import { execute, subscribe, type GrafastExecutionArgs } from "postgraphile/grafast";
import type { Result } from "postgraphile/grafserv";
import { grafserv } from "postgraphile/grafserv/node";
import { getOperationAST, locatedError } from "postgraphile/graphql";
import type { Api } from "../api.ts";
import { requestContext } from "../context.ts";
import { Refusal } from "../errors.ts";
import { learnLanguage } from "../language.ts";
import { limits } from "../limits.ts";
import { executeAtomically, wantsAtomicity } from "../request/atomic.ts";
import { limitGuesses } from "../request/guesses.ts";
import { makeKeepAlive } from "../request/keep-alive.ts";
import { refuseRequest } from "../request/refuse.ts";
import type { SessionCookie } from "../schema/session-cookie.ts";
import { requestToken, setSessionCookie, usesCookie } from "./credentials.ts";
import { FIRST_QUERY } from "./graphiql.ts";
import { errorBody, RETRY_SECONDS, type Handler } from "./respond.ts";

export const GRAPHIQL_PATH = "/graphiql";

/** Grafserv refuses a body it cannot read without asking for an error code. This adds one. */
function withErrorCode(result: Result | null): Result | null {
  if (result?.type !== "buffer" || result.statusCode < 400 || result.statusCode >= 500)
    return result;
  if (!result.headers["content-type"]?.includes("json")) return result;
  const [error] = JSON.parse(result.buffer.toString()).errors;
  if (error.extensions?.code) return result;
  const body =
    result.statusCode === 413
      ? errorBody("LIMIT_EXCEEDED", `A request may be at most ${limits.requestBytes / 2 ** 20} MB.`)
      : errorBody("INVALID_INPUT", error.message);
  const buffer = Buffer.from(JSON.stringify(body));
  return {
    ...result,
    buffer,
    headers: { ...result.headers, "content-length": `${buffer.length}` },
  };
}

function withOutageStatus(result: Result | null): Result | null {
  if (result?.type !== "buffer" || requestContext.getStore()?.errorCode !== "UNAVAILABLE")
    return result;
  const headers = { ...result.headers, "retry-after": RETRY_SECONDS };
  return { ...result, statusCode: 503, headers };
}

interface Options {
  graphiql: boolean;
  rateLimit: boolean | number;
  logger: Logger;
}

function makeRequestPlugin(api: Api, { rateLimit, logger }: Options): GraphileConfig.Plugin {
  const keepAlive = makeKeepAlive(api.pool, logger);

  async function run(args: GrafastExecutionArgs, request: IncomingMessage) {
    const refusal = refuseRequest(args);
    if (refusal) throw refusal;
    const kind = getOperationAST(args.document, args.operationName)?.operation;
    if (kind === "subscription") {
      throw new Refusal("INVALID_INPUT", "A subscription needs a websocket (graphql-ws).");
    }
    const token = requestToken(request);
    if (token && kind === "query") await keepAlive(token);
    const isAtomic = wantsAtomicity(request) && kind === "mutation";
    return isAtomic ? executeAtomically(api.pool, token, args) : execute(args);
  }

  function executionConfig(request: IncomingMessage, response: ServerResponse) {
    const sessionCookie: SessionCookie | undefined = usesCookie(request) ? {} : undefined;
    return {
      schema: api.schema,
      contextValue: { sessionCookie },
      parseAndValidate: api.parse,
      subscribe,
      async execute(args: GrafastExecutionArgs) {
        try {
          const start = async () => run(args, request);
          const result = await (rateLimit ? limitGuesses(api.pool, args, start) : start());
          if (sessionCookie?.token !== undefined) setSessionCookie(response, sessionCookie.token);
          if ("errors" in result && result.errors)
            await learnLanguage(api.pool, request, result.errors[0]);
          return result;
        } catch (error) {
          await learnLanguage(api.pool, request, error);
          // Grafserv would print it, message and all.
          return { errors: [locatedError(error, undefined)] };
        }
      },
    };
  }

  return {
    name: "RequestPlugin",
    grafserv: {
      middleware: {
        processRequest: async (next) => withOutageStatus(withErrorCode(await next())),
        // Grafserv does not document this hook. test/structure/internals.test.ts checks it.
        setPreset(next, options) {
          options.getExecutionConfig = ({ node }) => ({
            ...executionConfig(node!.req, node!.res),
            resolvedPreset: options.resolvedPreset,
          });
          return next();
        },
      },
    },
  };
}

/** Serves /graphql and, when asked, GraphiQL with its files. */
export async function makeGraphqlHandler(api: Api, options: Options): Promise<Handler> {
  const { graphiql } = options;
  const server = grafserv({
    schema: api.schema,
    preset: {
      extends: [api.resolvedPreset],
      plugins: [makeRequestPlugin(api, options)],
      ruru: { clientConfig: { defaultQuery: FIRST_QUERY } },
      grafserv: {
        graphiql,
        graphiqlOnGraphQLGET: graphiql,
        graphiqlPath: GRAPHIQL_PATH,
        graphiqlStaticPath: `${GRAPHIQL_PATH}/`,
        maxRequestLength: limits.requestBytes,
        maskError: api.formatError,
      },
    },
  });
  await server.ready();
  const handler = server.createHandler();
  return (request, response) => {
    // A client that names no type gets the one that every client knows.
    if ((request.headers.accept || "*/*") === "*/*") request.headers.accept = "application/json";
    return handler(request, response);
  };
}
