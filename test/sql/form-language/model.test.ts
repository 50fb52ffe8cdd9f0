// Compares the SQL engine with a model that has no gates, ranges or ordering: it walks the form as
// a person would, and walks it again until what is hidden stops changing.
import fc from "fast-check";
import { useTestDatabase } from "../../support/database.ts";

const database = useTestDatabase();

function holds(condition, answers) {
  if (condition.all) return condition.all.every((part) => holds(part, answers));
  if (condition.any) return condition.any.some((part) => holds(part, answers));
  if (condition.not) return !holds(condition.not, answers);
  const { field, op, value } = condition;
  const answer = answers[field];
  if (answer === undefined) return false;
  return { answered: true, eq: answer === value, ne: answer !== value, lt: answer < value }[op];
}

function walk(form, live) {
  const shown: string[] = [];
  let target;
  const jump = (node) => node.jumps.find((each) => !each.if || holds(each.if, live))?.to;
  const allowed = (node) => !node.visibleIf || holds(node.visibleIf, live);
  for (const section of form.sections) {
    if (target === section.ref) target = undefined;
    for (const field of section.fields) {
      if (target === field.ref) target = undefined;
      if (target || !allowed(section) || !allowed(field)) continue;
      shown.push(field.ref);
      target = jump(field);
    }
    if (!target && allowed(section)) target = jump(section);
  }
  return shown;
}

function model(form, answers) {
  const fields = form.sections.flatMap((section) => section.fields);
  const pick = (keep) => Object.fromEntries(Object.entries(answers).filter(keep));
  let shown: string[] = [];
  let live = {};
  for (let round = 0; round <= fields.length; round++) {
    shown = walk(form, live);
    live = pick(([ref, value]) => shown.includes(ref) && typeof value === "number");
  }
  const problems = fields
    .filter(({ ref }) => shown.includes(ref) && !(ref in live))
    .filter(
      ({ ref, required }) =>
        ref in answers || required === true || (required && holds(required, live)),
    )
    .map(({ ref }) => ({ path: ref, code: ref in answers ? "INVALID_NUMBER" : "REQUIRED" }));
  return { visible_fields: shown, shown_answers: pick(([ref]) => shown.includes(ref)), problems };
}

function randomCase(generate) {
  const below = (count) => generate(fc.nat, { max: count - 1 });
  const oneOf = (list) => list[below(list.length)];
  const sections = Array.from({ length: 1 + below(4) }, (_, s) => ({
    ref: `s${s}`,
    fields: Array.from({ length: 1 + below(4) }, (_, f) => ({
      ref: `f${s}${f}`,
      type: "number",
      title: "Q",
    })),
  }));
  const fields = sections.flatMap((section) => section.fields);
  const nodes: any[] = sections.flatMap((section) => [section, ...section.fields]);

  // Mostly of earlier fields: a later one often makes a cycle, and then the case is skipped.
  const condition = (earlier, depth = 0) => {
    const part = () => condition(earlier, depth + 1);
    const kind = depth < 2 ? below(6) : 5;
    if (kind < 3)
      return [
        () => ({ not: part() }),
        () => ({ all: [part(), part()] }),
        () => ({ any: [part(), part()] }),
      ][kind]();
    const op = oneOf(["answered", "eq", "ne", "lt"]);
    const field = oneOf(earlier.length && below(12) ? earlier : fields).ref;
    return { field, op, value: op === "answered" ? undefined : below(3) };
  };

  for (const [index, node] of nodes.entries()) {
    const end = index + 1 + (node.fields?.length ?? 0);
    const fieldsBefore = (place) => nodes.slice(0, place).filter((each) => !each.fields);
    if (index > 1 && !below(3)) node.visibleIf = condition(fieldsBefore(index));
    if (!node.fields) node.required = oneOf([true, false, condition(fields)]);
    node.jumps = Array.from({ length: oneOf([0, 0, 0, 1, 2]) }, () => ({
      if: below(5) ? condition(fieldsBefore(end)) : undefined,
      to: oneOf([...nodes.slice(end, end + 5).map(({ ref }) => ref), "$end"]),
    }));
  }
  const answers = fields.map(({ ref }) => [ref, oneOf([0, 1, 2, "invalid", undefined])]);
  return JSON.parse(
    JSON.stringify({
      form: { code: "f", title: "F", sections },
      answers: Object.fromEntries(answers),
    }),
  );
}

test("random forms show, keep and require what a plain walk through them does", async () => {
  const property = fc.asyncProperty(fc.noBias(fc.gen()), async (generate) => {
    const { form, answers } = randomCase(generate);
    const faults = await database.owner.query("select message from app_private.form_faults($1)", [
      form,
    ]);
    expect(faults.rows.filter(({ message }) => !message.startsWith("Cycle"))).toEqual([]);
    fc.pre(faults.rowCount === 0);

    const { rows } = await database.owner.query(
      `select to_jsonb(app_private.evaluate_form(plan, m.answers, m.flaws, '{}')) as found
       from app_private.compile_form($1) plan, app_private.merge_answers(plan, '{}', '{}', $2, '{}') m`,
      [form, answers],
    );
    const { visible_fields, shown_answers, problems } = rows[0].found;
    expect({
      visible_fields,
      shown_answers,
      problems: problems.map(({ path, code }) => ({ path, code })),
    }).toEqual(model(form, answers));
  });
  await fc.assert(property, { seed: 7, numRuns: 250 });
});
