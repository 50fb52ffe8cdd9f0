import type { Command } from "commander";
import { bundledNames } from "./bundled.ts";

// Loaded only when one of these commands runs.
const actions = () => import("./actions.ts");

export function addExtensionCommands(hosthome: Command): void {
  const extension = hosthome.command("extension").description("work with extensions");
  extension
    .command("list")
    .description("show the installed extensions, with their jobs, commands and exports")
    .action(async (_, command) => (await actions()).list(command.optsWithGlobals()));
  extension
    .command("add <name>")
    .description(`turn on an extension that comes with Hosthome: ${bundledNames().join(", ")}`)
    .action(async (name, _, command) => (await actions()).add(name, command.optsWithGlobals()));
  extension
    .command("run <name> <command> [arguments...]")
    .description("run one of an extension's commands")
    .allowUnknownOption()
    .action(async (name, commandName, args, _, command) =>
      (await actions()).run(name, commandName, args, command.optsWithGlobals()),
    );
  extension
    .command("export <name> <view> <file>")
    .description("write one of an extension's exports to a .csv or .xlsx file")
    .requiredOption("--provider <slug>", "the provider's slug")
    .action(async (name, view, file, _, command) => {
      const { exportTo } = await import("../spreadsheets/actions.ts");
      await exportTo(file, "extension", { ...command.optsWithGlobals(), form: `${name}/${view}` });
    });
  extension
    .command("remove <name>")
    .description("drop what an extension's sql/ made; its tables and rows stay")
    .action(async (name, _, command) => (await actions()).remove(name, command.optsWithGlobals()));
  extension
    .command("dropped")
    .description("print the SQL of the hand-made objects that migrating has dropped")
    .action(async (_, command) => (await actions()).printDropped(command.optsWithGlobals()));

  for (const name of bundledNames()) {
    hosthome
      .command(`${name} <command> [arguments...]`)
      .description(`run a command of the bundled extension ${name}, such as export`)
      .allowUnknownOption()
      .action(async (commandName, args, _, command) =>
        (await actions()).run(name, commandName, args, command.optsWithGlobals()),
      );
  }
}
