import { Option, type Command } from "commander";

// Loaded only when one of these commands runs.
const actions = () => import("./actions.ts");

const provider = ["--provider <slug>", "the provider's slug"] as const;

export function addSpreadsheetCommands(hosthome: Command): void {
  const people = hosthome.command("people").description("import and export people");
  people
    .command("import <file>")
    .description("add the people in a CSV, Excel or ODS file: all of them or none")
    .requiredOption(...provider)
    .option("--dry-run", "print the rows as understood, and change nothing")
    .addOption(
      new Option("--on-conflict <mode>", "for an address that someone has")
        .choices(["error", "skip", "update"])
        .default("error"),
    )
    .option("--invite", "mail an invitation to those who have yet to join")
    .option("--without-email", "take guests and hosts who have no address, known by their name")
    .option("--role <role>", "the role where a row has none (default: guest)")
    .option("--form <code>", "the form that answers are for (default: the role's first)")
    .option("--no-answers", "leave out the columns that name questions")
    .option("--sheet <name>", "which sheet of a workbook (default: the first that holds people)")
    .option(
      "--column <column=target>",
      "what a column holds, such as B=last_name, DOB=answer:birth_date or F=none; repeatable",
      (pair: string, earlier: string[] = []) => [...earlier, pair],
    )
    .option("--encoding <name>", "the file's code page (default: Unicode, or else windows-1252)")
    .option("--json", "print the report as JSON")
    .action(async (file, _, command) =>
      (await actions()).importFile(file, command.optsWithGlobals()),
    );
  people
    .command("export <file>")
    .description("write a provider's people to a .csv or .xlsx file")
    .requiredOption(...provider)
    .action(async (file, _, command) =>
      (await actions()).exportTo(file, "people", command.optsWithGlobals()),
    );

  hosthome
    .command("responses")
    .description("export submitted responses")
    .command("export <file>")
    .description("write the responses to all versions of a form to a .csv, .xlsx or .zip file")
    .requiredOption(...provider)
    .requiredOption("--form <code>", "the form's code")
    .option("--repeat <ref>", "only the rows of this repeat")
    .action(async (file, _, command) =>
      (await actions()).exportTo(file, "responses", command.optsWithGlobals()),
    );
}
