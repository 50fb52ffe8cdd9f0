// The actions of .gmrc. graphile-migrate names the database, main or shadow, in GM_DBURL.
import { applySql } from "../cli/database/apply-sql.ts";
import { withClient } from "../cli/database/connect.ts";
import { prepareForMigrations } from "../cli/database/migrate.ts";
import { exitWithError } from "../cli/errors.ts";

const url = process.env.GM_DBURL!;
await withClient(url, async (client) => {
  if (process.argv[2] === "prepare") await prepareForMigrations(client, url);
  else await applySql(client, { force: true });
}).catch(exitWithError);
