import pg from "pg";
import type { Logger } from "pino";
import { makeWithPgClientViaPgClientAlreadyInTransaction } from "postgraphile/adaptors/pg";
import { makeSchema } from "postgraphile/graphile-build";
import { assertValidSchema, type GraphQLSchema } from "postgraphile/graphql";
import { loadErrorCatalogue, makeFormatError } from "./errors.ts";
import type { ErrorCatalogue, FormatError } from "./errors.ts";
import { makeSchemaPreset } from "./preset.ts";
import { makeParser } from "./request/parse.ts";
import { readExtensionCatalog } from "./schema/extensions.ts";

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
    extends: [makeSchemaPreset(pool, await readExtensionCatalog(pool)), additions],
  });
  const parse = makeParser(schema, formatError);
  return { pool, schema, resolvedPreset, catalogue, formatError, parse };
}

/** Throws what would stop a gateway from starting, if the client's open transaction were committed. */
export async function buildSchemaInTransaction(
  client: pg.ClientBase,
  additions: GraphileConfig.Preset[],
): Promise<void> {
  // The pool is never asked for a connection.
  const preset = makeSchemaPreset(new pg.Pool(), await readExtensionCatalog(client));
  const withPgClient = makeWithPgClientViaPgClientAlreadyInTransaction(
    client as pg.PoolClient,
    true,
  );
  const pgServices = preset.pgServices!.map((service) => ({
    ...service,
    adaptor: { ...service.adaptor, createWithPgClient: () => withPgClient },
  }));
  const { schema } = await makeSchema({ extends: [{ ...preset, pgServices }, ...additions] });
  assertValidSchema(schema);
}
