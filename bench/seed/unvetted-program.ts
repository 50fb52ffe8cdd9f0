import { loadProgram, type Program } from "../../cli/program.ts";
import type { Definition } from "../../formats/forms/definition.ts";

const STEPS = ["references", "interview_notes", "inspection", "approval", "guardian", "consent"];
const KEYS = ["each", "evidence", "perAddress", "renewBefore"];
const FORMS = [
  "guardian",
  "guardian-consent",
  "home-inspection",
  "household-consent",
  "incident-report",
  "interview-notes",
  "reference",
];

/** The groups before matching become one, whose tasks are done in order. */
function shorten(workflow: Definition): Definition {
  const groups = workflow.groups as (Definition & { tasks: Definition[] })[];
  const matching = groups.findIndex(({ ref }) => ref === "matching");
  const tasks = groups
    .slice(0, matching)
    .flatMap((group) => group.tasks)
    .filter(({ ref }) => !STEPS.includes(ref as string))
    .map((task) => Object.fromEntries(Object.entries(task).filter(([key]) => !KEYS.includes(key))));
  return { ...workflow, groups: [{ ...groups[0], tasks }, ...groups.slice(matching)] };
}

/**
 * The default programme without what takes an outsider, a form of the staff's or a second person. It is for the
 * benchmark and for tests that only need someone to match: one coordinator can take a host through it, and quickly.
 */
export function unvettedProgram(): Program {
  const { forms, workflows, matching, frontDoor } = loadProgram();
  return {
    forms: forms.filter(({ code }) => !FORMS.includes(code as string)),
    workflows: workflows.map(shorten),
    matching,
    // The example guest would grow out of the ages served.
    frontDoor: { ...frontDoor, ages: undefined },
  };
}
