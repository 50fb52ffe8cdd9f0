import { asList, asNode, getAt, type Path } from "../../editor/model.ts";
import { choicesOf, formIn, itemsAt, nodesOf, type Source } from "../scope.ts";
import { readsOf } from "../shapes.ts";
import type { Role, Use } from "./use.ts";

/** The questions that the match rules, the cards and the follow-ups name. */
export function usesInMatchRules(part: Source, parts: readonly Source[]): Use[] {
  const { definition } = part;
  const formOf = (side: string) => getAt(definition, [`${side}Form`]);
  const named = (role: Role, side: string, path: Path): Use => ({
    ...{ role, part, path },
    form: formOf(side),
    ref: getAt(definition, path),
  });
  function valuesOf(code: unknown, ref: unknown): string[] {
    const form = formIn(parts, code);
    const field =
      ref === undefined ? undefined : nodesOf(form).find(({ node }) => node.ref === ref);
    return choicesOf(field?.node ?? {}, form, parts).map(({ value }) => value);
  }

  const ofSide = (side: string, other: string): Use[] => {
    const form = formOf(side);
    const inRules = itemsAt(definition, ["rules"]).flatMap(({ node: rule, path }) => {
      const conditions = [rule, ...asList(rule.anyOf)].map((pair) => asNode(pair)[side]);
      const shared = asNode(rule.shared);
      return [
        ...readsOf(conditions),
        { ref: shared[side], values: valuesOf(formOf(other), shared[other]) },
      ].map(({ ref, values }): Use => ({
        form,
        ref,
        values,
        role: "matchRule",
        part,
        path,
        name: rule.reason,
        at: rule.ref,
      }));
    });
    const card = ["cards", side];
    const lists = [
      [...card, "headline"],
      [...card, "houseRules"],
      ...itemsAt(definition, [...card, "groups"]).map(({ path }) => [...path, "items"]),
    ];
    const onCard = lists
      .flatMap((list) => itemsAt(definition, list))
      .map(({ node, path }): Use => ({
        form,
        ref: node.field,
        values: [node.is],
        role: "card",
        part,
        path,
        name: node.label,
      }));
    return [
      ...inRules,
      ...onCard,
      ...["nameField", "introductionField"].map((key) => named("card", side, [...card, key])),
    ];
  };

  const followUps = asNode(getAt(definition, ["followUps"]));
  const inFollowUps = ["housingField", "askAgainField"].map((key): Use => {
    const { form, [key]: ref } = followUps;
    return {
      form,
      ref,
      values: valuesOf(form, ref),
      role: "followUp",
      part,
      path: ["followUps", key],
    };
  });

  return [
    ...inFollowUps,
    ...ofSide("guest", "host"),
    ...ofSide("host", "guest"),
    ...["capacityField", "availableFromField"].map((key) => named("home", "host", [key])),
  ];
}
