import type pg from "pg";
import { runCommand } from "./context.ts";
import { withClient } from "./database/connect.ts";
import { requireMigrated } from "./database/migrate.ts";
import { openExistingDatabase } from "./database/open.ts";
import { UserError } from "../formats/errors.ts";

export interface ProviderOptions {
  dataDir?: string;
  /** The provider's slug. */
  provider: string;
}

async function findProvider(client: pg.ClientBase, slug: string): Promise<string> {
  const { rows } = await client.query("select id from app_public.providers where slug = $1", [
    slug,
  ]);
  if (rows.length === 0) throw new UserError(`No provider has the slug "${slug}".`);
  return rows[0].id;
}

/** Runs a command that works on one provider, as the database's owner. */
export function withProvider(
  options: ProviderOptions,
  work: (client: pg.ClientBase, providerId: string, ownerUrl: string) => Promise<void>,
): Promise<void> {
  return runCommand(options, async (context) => {
    const { ownerUrl } = await openExistingDatabase(context);
    await requireMigrated(ownerUrl);
    await withClient(ownerUrl, async (client) => {
      // Ctrl-C during a long import must leave it unsaved.
      void context.stopRequested.then(() => client.end());
      await work(client, await findProvider(client, options.provider), ownerUrl);
    });
  });
}
