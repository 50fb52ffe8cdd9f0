import { applySql } from "../../cli/database/apply-sql.ts";
import { withClient } from "../../cli/database/connect.ts";
import { useCast } from "../support/cast.ts";

const rules = [
  {
    ref: "skip",
    on: "form_submitted",
    if: { field: "story", op: "answered" },
    do: [{ action: "waive_task", task: "training" }],
  },
  { ref: "nudge", on: "inactivity", after: "3 days", do: [{ action: "add_note", text: "Idle" }] },
];
const { database, value, connect, begin } = useCast(`
  select test.cast(), test.join_with_rules('ivy', '${JSON.stringify(rules)}');
  select test.add_person(h, 'guest', 'cora') from unnest('{jo, kim, lee}'::text[]) h`);
const runs = (handle) => value("select test.runs($1)", [handle]);
const FIRE = "select app_private.fire_timers(now() + interval '4 days')";

test("rules run as the change commits", async () => {
  const client = await begin(await connect(), "ivy");
  await client.query("select test.submit('ivy'); commit");
  expect(await runs("ivy")).toBe("skip:done");
});

test("a client that makes constraints immediate leaves its rules to the worker", async () => {
  const client = await begin(await connect(), "jo");
  await client.query("set constraints all immediate; select test.submit('jo'); commit");
  expect(await runs("jo")).toBe("");
  await value(
    `select app_private.run_left_actions((j.payload ->> 'xact')::xid8) from graphile_worker._private_jobs j where j.key like 'run_actions:%'`,
  );
  expect(await runs("jo")).toBe("skip:done");
});

test("timers pass over someone who is saving, and two workers fire one once", async () => {
  const saving = await begin(await connect(), "kim");
  await saving.query("select app_public.save_form_response(test.task('kim'), '{}')");
  const worker = await database.owner.connect();
  try {
    await worker.query(`begin; ${FIRE}`);
    expect(await value(FIRE)).toBe(0);
    await worker.query("commit");
  } finally {
    worker.release();
  }
  expect([await runs("kim"), await runs("lee")]).toEqual(["", "nudge:done"]);
});

test("an open dry run holds no lock on real rows", async () => {
  const admin = await begin(await connect(), "ada");
  await admin.query("select app_public.test_trigger(test.workflow('guest'))");
  const other = await begin(await connect(), "ada");
  await other.query(`set local lock_timeout = '5s';
    select app_public.publish_workflow(test.with_rules('[]')), test.submit('lee'); commit`);
  expect(await runs("lee")).toContain("skip:done");
});

test("applying sql/ compiles the rules' conditions again", async () => {
  const CONDITION = "select condition::text from app_private.action_rules where name = 'skip'";
  const compiled = await value(CONDITION);
  await value("update app_private.action_rules set condition.path = 'false'");
  await withClient(database.ownerUrl, (client) => applySql(client, { force: true }));
  expect(await value(CONDITION)).toBe(compiled);
});
