import type { Context } from "../context.ts";
import { exitWithError } from "../errors.ts";
import { errorMessage, UserError } from "../../formats/errors.ts";
import type { Settings } from "../settings.ts";
import { inspectEmbedded, openEmbedded } from "./embedded/server.ts";

export interface Database {
  ownerUrl: string;
  gatewayUrl?: string;
}

/** The server that the settings name; undefined means the embedded one. */
export function externalDatabase(settings: Settings): Database | undefined {
  const { DATABASE_URL: ownerUrl, GATEWAY_DATABASE_URL: gatewayUrl } = settings;
  if (gatewayUrl && !ownerUrl) {
    throw new UserError("GATEWAY_DATABASE_URL is set, so this command needs DATABASE_URL too.");
  }
  return ownerUrl ? { ownerUrl, gatewayUrl } : undefined;
}

/** The command's database. An embedded one runs at least until the command ends. */
export async function openDatabase({ settings, logger, cleanup }: Context): Promise<Database> {
  const external = externalDatabase(settings);
  if (external) return external;

  const server = await openEmbedded(settings.HOSTHOME_DATA_DIR, {
    onRestart(error) {
      if (error) exitWithError(new UserError(`Lost the embedded database: ${errorMessage(error)}`));
      logger.warn("The embedded database stopped, and is running again");
    },
  });
  cleanup.defer(server.release);
  return server;
}

/** For a command that needs data, so that a mistyped --data-dir does not get a new database. */
export function openExistingDatabase(context: Context): Promise<Database> {
  const folder = context.settings.HOSTHOME_DATA_DIR;
  if (!externalDatabase(context.settings) && !inspectEmbedded(folder)) {
    throw new UserError(
      `${folder} has no database yet. Run "hosthome migrate", or give another --data-dir.`,
    );
  }
  return openDatabase(context);
}
