import { asList, asNode, getAt } from "../../editor/model.ts";
import { choicesOf, itemsAt, lendersOf, nodesOf, type Placed, type Source } from "../scope.ts";
import { readsOf } from "../shapes.ts";
import { logicOf, quotesIn } from "./logic.ts";
import type { Role, Use } from "./use.ts";
import { tasksOf } from "./workflows.ts";

/** What a form names, of its own and of other forms. */
export function usesInForm(part: Source, parts: readonly Source[]): Use[] {
  const { definition, key: form } = part;
  const nodes = nodesOf(definition);
  const valuesOf = ({ node }: Placed) =>
    choicesOf(node, definition, parts).map(({ value }) => value);

  // The referral form is a setting, so any form that is no step could be it.
  const mayBeReferral = !parts.some(
    (each) =>
      each.kind === "WORKFLOW" && tasksOf(each.definition).some(({ node }) => node.form === form),
  );

  const inLogic = logicOf(definition).flatMap(({ role, path, owner, item, expression }): Use[] => {
    const name = owner ? owner.node.title : (item.title ?? item.message);
    const place = { form, role, part, path, name, at: owner?.node.ref };
    const tags = () =>
      choicesOf(owner!.node, definition, parts).flatMap(
        (each) => getAt(each, ["tags", String(item.tag)]) ?? [],
      );
    return [
      ...readsOf(expression).map(({ ref, values }) => ({ ...place, ref, values })),
      { ...place, ref: item.field, values: role === "narrowBy" ? tags() : [] },
      { ...place, ref: item.belowAges ?? item.aboveAges },
      { ...place, ref: item.to, role: "jumpTarget" },
    ];
  });

  const inNodes = nodes.flatMap((placed): Use[] => {
    const { node, path, parent } = placed;
    const use = (role: Role, ref: unknown, more?: Partial<Use>): Use => ({
      ...{ form, ref, role, part, path, name: node.title, at: node.ref },
      ...more,
    });
    const when = (holds: unknown, made: Use) => (holds ? [made] : []);
    const itself = { values: valuesOf(placed), isOwn: true };
    const prefill = asNode(node.prefill);
    const list = typeof node.list === "string" ? node.list : undefined;
    const isReported =
      node.reportOnly === true || (parent?.node.ref === "demographics" && node.type === "choice");
    const rows = nodes.filter(
      (other) => node.grid !== undefined && other.node.grid === node.grid && other !== placed,
    );
    return [
      ...[node.title, node.description].flatMap((text) =>
        quotesIn(definition, text).map((ref) => use("quote", ref)),
      ),
      use("grid", node.grid),
      // The rows of a grid have the same choices.
      ...rows
        .filter((row) => !list || row.node.list !== list)
        .map((row) => use("grid", row.node.ref, { values: valuesOf(row), isOfChoices: true })),
      use("prefill", prefill.field, { form: prefill.form, values: itself.values }),
      use("default", node.ref, { values: [node.default].flat(), isOfChoices: true, isOwn: true }),
      ...(list ? lendersOf(definition, list, parts) : []).map((lender) =>
        use("list", undefined, { form: asNode(lender).code, list, values: itself.values }),
      ),
      ...when(
        node.bind,
        use(asNode(node.bind).person === "birthDate" ? "birthDate" : "bind", node.ref, itself),
      ),
      ...when(
        !node.bind && node.ref === "birth_date" && node.type === "date",
        use("birthDate", node.ref, itself),
      ),
      ...when(mayBeReferral && prefill.person === "name", use("referral", node.ref, itself)),
      ...when(isReported, use("reports", node.ref, itself)),
      ...when(
        node.type === "repeat" && asList(node.fields).length === 1,
        use("onlyField", getAt(node, ["fields", 0, "ref"])),
      ),
    ];
  });

  const message = ["submitMessage"];
  const inMessage = quotesIn(definition, getAt(definition, message)).map((ref): Use => ({
    form,
    ref,
    role: "quote",
    part,
    path: message,
  }));
  return [...inLogic, ...inNodes, ...inMessage];
}

export interface BuiltInAlert {
  ref: string;
  if: unknown;
  title: unknown;
  onlyInCheckIns: boolean;
}

/** No check finds these broken: without its question, a built-in alert just never goes off. */
export function usesInBuiltInAlerts(
  part: Source,
  parts: readonly Source[],
  alerts: readonly BuiltInAlert[],
): Use[] {
  const ownRefs = itemsAt(part.definition, ["alerts"]).map(({ node }) => node.ref);
  const isCheckIn = parts.some(({ definition }) =>
    Object.values(asNode(getAt(definition, ["checkIns"]))).includes(part.key),
  );
  return alerts
    .filter((alert) => !ownRefs.includes(alert.ref) && (isCheckIn || !alert.onlyInCheckIns))
    .flatMap((alert) =>
      readsOf(alert.if).map(({ ref, values }): Use => ({
        form: part.key,
        ref,
        values,
        role: "builtInAlert",
        part,
        path: [],
        name: alert.title,
      })),
    );
}
