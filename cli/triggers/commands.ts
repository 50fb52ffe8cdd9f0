import type { Command } from "commander";

export function addTriggerCommands(hosthome: Command): void {
  hosthome
    .command("trigger")
    .description("try out a workflow's rules")
    .command("test <workflow>")
    .description("dry-run the rules of a workflow file, or of the available guest or host workflow")
    .requiredOption("--provider <slug>", "the provider's slug")
    .option("--on <trigger>", "one trigger, such as inactivity (default: the whole life cycle)")
    .option("--task <ref>", "the trigger's task, or the life cycle's last")
    .option("--answers <file>", "made-up answers by task ref, as JSON or YAML")
    .option("--fact <name=value...>", "override a fact, such as decision=decline")
    .option("--json", "print the report as JSON")
    .action(async (workflow, _, command) =>
      (await import("./test.ts")).testTriggers(workflow, command.optsWithGlobals()),
    );
}
