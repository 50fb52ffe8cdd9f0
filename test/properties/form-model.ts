// The form language as docs/configure/forms.md tells it, with no plan, gates or ordering: walk the form as a
// person would, and walk it again until nothing changes.
import { refsIn, valueOf } from "./form-expression-model.ts";

const offeredBy = ({ choices, narrowBy: [{ field }] }, live) =>
  choices
    .filter(({ tags }) => !tags || [live[field]].flat().some((each) => tags.t.includes(`${each}`)))
    .map(({ value }) => value);

/** The code of the problem with the answer itself. */
function flawOf(field, answer, live) {
  if (field.narrowBy && answer?.stored) {
    const offered = offeredBy(field, live);
    if ([answer.stored].flat().some((each) => !offered.includes(each))) return "INVALID_CHOICE";
  }
  if (!answer?.rows) return answer?.code;
  return answer.rows.length < field.min
    ? "TOO_FEW"
    : answer.rows.length > field.max
      ? "TOO_MANY"
      : undefined;
}

const settleRow = (repeat, row, outer) =>
  settle((live) => repeat.fields.filter((cell) => allowed(cell, live)), row, outer);

/** What conditions see of a field that is shown. */
function liveValue(field, answer, live) {
  if (field.type === "calculated") return valueOf(field.calculate, live);
  if (!answer || flawOf(field, answer, live)) return undefined;
  return (
    answer.stored ??
    answer.rows.map((row) => {
      const cells = settleRow(field, row, live).live;
      return Object.fromEntries(field.fields.map(({ ref }) => [ref, cells[ref]]));
    })
  );
}

/** The shown fields, and what conditions see: the valid answers to them, and those of `outer`. */
function settle(walk, answers, outer = {}) {
  let live = outer;
  for (let round = 0; round < 50; round++) {
    const shown = walk(live);
    const values = shown.map((field) => [field.ref, liveValue(field, answers[field.ref], live)]);
    const next = {
      ...outer,
      ...Object.fromEntries(values.filter(([, each]) => each !== undefined)),
    };
    if (JSON.stringify(next) === JSON.stringify(live)) return { shown, live };
    live = next;
  }
  throw new Error("Hiding never settles, so the form has a cycle that was not reported.");
}

const allowed = (node, live) => valueOf(node.visibleIf ?? true, live);

function walkForm(form, live, seen: Set<string>) {
  const shown: any[] = [];
  let target;
  const jump = (node) => node.jumps.find((each) => valueOf(each.if ?? true, live))?.to;
  seen.clear();
  for (const section of form.sections) {
    if (target === section.ref) target = undefined;
    for (const field of section.fields) {
      if (target === field.ref) target = undefined;
      if (target) seen.add("jumped over");
      else if (!allowed(section, live)) seen.add("hidden section");
      else if (!allowed(field, live)) {
        const isAhead = refsIn(field.visibleIf).some(
          (ref) => ref in live && !shown.some((each) => each.ref === ref),
        );
        seen.add(isAhead ? "hidden by a later answer" : "hidden field");
      } else {
        shown.push(field);
        target = jump(field);
      }
    }
    if (!target && allowed(section, live)) {
      target = jump(section);
      if (target) seen.add("section jump");
    }
  }
  return shown;
}

/** What is sent for a calculated field is ignored. */
const asStored = (answers, fields) =>
  Object.fromEntries(
    fields
      .filter(({ ref, type }) => answers[ref] && type !== "calculated")
      .map(({ ref, fields }) => {
        const { rows, stored, typed } = answers[ref];
        return [ref, rows?.map((row) => asStored(row, fields)) ?? stored ?? typed];
      }),
  );

/** What the engine should say after the saves. `seen` names the situations that came up. */
export function evaluate(form, saves) {
  const merged: any = Object.assign({}, ...saves);
  const answers = Object.fromEntries(
    Object.entries<any>(merged).filter(([, each]) => !each.clears),
  );
  const seen = new Set<string>();
  const { shown, live } = settle((live) => walkForm(form, live, seen), answers);
  const problems: { path: string; code: string; section: any }[] = [];
  const offered = {};

  /** Reports the problems of the shown fields of the form or of a row, and returns their answers. */
  function judge({ shown, live }, answers, prefix = "", within?) {
    const kept = {};
    for (const field of shown) {
      const section = within ?? form.sections.find(({ fields }) => fields.includes(field));
      const [path, answer] = [prefix + field.ref, answers[field.ref]];
      const report = (code, situation) => {
        problems.push({ path, code, section });
        seen.add(situation + (prefix && " in a row"));
      };
      const isMissing = !answer || (field.type === "consent" && answer.stored === false);
      const flaw = flawOf(field, answer, live);
      if (flaw) report(flaw, answer.stored ? "not offered" : "invalid");
      else if (isMissing && valueOf(field.required, live)) {
        report("REQUIRED", field.required === true ? "required" : "required by a condition");
      }
      if (field.validIf && field.ref in live && !valueOf(field.validIf, live))
        report("RULE", "validIf");
      for (const rule of form.rules)
        if (rule.field === field.ref && valueOf(rule.if, live)) report("RULE", "rule");

      if (field.narrowBy) offered[path] = offeredBy(field, live);
      if (field.type === "calculated" && field.ref in live) {
        kept[field.ref] = live[field.ref];
        seen.add(`calculated${prefix && " in a row"}`);
      }
      if (!answer || field.type === "calculated") continue;
      kept[field.ref] =
        answer.rows?.map((row, index) =>
          judge(settleRow(field, row, live), row, `${path}[${index}].`, section),
        ) ??
        answer.stored ??
        answer.typed;
    }
    if (Object.keys(answers).some((ref) => !(ref in kept)))
      seen.add(`dropped answer${prefix && " in a row"}`);
    return kept;
  }
  const kept = judge({ shown, live }, answers);

  for (const rule of form.rules.filter((each) => !each.field && valueOf(each.if, live))) {
    const section =
      form.sections.findLast(({ fields }) =>
        fields.some(({ ref }) => refsIn(rule.if).includes(ref)),
      ) ?? form.sections[0];
    problems.push({ path: "", code: "RULE", section });
    seen.add("rule without a field");
  }
  if (problems.length === 0) seen.add("ready to submit");

  const progress = form.sections.map((section) => {
    const questions = section.fields.filter(
      (field) => shown.includes(field) && !["statement", "calculated"].includes(field.type),
    );
    const count = problems.filter((problem) => problem.section === section).length;
    return { ref: section.ref, total: questions.length, problems: count, complete: count === 0 };
  });
  const expected = {
    draft: asStored(
      answers,
      form.sections.flatMap(({ fields }) => fields),
    ),
    offered_choices: offered,
    visible_fields: shown.filter(({ display }) => display !== false).map(({ ref }) => ref),
    shown_answers: kept,
    problems: problems.map(({ path, code }) => ({ path, code })),
    progress,
  };
  return { expected, seen, answers };
}
