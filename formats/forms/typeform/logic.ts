import { z } from "zod";
import { NoEquivalent } from "../comparisons.ts";
import type { Conversion } from "../conversion.ts";
import type { Field, Jump } from "../definition.ts";
import { flatten, listOf, optional, text, type SourceField } from "../source.ts";
import { asNumber, convertCondition, term, type Lookup } from "./conditions.ts";
import { needsAnswer, type Scores } from "./scores.ts";

const pointer = optional(z.object({ type: text, value: text }));
const action = z.object({
  action: z.string(),
  condition: optional(term),
  details: optional(
    z.object({ to: pointer, target: pointer, value: optional(term).catch(undefined) }),
  ),
});
export const logicEntry = z.object({ type: text, ref: text, actions: listOf(action) });

type Action = z.output<typeof action>;

/** The jumps of each field and container that has any. `order` lists them all, as in the form. */
export function convertLogic(
  logic: z.output<typeof logicEntry>[],
  order: SourceField[],
  fields: Map<SourceField, Field>,
  scores: Scores,
  conversion: Conversion,
): Map<SourceField, Jump[]> {
  const find = (name: unknown): SourceField | undefined =>
    name === undefined
      ? undefined
      : (order.find(({ ref }) => ref === name) ?? order.find(({ id }) => id === name));
  // A container's logic runs after the last field in it.
  const endOf = (owner: SourceField): number => order.indexOf(flatten([owner]).at(-1)!);
  const isAfter = (field: SourceField, owner: SourceField): boolean =>
    order.indexOf(field) > endOf(owner);

  const lookupFrom = (owner: SourceField): Lookup => ({
    variable: (name) => scores.valueOf(name),
    question({ type, value }) {
      const source = type === "hidden" ? undefined : find(value);
      if (type === "hidden" || (source && isAfter(source, owner))) {
        const what = source ? "the later question" : "the hidden field";
        conversion.warnOf(owner, `has logic that reads ${what} "${value}", taken as unanswered.`);
        return undefined;
      }
      const field = source && fields.get(source);
      if (!field) throw new NoEquivalent(`"${value}" is not a question of the form`);
      return { source, field };
    },
  });

  function destination(owner: SourceField, { details }: Action): string {
    if (["thankyou", "outcome", "end"].includes(details?.to?.type ?? "")) return "$end";
    const target = find(details?.to?.value);
    if (!target) throw new NoEquivalent("the form has no such field");
    if (!isAfter(target, owner)) throw new NoEquivalent("jumps only go forward");
    return conversion.refOf(target);
  }

  const jumps = new Map<SourceField, Jump[]>();

  /** Whether a jump that is already converted can pass over the owner, or leave it early. */
  function canBeSkipped(owner: SourceField): boolean {
    const passes = ({ to }: Jump): boolean =>
      to === "$end" ||
      isAfter(
        order.find((each) => conversion.refOf(each) === to)!,
        owner,
      );
    return [...jumps].some(([from, own]) => from !== owner && own.some(passes));
  }

  function calculate(owner: SourceField, { action, condition, details }: Action): void {
    const name = details?.target?.value;
    if (!name) return conversion.warnOf(owner, `loses its "${action}" action, which is not known.`);
    try {
      const lookup = lookupFrom(owner);
      const amount = asNumber(details.value, lookup);
      const holds = condition ? convertCondition(condition, lookup) : true;
      if (holds === false) return;
      const when = holds === true ? [] : [holds];
      // A calculation runs only if its question is reached, which an answer alone can show.
      const ref = conversion.refOf(owner);
      if (canBeSkipped(owner) && ![holds, amount].some((each) => needsAnswer(each, ref))) {
        if (fields.get(owner)?.required !== true) {
          throw new NoEquivalent("it depends on whether an optional question was reached");
        }
        when.push({ field: ref, op: "answered" });
      }
      scores.apply(name, action, amount, when.length > 1 ? { all: when } : when[0]);
    } catch (error) {
      if (!(error instanceof NoEquivalent)) throw error;
      scores.lose(name);
      conversion.warnOf(owner, `loses its calculation of "${name}", because ${error.message}.`);
    }
  }

  function convertJump(owner: SourceField, action: Action): Jump[] {
    const { condition, details } = action;
    try {
      const to = destination(owner, action);
      const holds = condition ? convertCondition(condition, lookupFrom(owner)) : true;
      return holds === false ? [] : [holds === true ? { to } : { if: holds, to }];
    } catch (error) {
      if (!(error instanceof NoEquivalent)) throw error;
      conversion.warnOf(
        owner,
        `loses its jump to "${details?.to?.value}", because ${error.message}.`,
      );
      return [];
    }
  }

  const entries = logic.map((entry) => {
    const owner = entry.type === "hidden" ? undefined : find(entry.ref);
    return {
      ...entry,
      owner,
      end: owner ? endOf(owner) : -1,
      start: owner ? order.indexOf(owner) : -1,
    };
  });
  // In the order in which they run, so that a variable is read as it stands at that point.
  entries.sort((a, b) => a.end - b.end || b.start - a.start);
  for (const { type, ref, actions, owner } of entries) {
    const isJump = ({ action }: Action): boolean => action === "jump";
    const calculations = actions.filter((each) => !isJump(each));
    if (owner) {
      for (const each of calculations) calculate(owner, each);
      const converted = actions.filter(isJump).flatMap((each) => convertJump(owner, each));
      jumps.set(owner, [...(jumps.get(owner) ?? []), ...converted]);
      continue;
    }
    for (const { details } of calculations) scores.lose(details?.target?.value ?? "");
    if (type === "hidden") {
      conversion.warn(
        "The logic on hidden fields is left out: everyone starts at the first question.",
      );
    } else {
      conversion.warn(`The logic of "${ref}" is left out: the form has no such field.`);
    }
  }
  return jumps;
}
