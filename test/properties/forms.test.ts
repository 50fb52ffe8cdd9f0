import fc from "fast-check";
import { useTestDatabase } from "../support/database.ts";
import { asTyped, randomCase } from "./form-cases.ts";
import { operations, TODAY } from "./form-expression-model.ts";
import { evaluate } from "./form-model.ts";

const db = useTestDatabase();

const seed = Number(process.env.SEED ?? 3);
const numRuns = Number(process.env.RUNS ?? 100);
const locale = { language: "en", country: "US", today: TODAY };

const situations = [
  ...["jumped over", "section jump", "hidden section", "hidden field", "hidden by a later answer"],
  ...[
    "invalid",
    "required",
    "required by a condition",
    "rule",
    "dropped answer",
    "calculated",
    "validIf",
  ].flatMap((each) => [each, `${each} in a row`]),
  ...["rule without a field", "ready to submit", "cycle", "not offered"],
  ...operations,
];

// A draft made by two saves, and one carried over whole, should come to the same thing.
const evaluateInSql = `
  with form as materialized (select app_private.compile_form($1) as plan)
  select to_jsonb(app_private.evaluate_form(plan, saved.answers, saved.flaws, $3))
      || jsonb_build_object('draft', saved.answers) as saved,
    to_jsonb(app_private.evaluate_form(plan, carried.answers, carried.flaws, $3))
      || jsonb_build_object('draft', carried.answers) as carried
  from form, jsonb_array_elements($2) with ordinality c (item, position),
    app_private.merge_answers(plan, '{}', '{}', item -> 0, $3) earlier,
    app_private.merge_answers(plan, earlier.answers, earlier.flaws, item -> 1, $3) saved,
    app_private.carry_answers(plan, item -> 2, $3) carried
  order by position`;

/** A problem without a path has no place in the form's order, so those go last. */
function comparable({ problems, ...rest }) {
  const plain = problems.map(({ path, code }) => ({ path, code }));
  return { ...rest, problems: plain.sort((a, b) => +!a.path - +!b.path) };
}

/** A form that goes over rows within rows may be past the limit on work, and is passed over. */
const faultsOf = (form) =>
  db.owner.query("select message from app_private.form_faults($1)", [form]).catch((error) => {
    fc.pre(error.code !== "HH009");
    throw error;
  });

test("SQL evaluates random forms and answers as the reference model does", async () => {
  const counts = Object.fromEntries(situations.map((each) => [each, 0]));
  const property = fc.asyncProperty(fc.noBias(fc.gen()), async (generate) => {
    const { form, saves } = randomCase((count) => generate(fc.nat, { max: count - 1 }), 4);
    const faults = await faultsOf(form);
    expect(faults.rows.filter(({ message }) => !message.startsWith("Cycle"))).toEqual([]);
    if (faults.rowCount) counts.cycle++;
    fc.pre(faults.rowCount === 0);

    for (const name of operations) if (JSON.stringify(form).includes(`{"${name}":`)) counts[name]++;
    const models = saves.map((each) => evaluate(form, each));
    const sent = saves.map((each, index) => [...each, models[index].answers].map(asTyped));
    const { rows } = await db.owner.query(evaluateInSql, [form, JSON.stringify(sent), locale]);
    for (const [index, { expected, seen }] of models.entries()) {
      for (const found of [rows[index].saved, rows[index].carried].map(comparable) as any[]) {
        try {
          expect(found).toMatchObject(expected);
          expect([found.draft, found.shown_answers, found.offered_choices]).toEqual([
            expected.draft,
            expected.shown_answers,
            expected.offered_choices,
          ]);
        } catch (error) {
          throw new Error(
            `${error.message}\nForm: ${JSON.stringify(form)}\nSaves: ${JSON.stringify(sent[index])}`,
            { cause: error },
          );
        }
      }
      for (const situation of seen) counts[situation]++;
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true, includeErrorInReport: true });
  expect(situations.filter((each) => counts[each] < 5)).toEqual([]);
});

// Each answer of the second save is sent alone, on top of the first.
const skipInSql = `
  with form as materialized (select app_private.compile_form($1) as plan)
  select a.key, saved.answers <> earlier.answers as changed,
    to_jsonb(app_private.evaluate_form(plan, earlier.answers, earlier.flaws, $3)) - '{answers, shown_answers}'::text[] as before,
    to_jsonb(app_private.evaluate_form(plan, saved.answers, saved.flaws, $3)) - '{answers, shown_answers}'::text[] as after,
    saved.flaws = earlier.flaws as same_flaws
  from form, jsonb_array_elements($2) c (item), jsonb_each(item -> 1) a,
    app_private.merge_answers(plan, '{}', '{}', item -> 0, $3) earlier,
    app_private.merge_answers(plan, earlier.answers, earlier.flaws, jsonb_build_object(a.key, a.value), $3) saved
  where not saved.needs_evaluation`;

test("a save that skips the evaluation would have found nothing new", async () => {
  let reworded = 0;
  const property = fc.asyncProperty(fc.noBias(fc.gen()), async (generate) => {
    const { form, saves } = randomCase((count) => generate(fc.nat, { max: count - 1 }), 16);
    fc.pre((await faultsOf(form)).rowCount === 0);
    const sent = JSON.stringify(saves.map((each) => each.map(asTyped)));
    for (const row of (await db.owner.query(skipInSql, [form, sent, locale])).rows) {
      expect([row.key, row.after, row.same_flaws]).toEqual([row.key, row.before, true]);
      if (row.changed) reworded++;
    }
  });
  await fc.assert(property, { seed, numRuns: numRuns / 2, endOnFailure: true });
  expect(reworded).toBeGreaterThan(10);
});
