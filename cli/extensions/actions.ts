import type pg from "pg";
import { runCommand } from "../context.ts";
import { inTransaction, withClient } from "../database/connect.ts";
import { migrate, requireMigrated } from "../database/migrate.ts";
import { ensureBookkeeping } from "../database/objects.ts";
import { openExistingDatabase } from "../database/open.ts";
import { UserError } from "../../formats/errors.ts";
import type { SettingFlags } from "../settings.ts";
import { fault } from "./apply.ts";
import { bundledNames } from "./bundled.ts";
import { loadFunction, type ExtensionCommand } from "./code.ts";
import { readBundled, readExtensions, type Extension } from "./folder.ts";
import { compareWithInstalled, readInstalled, withBundled } from "./installed.ts";

type Work = (client: pg.ClientBase, listed: Extension[], ownerUrl: string) => Promise<void>;

function asOwner(flags: SettingFlags, work: Work): Promise<void> {
  return runCommand(flags, async (context) => {
    const listed = readExtensions(context.settings);
    const { ownerUrl } = await openExistingDatabase(context);
    await withClient(ownerUrl, (client) => {
      void context.stopRequested.then(() => client.end());
      return work(client, listed, ownerUrl);
    });
  });
}

export function list(flags: SettingFlags): Promise<void> {
  return asOwner(flags, async (client, listed, ownerUrl) => {
    await requireMigrated(ownerUrl);
    const installed = await readInstalled(client);
    if (installed.length === 0) console.log("No extension is installed.");
    const available = withBundled(installed, listed);
    for (const { name, isActive, migrations, jobs } of installed) {
      const here = available.find((each) => each.name === name);
      const place = here?.folder ?? "not listed in HOSTHOME_EXTENSIONS";
      console.log(`${name}: ${isActive ? place : `removed; its tables are in ext_${name}`}`);
      if (!isActive) continue;
      const exported = await client.query(
        "select name from app_hidden.extension_relations() where extension = $1 and 'export' = any (tags)",
        [name],
      );
      const parts = {
        migrations: migrations.map((each) => each.name),
        jobs,
        commands: Object.keys(here?.commandFiles ?? {}),
        exports: exported.rows.map((each) => each.name),
      };
      for (const [part, names] of Object.entries(parts)) {
        if (names.length > 0) console.log(`  ${part}: ${names.join(", ")}`);
      }
    }
  });
}

export function run(
  name: string,
  commandName: string,
  args: string[],
  flags: SettingFlags,
): Promise<void> {
  return asOwner(flags, async (client, listed, ownerUrl) => {
    await ensureBookkeeping(client);
    const available = withBundled(await readInstalled(client), listed);
    const extension = available.find((each) => each.name === name);
    if (!extension && bundledNames().includes(name)) {
      throw new UserError(
        `The extension ${name} is off. Turn it on with "hosthome extension add ${name}".`,
      );
    }
    if (!extension) throw new UserError(`HOSTHOME_EXTENSIONS lists no extension ${name}.`);
    const { commandFiles } = extension;
    if (!Object.hasOwn(commandFiles, commandName)) {
      const known = Object.keys(commandFiles).join(", ") || "none";
      throw new UserError(`${name} has no command ${commandName}. It has: ${known}.`);
    }
    await requireMigrated(ownerUrl);
    await compareWithInstalled(client, available);
    const command = await loadFunction<ExtensionCommand>(commandFiles[commandName]);
    const fail = (message: string): never => {
      throw new UserError(message);
    };
    await inTransaction(client, async () => command({ args, client, fail })).catch((error) => {
      throw error instanceof UserError ? error : fault(commandFiles[commandName], error);
    });
  });
}

export function add(name: string, flags: SettingFlags): Promise<void> {
  return asOwner(flags, async (_, listed, ownerUrl) => {
    if (listed.some((each) => each.name === name)) {
      throw new UserError(`HOSTHOME_EXTENSIONS already lists a folder for the extension ${name}.`);
    }
    await migrate(ownerUrl, { extensions: [readBundled(name), ...listed] });
    console.log(`The extension ${name} is on. Admins find it in the portal, under Admin.`);
  });
}

/** It migrates too, since an extension that stops an upgrade must be removable. */
export function remove(name: string, flags: SettingFlags): Promise<void> {
  return asOwner(flags, async (client, listed, ownerUrl) => {
    if (listed.some((each) => each.name === name)) {
      throw new UserError(`First take ${name} out of HOSTHOME_EXTENSIONS, or it would come back.`);
    }
    await ensureBookkeeping(client);
    if (!(await readInstalled(client)).some((each) => each.name === name && each.isActive)) {
      throw new UserError(`No extension ${name} is installed.`);
    }
    await migrate(ownerUrl, { extensions: listed, without: name });
    console.log(`Removed ${name}. Its tables stay in ext_${name}. Restart gateways and workers.`);
  });
}

export function printDropped(flags: SettingFlags): Promise<void> {
  return asOwner(flags, async (client) => {
    await ensureBookkeeping(client);
    // What is dropped last must be made first.
    const { rows } = await client.query(
      "select * from graphile_migrate.hosthome_dropped order by dropped_at, ctid desc",
    );
    for (const { dropped_at, name, definition } of rows) {
      console.log(`-- ${name}, dropped ${dropped_at.toISOString()}\n${definition.trim()};\n`);
    }
  });
}
