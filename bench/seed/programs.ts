// Providers for the measurements that the default programme does not suit.
import type { Program } from "../../cli/program.ts";
import type { Definition } from "../../formats/forms/definition.ts";

const range = (count: number): number[] => Array.from({ length: count }, (_, n) => n);

const workflow = (role: string, ...groups: Definition[][]): Definition => ({
  role,
  groups: groups.map((tasks, n) => ({ ref: `g${n}`, title: "Group", tasks })),
});
const apply = { ref: "apply", kind: "form", form: "application", title: "Apply" };

/** A form in sections of ten, each with a question that shows another, and half of them required. */
export function formProgram(fields: number): Program {
  const field = (n: number): Definition => ({
    ref: `f${n}`,
    title: `Question ${n}`,
    type: n % 10 === 1 ? "yes_no" : "short_text",
    required: n % 2 === 0,
    ...(n % 10 === 2 && { visibleIf: { field: `f${n - 1}`, op: "eq", value: true } }),
  });
  const sections = range(fields / 10).map((s) => ({
    ref: `s${s}`,
    fields: range(10).map((n) => field(s * 10 + n)),
  }));
  return {
    forms: [{ code: "application", title: "Application", sections }],
    workflows: [workflow("guest", [apply])],
  };
}

/** Answers to the first half of that form. */
export const halfAnswered = (fields: number): Definition =>
  Object.fromEntries(range(fields / 2).map((n) => [`f${n}`, n % 10 === 1 || "An answer"]));

export const RULES = 20;

/** Fourteen exclusions and six preferences, each on a yes/no question that both sides answer. */
export function matchingProgram(): Program {
  const fields = [
    { ref: "about", type: "long_text", title: "About you", shareable: true },
    ...range(RULES).map((n) => ({ ref: `q${n}`, type: "yes_no", title: "?", shareable: true })),
  ];
  const matching = [
    { ref: "match", kind: "match", title: "Match" },
    { ref: "meet", kind: "meeting", joint: true, title: "Meet" },
    { ref: "agreement", kind: "agreement", title: "Agree" },
  ];
  const rules = range(RULES).map((n) => ({
    ref: `r${n}`,
    kind: n < 14 ? "exclusion" : "preference",
    reason: `Reason ${n}`,
    guest: { field: `q${n}`, op: "eq", value: true },
    host: { field: `q${n}`, op: "eq", value: true },
  }));
  const agreement = { title: "Agreement", terms: "Terms" };
  return {
    forms: [{ code: "application", title: "Application", sections: [{ ref: "all", fields }] }],
    workflows: ["guest", "host"].map((role) => workflow(role, [apply], matching)),
    matching: { guestForm: "application", hostForm: "application", rules, agreement },
  };
}
