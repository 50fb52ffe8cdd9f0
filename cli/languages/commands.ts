import type { Command } from "commander";

// Loaded only when one of these commands runs.
const actions = () => import("./actions.ts");

const provider = ["--provider <slug>", "the provider's slug"] as const;

export function addLanguageCommands(hosthome: Command): void {
  const language = hosthome.command("language").description("export and import translations");
  language
    .command("export <code>")
    .description("print all of a provider's texts as a PO file for a language, such as vi")
    .requiredOption(...provider)
    .action(async (code, _, command) =>
      (await actions()).exportLanguage(code, command.optsWithGlobals()),
    );
  language
    .command("import <file>")
    .description("load the translations in a PO file")
    .requiredOption(...provider)
    .option("--encoding <name>", "the file's code page, if it is not Unicode and does not name it")
    .action(async (file, _, command) =>
      (await actions()).importLanguage(file, command.optsWithGlobals()),
    );
}
