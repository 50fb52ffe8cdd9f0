// The form language as docs/configure/forms.md tells it, with no plan, gates or ordering: walk the form as a
// person would, and walk it again until nothing changes.
import { mapValues } from "./form-cases.ts";

function holds(condition, live) {
  if (typeof condition !== "object") return condition;
  if (condition.all) return condition.all.every((part) => holds(part, live));
  if (condition.any) return condition.any.some((part) => holds(part, live));
  if (condition.not) return !holds(condition.not, live);
  const { op, value } = condition;
  const answer = live[condition.field];
  if (op === "answered") return (answer !== undefined) === (value ?? true);
  if (answer === undefined) return false;
  const asSet = (each) => JSON.stringify([each].flat().sort());
  return {
    eq: () => asSet(answer) === asSet(value),
    ne: () => asSet(answer) !== asSet(value),
    lt: () => answer < value,
    lte: () => answer <= value,
    gt: () => answer > value,
    gte: () => answer >= value,
    in: () => [answer].flat().some((each) => value.includes(each)),
    contains: () => answer.includes(value),
    startsWith: () => answer.startsWith(value),
  }[op]();
}

const refsIn = (condition) =>
  condition.field
    ? [condition.field]
    : (condition.all ?? condition.any ?? [condition.not]).flatMap(refsIn);

/** The code of the problem with the answer itself. */
function flawOf(field, answer) {
  if (!answer?.rows) return answer?.code;
  return answer.rows.length < field.min
    ? "TOO_FEW"
    : answer.rows.length > field.max
      ? "TOO_MANY"
      : undefined;
}

/** The shown fields, and what conditions see: the valid answers to them, and those of `outer`. */
function settle(walk, answers, outer = {}) {
  let live = outer;
  for (let round = 0; round < 50; round++) {
    const shown = walk(live);
    const valid = shown.filter((field) => answers[field.ref] && !flawOf(field, answers[field.ref]));
    const next = {
      ...outer,
      ...Object.fromEntries(valid.map(({ ref }) => [ref, answers[ref].stored ?? true])),
    };
    if (JSON.stringify(next) === JSON.stringify(live)) return { shown, live };
    live = next;
  }
  throw new Error("Hiding never settles, so the form has a cycle that was not reported.");
}

const allowed = (node, live) => holds(node.visibleIf ?? true, live);

function walkForm(form, live, seen: Set<string>) {
  const shown: any[] = [];
  let target;
  const jump = (node) => node.jumps.find((each) => holds(each.if ?? true, live))?.to;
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

const asStored = (answers) =>
  mapValues(answers, (each) => each.rows?.map(asStored) ?? each.stored ?? each.typed);

/** What the engine should say after the saves. `seen` names the situations that came up. */
export function evaluate(form, saves) {
  const merged: any = Object.assign({}, ...saves);
  const answers = Object.fromEntries(
    Object.entries<any>(merged).filter(([, each]) => !each.clears),
  );
  const seen = new Set<string>();
  const { shown, live } = settle((live) => walkForm(form, live, seen), answers);
  const problems: { path: string; code: string; section: any }[] = [];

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
      if (flawOf(field, answer)) report(flawOf(field, answer), "invalid");
      else if (isMissing && holds(field.required, live)) {
        report("REQUIRED", field.required === true ? "required" : "required by a condition");
      }
      for (const rule of form.rules)
        if (rule.field === field.ref && holds(rule.if, live)) report("RULE", "rule");

      if (!answer) continue;
      kept[field.ref] =
        answer.rows?.map((row, index) => {
          const cells = settle(
            (live) => field.fields.filter((cell) => allowed(cell, live)),
            row,
            live,
          );
          return judge(cells, row, `${path}[${index}].`, section);
        }) ??
        answer.stored ??
        answer.typed;
    }
    if (Object.keys(answers).some((ref) => !(ref in kept)))
      seen.add(`dropped answer${prefix && " in a row"}`);
    return kept;
  }
  const kept = judge({ shown, live }, answers);

  for (const rule of form.rules.filter((each) => !each.field && holds(each.if, live))) {
    const section = form.sections.findLast(({ fields }) =>
      fields.some(({ ref }) => refsIn(rule.if).includes(ref)),
    );
    problems.push({ path: "", code: "RULE", section });
    seen.add("rule without a field");
  }
  if (problems.length === 0) seen.add("ready to submit");

  const progress = form.sections.map((section) => {
    const questions = section.fields.filter(
      (field) => shown.includes(field) && field.type !== "statement",
    );
    const count = problems.filter((problem) => problem.section === section).length;
    return { ref: section.ref, total: questions.length, problems: count, complete: count === 0 };
  });
  const expected = {
    draft: asStored(answers),
    visible_fields: shown.map(({ ref }) => ref),
    shown_answers: kept,
    problems: problems.map(({ path, code }) => ({ path, code })),
    progress,
  };
  return { expected, seen, answers };
}
