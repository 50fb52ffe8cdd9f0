import type { Context } from "../context.ts";
import { inspectEmbedded } from "../database/embedded/server.ts";
import { externalDatabase } from "../database/open.ts";
import { UserError } from "../../formats/errors.ts";

export async function run({ settings }: Context): Promise<void> {
  const external = externalDatabase(settings);
  if (external) return console.log(external.ownerUrl);

  const folder = settings.HOSTHOME_DATA_DIR;
  const embedded = inspectEmbedded(folder);
  if (!embedded) throw new UserError(`${folder} has no database yet. Run "hosthome start" first.`);
  if (!embedded.isRunning) {
    console.error(`hosthome: the database is stopped; this URL works while "hosthome start" runs.`);
  }
  console.log(embedded.ownerUrl);
}
