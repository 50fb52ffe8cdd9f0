import fc from "fast-check";
import { useCast } from "../support/cast.ts";
import { conditions, Model } from "./workflow-model.ts";
import { checkGroupsAndHistory, snapshotQuery } from "./workflow-rules.ts";

const { value, connect, begin, outcome } = useCast("select test.cast(test.matching_program())");

const task = fc.record({
  kind: fc.constantFrom("form", "check"),
  condition: fc.constantFrom("none", ...Object.keys(conditions)),
});
const group = fc.record({
  anyOrder: fc.boolean(),
  tasks: fc.array(task, { minLength: 1, maxLength: 4 }),
});
const step = fc.record({
  call: fc.constantFrom(..."do do do do try try waive reopen reapply age age pause".split(" ")),
  pick: fc.nat(99),
  age: fc.constantFrom(null, 16, 18, 40),
  pets: fc.constantFrom(null, true, true, false, false),
});
const run = fc.record({
  groups: fc.array(group, { minLength: 2, maxLength: 3 }),
  steps: fc.array(step, { minLength: 35, maxLength: 35 }),
});

const named = (groups) =>
  [{ tasks: [{ ref: "apply", kind: "form", condition: "none" }] }, ...groups].map((one, g) => ({
    ...one,
    ref: `g${g}`,
    tasks: one.tasks.map((each, t) => ({ ref: `t${g}${t}`, ...each })),
  }));

const definitionOf = (groups) => ({
  role: "guest",
  groups: groups.map((one) => ({
    ...one,
    title: one.ref,
    tasks: one.tasks.map(({ ref, kind, condition }) => ({
      ref,
      kind,
      title: ref,
      form: kind === "check" ? undefined : ref === "apply" ? "profile" : "survey",
      if: conditions[condition][0],
    })),
  })),
});

test("in random workflows, the tasks that apply and those that are open are the model's", async () => {
  const client = await connect();
  const as = async (handle, sql) => {
    await begin(client, handle);
    const query = client.query(sql);
    const result = await outcome(query);
    await client.query("commit");
    return { ok: result === "OK", rows: result === "OK" ? (await query).rows : [] };
  };
  const seen = new Set();

  for (const [index, sample] of fc
    .sample(run, { seed: 20261221, numRuns: 8, unbiased: true })
    .entries()) {
    const who = `guest${index}`;
    const model = new Model(named(sample.groups));
    await value("select app_private.publish_workflow_version(test.provider(), $1)", [
      definitionOf(model.groups),
    ]);
    await value("select test.add_person($1, 'guest', 'cora')", [who]);

    for (const { call, pick, age, pets } of sample.steps) {
      const before = model.applying().flatMap(({ tasks }) => tasks);
      const open = model.open();
      const among = call === "do" && open.length ? open : before;
      const chosen = call === "reapply" ? before[0] : among[pick % among.length];
      const id = `test.task('${who}', '${chosen.ref}')`;
      const enrollment = `test.enrollment('${who}')`;
      const wasDone = model.done.has(chosen.ref);

      if (call === "age") {
        await value("select test.set_age($1, $2)", [who, age]);
        model.age = age;
      } else if (call === "pause" || (model.paused && pick % 2)) {
        const name = model.paused ? "resume" : "pause";
        const { ok } = await as("cora", `select app_public.${name}_enrollment(${enrollment})`);
        expect(ok).toBe(model.paused || open.length > 0);
        model.paused = ok && !model.paused;
      } else if (call === "waive") {
        await as("cora", `select app_public.waive_task(${id}, 'Not needed')`);
        model.done.add(chosen.ref);
      } else if (call === "reopen" || call === "reapply") {
        await as("cora", `select app_public.reopen_task(${id})`);
        if (!model.paused) model.done.delete(chosen.ref);
      } else if (!wasDone) {
        const answers = JSON.stringify(chosen.ref === "apply" ? { pets } : {});
        const { ok } = await (chosen.kind === "check"
          ? as("cora", `select app_public.record_check(${id}, 'passed')`)
          : as(who, `select test.submit('${who}', '${chosen.ref}', '${answers}')`));
        expect(ok).toBe(open.includes(chosen));
        seen.add(!ok ? "refused" : chosen === open[0] ? "in order" : "out of order");
        if (ok) model.done.add(chosen.ref);
        if (ok && chosen.ref === "apply") model.pets = pets;
      }

      const [actual] = await value(snapshotQuery, [[who]]);
      const { rows } = await as(who, "select ref from app_public.current_task()");
      expect({
        status: actual.status,
        groups: actual.groups.map(({ id }) =>
          actual.tasks
            .filter((one) => one.task_group_id === id)
            .map((one) => `${one.ref}:${one.waiting_on ? "open" : one.status}`),
        ),
        current: rows[0].ref,
      }).toEqual(model.expected());
      checkGroupsAndHistory(actual);

      const after = model.applying().flatMap(({ tasks }) => tasks);
      if (open.some((one) => !after.includes(one))) seen.add("open task left");
      for (const { ref } of after.filter((one) => !before.includes(one))) {
        seen.add(model.done.has(ref) ? "complete task returned" : "task added");
      }
      seen.add(actual.status);
    }
  }

  // A run in which one of these never happens has not tested it.
  expect([...seen].sort()).toEqual([
    "active",
    "complete task returned",
    "completed",
    "in order",
    "open task left",
    "out of order",
    "paused",
    "refused",
    "task added",
  ]);
});
