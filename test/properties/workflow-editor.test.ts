import fc from "fast-check";
import { actionWords } from "../../web/src/admin/workflow/actions/words.ts";
import { dependentsOf } from "../../web/src/admin/workflow/model/dependents.ts";
import * as edits from "../../web/src/admin/workflow/model/edits.ts";
import * as outline from "../../web/src/admin/workflow/model/outline.ts";
import { useCast } from "../support/cast.ts";

const { findStep, rulesOf, SORTS, stagesOf, stepsOf } = outline;
const { value, connect, begin } = useCast();
const seeded = { seed: 18, numRuns: 200 };
let vocabulary;

beforeAll(async () => {
  const client = await begin(await connect(), "ada");
  vocabulary = (await client.query("select app_public.workflow_vocabulary() v")).rows[0].v;
  await client.query("rollback");
});

const frozen = (value) =>
  typeof value === "object" && value
    ? (Object.values(value).forEach(frozen), Object.freeze(value))
    : value;

/** Stages of steps, with a key that the editor does not know, and rules for some of the steps. */
const workflows = fc
  .record({
    stages: fc.array(fc.array(fc.constantFrom(...Object.values(SORTS)), { maxLength: 4 }), {
      minLength: 1,
      maxLength: 4,
    }),
    rules: fc.array(fc.option(fc.nat(99)), { maxLength: 5 }),
    unknown: fc.json({ maxDepth: 1 }),
  })
  .map(({ stages, rules, unknown }) => {
    const groups = stages.map((sorts, g) => ({
      ref: `g${g}`,
      unknown,
      tasks: sorts.map((sort, t) => ({ ...sort, ref: `t${g}_${t}`, title: "Step", unknown })),
    }));
    const refs = groups.flatMap(({ tasks }) => tasks.map(({ ref }) => ref));
    const actions = rules.map((pick, r) => ({
      ref: `r${r}`,
      on: "task_opened",
      ...(pick !== null && { task: refs[pick % refs.length] }),
    }));
    return frozen({ role: "guest", unknown, groups, ...(actions.length > 0 && { actions }) });
  })
  .filter((workflow) => stepsOf(workflow).length > 0);

const forAnyStep = (check) =>
  fc.assert(
    fc.property(workflows, fc.nat(99), (workflow, pick) => {
      const steps = stepsOf(workflow);
      check(workflow, steps[pick % steps.length], pick);
    }),
    seeded,
  );
const nodes = (items) => items.map(({ node }) => node);

test("a step that is moved down and up again, also between stages, leaves all as it was", () =>
  forAnyStep((workflow, step) => {
    const down = edits.moveStep(workflow, step, 1);
    const isLast = step.node === stagesOf(workflow).at(-1).node.tasks.at(-1);
    expect(down === workflow).toBe(isLast);
    if (isLast) return;
    expect(findStep(down, step.node.ref).path).not.toEqual(step.path);
    expect(edits.moveStep(down, findStep(down, step.node.ref), -1)).toStrictEqual(workflow);
  }));

test("moving a step to any stage loses and changes no step", () =>
  forAnyStep((workflow, step, pick) => {
    const stage = stagesOf(workflow)[pick % workflow.groups.length];
    const moved = edits.moveToStage(workflow, step, stage);
    expect(findStep(moved, step.node.ref).parent.path).toEqual(stage.path);
    expect(new Set(nodes(stepsOf(moved)))).toEqual(new Set(nodes(stepsOf(workflow))));
  }));

test("a copy with a reminder takes no ref of the published version, and goes without a trace", () =>
  forAnyStep((workflow, step) => {
    const published = { groups: [{ tasks: [{ ref: edits.freshRef(step.node.ref, workflow) }] }] };
    const ref = edits.freshRef(step.node.ref, workflow, published);
    expect(edits.refsIn(workflow, published)).not.toContain(ref);
    const copied = edits.copyStep(workflow, step, ref, "Copy");
    const copy = findStep(copied, ref);
    expect(copy.node).toEqual({ ...step.node, ref, title: "Copy" });
    const reminder = edits.reminderFor(copied, copy.node);
    const reminded = reminder
      ? { ...copied, actions: [...(copied.actions ?? []), reminder] }
      : copied;
    expect(edits.remove(reminded, copy)).toStrictEqual(workflow);
  }));

