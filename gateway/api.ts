import type pg from "pg";
import type { Logger } from "pino";
import { makeSchema } from "postgraphile/graphile-build";
import type { GraphQLSchema } from "postgraphile/graphql";
import { loadErrorCatalogue, makeFormatError } from "./errors.ts";
import type { ErrorCatalogue, FormatError } from "./errors.ts";
import { makeSchemaPreset } from "./preset.ts";
import { makeParser } from "./request/parse.ts";

/** What GraphQL over HTTP and over a websocket share. */
export interface Api {
  pool: pg.Pool;
  schema: GraphQLSchema;
  resolvedPreset: GraphileConfig.ResolvedPreset;
  catalogue: ErrorCatalogue;
  formatError: FormatError;
  parse: ReturnType<typeof makeParser>;
}

export async function buildApi(
  pool: pg.Pool,
  logger: Logger,
  additions: GraphileConfig.Preset = {},
): Promise<Api> {
  const catalogue = await loadErrorCatalogue(pool);
  const formatError = makeFormatError(catalogue, logger);
  const { schema, resolvedPreset } = await makeSchema({
    extends: [makeSchemaPreset(pool), additions],
  });
  const parse = makeParser(schema, formatError);
  return { pool, schema, resolvedPreset, catalogue, formatError, parse };
}
