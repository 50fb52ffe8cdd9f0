import "./environment.ts";
import pg from "pg";
import { makeSchema } from "postgraphile/graphile-build";
import { lexicographicSortSchema, printSchema } from "postgraphile/graphql";
import { makeSchemaPreset } from "./preset.ts";

/** The text of schema.graphql. Sorted, so it does not depend on the order of the catalog. */
export async function printApiSchema(gatewayUrl: string): Promise<string> {
  const pool = new pg.Pool({ connectionString: gatewayUrl, pipeline: true });
  // `end` does not wait for the sockets, so the server may be stopped while they are still open.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  try {
    const { schema } = await makeSchema(makeSchemaPreset(pool));
    return `# Made by "npm run schema". Do not edit.\n\n${printSchema(lexicographicSortSchema(schema))}\n`;
  } finally {
    await pool.end();
  }
}
