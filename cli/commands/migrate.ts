import type { Context } from "../context.ts";
import { migrate } from "../database/migrate.ts";
import { openDatabase } from "../database/open.ts";
import { readExtensions } from "../extensions/folder.ts";

export async function run(context: Context): Promise<void> {
  const extensions = readExtensions(context.settings);
  const { ownerUrl, gatewayUrl } = await openDatabase(context);
  const { migrations, sqlApplied } = await migrate(ownerUrl, { gatewayUrl, extensions });
  for (const name of migrations) console.log(`Ran ${name}`);
  if (sqlApplied) console.log("Applied sql/");
  console.log("The database is up to date.");
  if (!gatewayUrl) console.log("GATEWAY_DATABASE_URL is not set, so no gateway login was made.");
}
