import { z } from "zod";
import { NoEquivalent } from "../comparisons.ts";
import type { Conversion } from "../conversion.ts";
import type { Field, Jump } from "../definition.ts";
import { flatten, listOf, optional, text, type SourceField } from "../source.ts";
import { convertCondition, term, type Lookup } from "./conditions.ts";

const pointer = optional(z.object({ type: text, value: text }));
const action = z.object({
  action: z.string(),
  condition: optional(term),
  details: optional(z.object({ to: pointer, target: pointer })),
});
export const logicEntry = z.object({ type: text, ref: text, actions: listOf(action) });

type Action = z.output<typeof action>;

/** The jumps of each field and container that has any. `order` lists them all, as in the form. */
export function convertLogic(
  logic: z.output<typeof logicEntry>[],
  order: SourceField[],
  fields: Map<SourceField, Field>,
  conversion: Conversion,
): Map<SourceField, Jump[]> {
  const find = (name: unknown): SourceField | undefined =>
    name === undefined
      ? undefined
      : (order.find(({ ref }) => ref === name) ?? order.find(({ id }) => id === name));
  // A container's logic runs after the last field in it.
  const isAfter = (field: SourceField, owner: SourceField): boolean =>
    order.indexOf(field) > order.indexOf(flatten([owner]).at(-1)!);

  const lookupFrom =
    (owner: SourceField): Lookup =>
    ({ type, value }) => {
      const source = type === "hidden" ? undefined : find(value);
      if (type === "hidden" || (source && isAfter(source, owner))) {
        const what = source ? "the later question" : "the hidden field";
        conversion.warnOf(owner, `has a jump that reads ${what} "${value}", taken as unanswered.`);
        return undefined;
      }
      const field = source && fields.get(source);
      if (!field) throw new NoEquivalent(`"${value}" is not a question of the form`);
      return { source, field };
    };

  function destination(owner: SourceField, { details }: Action): string {
    if (["thankyou", "outcome", "end"].includes(details?.to?.type ?? "")) return "$end";
    const target = find(details?.to?.value);
    if (!target) throw new NoEquivalent("the form has no such field");
    if (!isAfter(target, owner)) throw new NoEquivalent("jumps only go forward");
    return conversion.refOf(target);
  }

  function convertAction(owner: SourceField, action: Action): Jump[] {
    const { condition, details } = action;
    if (action.action !== "jump") {
      const variable = details?.target?.value;
      const what = variable ? `calculation of "${variable}"` : `"${action.action}" action`;
      conversion.warnOf(owner, `loses its ${what}: scores and variables have no equivalent.`);
      return [];
    }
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

  const jumps = new Map<SourceField, Jump[]>();
  for (const { type, ref, actions } of logic) {
    const owner = type === "hidden" ? undefined : find(ref);
    if (owner) {
      const converted = actions.flatMap((each) => convertAction(owner, each));
      jumps.set(owner, [...(jumps.get(owner) ?? []), ...converted]);
    } else if (type === "hidden") {
      conversion.warn(
        "The logic on hidden fields is left out: everyone starts at the first question.",
      );
    } else {
      conversion.warn(`The logic of "${ref}" is left out: the form has no such field.`);
    }
  }
  return jumps;
}
