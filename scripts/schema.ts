// Writes schema.graphql from a throwaway database, so that no local data or drift gets into it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withDatabase } from "../cli/database/connect.ts";
import { packageRoot } from "../cli/paths.ts";
import { printApiSchema } from "../gateway/print-schema.ts";
import { startTestServer } from "../test/support/server.ts";

const stop = await startTestServer();
try {
  const { gatewayUrl, prefix } = JSON.parse(process.env.HOSTHOME_TEST_SERVER!);
  const schema = await printApiSchema(withDatabase(gatewayUrl, `${prefix}_template`));
  writeFileSync(join(packageRoot, "schema.graphql"), schema);
} finally {
  await stop();
}
