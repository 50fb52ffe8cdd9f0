import { asList, asNode, getAt, type Path } from "../../editor/model.ts";
import { formIn, itemsAt, nodesOf, type Placed, type Source } from "../scope.ts";
import { readsOf } from "../shapes.ts";
import type { Role, Use } from "./use.ts";

export const tasksOf = (workflow: unknown): Placed[] =>
  itemsAt(workflow, ["groups"]).flatMap(({ path }) => itemsAt(workflow, [...path, "tasks"]));

/** The questions and sections that a workflow names. */
export function usesInWorkflow(part: Source, parts: readonly Source[]): Use[] {
  const { definition } = part;
  const tasks = tasksOf(definition);
  const fieldsOf = (code: unknown) => nodesOf(formIn(parts, code)).filter(({ parent }) => parent);
  const questions = tasks.flatMap(({ node: task }) =>
    fieldsOf(task.form)
      .filter(({ parent }) => !parent!.parent)
      .map(({ node }) => ({
        task: task.ref,
        form: task.form,
        ref: node.ref,
        cells: asList(node.fields),
      })),
  );

  /** A name is a ref of the rule's own task, or else `TASK.REF`, or else a ref of any task. */
  const meaningsOf = (name: unknown, ownTask: unknown) =>
    [
      questions.filter(({ task, ref }) => task === ownTask && ref === name),
      questions.filter(({ task, ref }) => `${task}.${ref}` === name),
      questions.filter(({ ref }) => ref === name),
    ].find((found) => found.length > 0) ?? [];

  const readBy = (condition: unknown, ownTask?: unknown) =>
    readsOf(condition).flatMap(({ ref, values, rowsOf }) => {
      const repeats = meaningsOf(rowsOf, ownTask).filter(({ cells }) =>
        cells.some((cell) => asNode(cell).ref === ref),
      );
      return repeats.length > 0
        ? repeats.map(({ form }) => ({ form, ref, values }))
        : meaningsOf(ref, ownTask).map((found) => ({ form: found.form, ref: found.ref, values }));
    });

  const inTasks = tasks.flatMap(({ node: task, path }): Use[] => {
    const place = { part, path, name: task.title, at: task.ref };
    const named = (role: Role, form: unknown, refs: unknown[]): Use[] =>
      refs.map((ref) => ({ ...place, role, form, ref }));
    const at = (...keys: Path) => getAt(task, keys);
    const signaturesOf = (code: unknown) =>
      fieldsOf(code).flatMap(({ node }) => (node.type === "signature" ? [node.ref] : []));
    const guardian = task.guardianConsent
      ? [at("guardianConsent", "field"), ...signaturesOf(task.form)]
      : [];
    const sections = asList(task.review)
      .flatMap((level) => asList(asNode(level).split))
      .flatMap((each) => asList(asNode(each).sections));
    return [
      ...readBy(task.if).map((read): Use => ({ ...place, ...read, role: "taskIf" })),
      ...named(
        "ask",
        at("ask", "from"),
        ["each", "name", "email", "phone"].map((key) => at("ask", key)),
      ),
      ...named(
        "each",
        at("each", "from"),
        ["adults", "children"].flatMap((key) => Object.values(asNode(at("each", key)))),
      ),
      ...named("consent", at("each", "consent"), signaturesOf(at("each", "consent"))),
      ...named("consent", task.form, guardian),
      ...named("split", task.form, sections),
    ];
  });

  const inActions = itemsAt(definition, ["actions"]).flatMap(({ node: rule, path }) => {
    const name = tasks.find(({ node }) => node.ref === rule.task)?.node.title;
    return readBy(rule.if, rule.task).map((read): Use => ({
      ...read,
      role: "action",
      part,
      path,
      name,
    }));
  });
  return [...inTasks, ...inActions];
}