test("deleting a step or its stage takes just the rules that were announced", () =>
  forAnyStep((workflow, step, pick) => {
    const item = pick % 3 ? step : step.parent;
    const refs = nodes(edits.stepsUnder(workflow, item)).map(({ ref }) => ref);
    const announced = nodes(dependentsOf(workflow, refs, []).own);
    const left = edits.remove(workflow, item);
    expect(nodes(rulesOf(left))).toEqual(
      nodes(rulesOf(workflow)).filter((rule) => !announced.includes(rule)),
    );
    expect(nodes(stepsOf(left))).toEqual(
      nodes(stepsOf(workflow)).filter(({ ref }) => !refs.includes(ref)),
    );
  }));

test("the API accepts every reminder, and a rule after any changes of its trigger", async () => {
  const triggers = fc.constantFrom(
    ...Object.keys(vocabulary.triggers).filter((on) => on !== "timer"),
  );
  const sorts = fc.constantFrom(...Object.values(SORTS).filter((sort) => !sort.ask));
  await fc.assert(
    fc.asyncProperty(sorts, fc.array(triggers, { maxLength: 3 }), async (sort, changes) => {
      const step = { ...sort, ref: "one", title: "One" };
      const start = { role: "guest", groups: [{ tasks: [step] }] };
      const rule = edits.reminderFor(start, step);
      const deeds = changes.length > 0 ? [{ action: "raise_alert" }] : rule.do;
      const workflow = changes.reduce(
        (all, on) => edits.setTrigger(all, ["actions", 0], on, vocabulary.triggers[on]),
        { ...start, actions: [{ ...rule, do: deeds }] },
      );
      const faults =
        "select jsonb_agg(f) from app_private.automation_faults(gen_random_uuid(), $1) f";
      expect(await value(faults, [workflow])).toBeNull();
    }),
    { ...seeded, numRuns: 60 },
  );
});

test("a step's dependents are found through evidence, named people, answers and actions", () => {
  const form = { sections: [{ fields: [{ ref: "pets" }] }] };
  const tasks = [
    { ref: "apply", form: "basics" },
    { ref: "vet", if: { field: "pets", op: "answered" } },
    { ref: "references", ask: { from: "basics" } },
    { ref: "safety", evidence: "apply" },
    { ref: "other" },
  ];
  const actions = [
    { ref: "reads", if: { field: "apply.pets", op: "answered" } },
    { ref: "names", if: { field: "$task", op: "in", value: ["apply"] } },
    { ref: "waives", do: [{ task: "apply" }] },
    { ref: "until", do: [{ until: "apply" }] },
    { ref: "free", task: "other", do: [{ task: "vet" }] },
  ];
  const parts = [{ kind: "FORM", key: "basics", definition: form }];
  const { rules, steps } = dependentsOf({ groups: [{ tasks }], actions }, ["apply"], parts);
  expect(steps.map(({ why }) => why)).toEqual(["condition", "source", "evidence"]);
  expect(nodes(rules)).toEqual(actions.slice(0, 4));
});

test("the editor has words for all that a workflow is made of", () => {
  const keys = (object) => Object.keys(object).sort();
  const { tasks, actions, triggers, facts } = vocabulary;
  const { en } = actionWords;
  expect([...new Set(Object.values(SORTS).map(({ kind }) => kind))].sort()).toEqual(keys(tasks));
  expect(keys(en.deeds)).toEqual(keys(actions));
  expect(keys(en.triggers)).toEqual(keys(triggers));
  for (const [name, { choices }] of Object.entries(facts)) {
    expect(en.facts).toHaveProperty(name);
    if (choices) expect(keys(en.values[name])).toEqual(choices.map((c) => c.value).sort());
  }
  for (const { placeholders } of Object.values(triggers)) {
    expect(keys(en.placeholders)).toEqual(expect.arrayContaining(placeholders));
  }
});
