import type pg from "pg";
import type { Logger } from "pino";
import { execute, subscribe, type GrafastExecutionArgs } from "postgraphile/grafast";
import type { Result } from "postgraphile/grafserv";
import { grafserv } from "postgraphile/grafserv/node";
import { makeSchema } from "postgraphile/graphile-build";
import { getOperationAST, locatedError, type GraphQLSchema } from "postgraphile/graphql";
import { loadErrorCatalogue, makeFormatError, Refusal, type FormatError } from "../errors.ts";
import { limits } from "../limits.ts";
import { makeSchemaPreset } from "../preset.ts";
import { makeKeepAlive } from "../request/keep-alive.ts";
import { makeParser } from "../request/parse.ts";
import { findUnstorable } from "../request/storable.ts";
import { bearerToken, errorBody, type Handler } from "./respond.ts";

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

function makeRequestPlugin(
  schema: GraphQLSchema,
  formatError: FormatError,
  keepAlive: (token: string) => Promise<void>,
): GraphileConfig.Plugin {
  const parseAndValidate = makeParser(schema, formatError);

  async function checkedExecute(args: GrafastExecutionArgs, token: string | undefined) {
    const refusal = findUnstorable(args.variableValues);
    if (refusal) return { errors: [refusal] };
    const kind = getOperationAST(args.document, args.operationName)?.operation;
    if (kind === "subscription") {
      return { errors: [new Refusal("INVALID_INPUT", "Send a query or a mutation.")] };
    }
    if (token && kind === "query") await keepAlive(token);
    try {
      return await execute(args);
    } catch (error) {
      // Grafserv would print it, message and all.
      return { errors: [locatedError(error, undefined)] };
    }
  }

  return {
    name: "RequestPlugin",
    grafserv: {
      middleware: {
        processRequest: async (next) => withErrorCode(await next()),
        setPreset(next, options) {
          options.getExecutionConfig = ({ node }) => {
            const token = node && bearerToken(node.req);
            return {
              schema,
              resolvedPreset: options.resolvedPreset,
              contextValue: {},
              parseAndValidate,
              execute: (args) => checkedExecute(args, token),
              subscribe,
            };
          };
          return next();
        },
      },
    },
  };
}

/** Serves /graphql and, when asked, GraphiQL with its files. */
export async function makeGraphqlHandler(
  pool: pg.Pool,
  { graphiql, logger }: { graphiql: boolean; logger: Logger },
): Promise<Handler> {
  const formatError = makeFormatError(await loadErrorCatalogue(pool), logger);
  const schemaPreset = makeSchemaPreset(pool);
  const { schema } = await makeSchema(schemaPreset);
  const server = grafserv({
    schema,
    preset: {
      extends: [schemaPreset],
      plugins: [makeRequestPlugin(schema, formatError, makeKeepAlive(pool, logger))],
      grafserv: {
        graphiql,
        graphiqlOnGraphQLGET: graphiql,
        graphiqlPath: GRAPHIQL_PATH,
        graphiqlStaticPath: `${GRAPHIQL_PATH}/`,
        maxRequestLength: limits.requestBytes,
        maskError: formatError,
      },
    },
  });
  await server.ready();
  return server.createHandler();
}
