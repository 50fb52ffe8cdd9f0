import "./runtime.ts";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { runCommand, type Context } from "./context.ts";
import { exitWithError } from "./errors.ts";
import { addExtensionCommands } from "./extensions/commands.ts";
import { addDefinitionCommands } from "./forms/commands.ts";
import { packageRoot } from "./paths.ts";
import { addLanguageCommands } from "./languages/commands.ts";
import { addSpreadsheetCommands } from "./spreadsheets/commands.ts";
import { addTriggerCommands } from "./triggers/commands.ts";

type Module<Options> = { run(context: Context, options: Options): Promise<void> };

/** A command's code is loaded only when it runs, so `db url` does not wait for PostGraphile. */
function action<Options>(load: () => Promise<Module<Options>>) {
  return (options: Options, command: Command): Promise<void> =>
    runCommand(command.optsWithGlobals(), async (context) => (await load()).run(context, options));
}

function listening(command: Command): Command {
  return command
    .option("--port <number>", "port to listen on; 0 picks a free one (default: PORT, or 4000)")
    .option("--host <address>", "address to listen on (default: HOST, or 127.0.0.1)")
    .option("--watch", "pick up changes to the schema without a restart");
}

const { description, version } = JSON.parse(
  readFileSync(join(packageRoot, "package.json"), "utf8"),
);

const hosthome = new Command("hosthome")
  .description(description)
  // An option here is taken wherever it stands, and `export` has a --version of its own.
  .version(version, process.argv.includes("export") ? "-V" : "-V, --version")
  .option("--data-dir <folder>", "embedded database and mail (default: HOSTHOME_DATA_DIR, or data)")
  .configureHelp({ showGlobalOptions: true });

listening(hosthome.command("start"))
  .description("migrate, then run the gateway and the worker")
  .option("--demo", "add made-up people, print their passwords and serve GraphiQL")
  .action(action(() => import("./commands/start.ts")));

hosthome
  .command("migrate")
  .description("bring the database up to date, and create the gateway's login")
  .action(action(() => import("./commands/migrate.ts")));

listening(hosthome.command("gateway"))
  .description("serve the API and the portal")
  .action(action(() => import("./commands/gateway.ts")));

hosthome
  .command("worker")
  .description("send messages, make PDFs and run scheduled jobs")
  .action(action(() => import("./commands/worker.ts")));

hosthome
  .command("doctor")
  .description("check the settings, the database, backups and mail")
  .action(action(() => import("./commands/doctor.ts")));

hosthome
  .command("provider")
  .description("manage providers")
  .command("create")
  .description("add a provider with the default programme, and invite its admin")
  .requiredOption("--slug <slug>", "short name used in addresses, such as safe-harbor")
  .requiredOption("--name <name>", "the provider's name")
  .requiredOption("--admin-email <address>", "where the first admin's invitation goes")
  .option(
    "--admin-name <name>",
    "the first admin's name; without it, their address stands in until they give it",
  )
  .option("--country <code>", "decides how phone numbers and dates are read", "US")
  .option("--language <code>", "language of people who have not chosen one", "en")
  .option("--time-zone <name>", "IANA time zone", "America/Los_Angeles")
  .action(action(() => import("./commands/provider-create.ts")));

hosthome
  .command("second-factor")
  .description("manage the second factor of staff")
  .command("reset")
  .description("remove someone's second factor and end their sessions")
  .requiredOption("--provider <slug>", "their provider")
  .requiredOption("--email <address>", "their address")
  .action(async (_, command) =>
    (await import("./commands/second-factor-reset.ts")).resetSecondFactor(
      command.optsWithGlobals(),
    ),
  );

hosthome
  .command("backup")
  .description("copy the embedded database to a file, also while it is in use")
  .option("--to <file>", "a new file, encrypted if it ends in .age (default: one in BACKUP_DIR)")
  .action(action(() => import("./commands/backup.ts")));

hosthome
  .command("backup-key")
  .description("make a key pair for encrypted backups, and print its public half")
  .requiredOption("--to <file>", "a new file for the private key")
  .action(async (options) => (await import("./commands/backup-key.ts")).makeBackupKey(options));

hosthome
  .command("restore")
  .description("put a backup into a data folder that has no database")
  .requiredOption("--from <file>", "the archive to read")
  .option("--key <file>", "the private key, for an encrypted archive")
  .action(action(() => import("./commands/restore.ts")));

const reportingLogin = hosthome
  .command("reporting-login")
  .description("manage read-only logins for reporting tools");

function reportingCommand(name: "create" | "list" | "revoke", description: string): Command {
  return reportingLogin
    .command(name)
    .description(description)
    .requiredOption("--provider <slug>", "the provider whose answers it reads")
    .action(async (_, command) =>
      (await import("./commands/reporting-login.ts"))[name](command.optsWithGlobals()),
    );
}

const loginName = ["--name <name>", "the login's name (default: reporting_SLUG)"] as const;
reportingCommand("create", "make a login for the reporting views, and print its URL")
  .option(...loginName)
  .option("--include-restricted", "let it read restricted answers too");
reportingCommand("list", "show a provider's reporting logins");
reportingCommand("revoke", "end a reporting login").option(...loginName);

addExtensionCommands(hosthome);
addDefinitionCommands(hosthome);
addLanguageCommands(hosthome);
addSpreadsheetCommands(hosthome);
addTriggerCommands(hosthome);

hosthome
  .command("db")
  .description("work with the database")
  .command("url")
  .description("print the owner's connection URL")
  .action(action(() => import("./commands/db-url.ts")));

await hosthome.parseAsync().catch(exitWithError);
