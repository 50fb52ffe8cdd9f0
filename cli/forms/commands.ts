import { InvalidArgumentError, type Command } from "commander";
import type { DefinitionKind } from "./store.ts";

// Loaded only when one of these commands runs.
const actions = () => import("./actions.ts");

const yaml = ["--yaml", "print YAML, not JSON"] as const;
const code = ["--code <code>", "the form's code (default: from the file)"] as const;
const encoding = ["--encoding <name>", "the file's code page, if it is not Unicode"] as const;
const provider = ["--provider <slug>", "the provider's slug"] as const;

function versionNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 1.");
  return Number(text);
}

function addImport(parent: Command, kind: DefinitionKind): Command {
  return parent
    .command("import <file>")
    .description(`publish a file as the next version of a provider's ${kind}`)
    .requiredOption(...provider)
    .option(...encoding)
    .action(async (file, _, command) =>
      (await actions()).importFile(kind, file, command.optsWithGlobals()),
    );
}

function addExport(parent: Command, kind: DefinitionKind, argument: string): void {
  parent
    .command(`export <${argument}>`)
    .description(`print the definition of a provider's ${kind}`)
    .requiredOption(...provider)
    .option("--version <number>", "which version (default: the available one)", versionNumber)
    .option(...yaml)
    .action(async (name, _, command) =>
      (await actions()).exportDefinition(kind, name, command.optsWithGlobals()),
    );
}

export function addDefinitionCommands(hosthome: Command): void {
  const form = hosthome.command("form").description("convert, import and export forms");
  form
    .command("convert <file>")
    .description("print an XLSForm, Google Forms, Typeform or HomeUniteUs file as a native form")
    .option(...code)
    .option(...encoding)
    .option(...yaml)
    .action(async (file, options) => (await actions()).convertFile(file, options));
  addImport(form, "form").option(...code);
  addExport(form, "form", "code");

  const workflow = hosthome.command("workflow").description("import and export workflows");
  addImport(workflow, "workflow");
  addExport(workflow, "workflow", "role");
}
