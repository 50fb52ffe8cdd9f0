// `seed.ts URL` migrates an empty database and puts rows in every table. Later releases run this
// file as it was at each release, so keep its place and its argument.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inTransaction, withClient } from "../../cli/database/connect.ts";
import { migrate } from "../../cli/database/migrate.ts";
import { seedDemo } from "../../cli/demo/seed.ts";
import { installHelpers } from "../support/pgtap.ts";

const url = process.argv[2];
await migrate(url);
await withClient(url, async (client) => {
  await inTransaction(client, () => seedDemo(client));
  await inTransaction(client, async () => {
    await installHelpers(client);
    for (const file of globSync(join(import.meta.dirname, "../access/world/*.sql")).sort()) {
      await client.query(`${readFileSync(file, "utf8")};\nselect test.become_owner()`);
    }
  });
  await client.query("drop schema test, tap cascade");
});
