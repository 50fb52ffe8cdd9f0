import { useCast } from "../support/cast.ts";

const decline = {
  on: "timer",
  timer: "meet",
  do: [{ action: "set_status", status: "declined" }],
};
const start = {
  on: "task_opened",
  task: "meet",
  if: { field: "smoke", op: "eq", value: true },
  do: [{ action: "start_timer", timer: "meet", after: "3 days" }],
};
const { database, value, connect, begin, outcome } = useCast(`
  select test.cast(jsonb_set(test.matching_program(), '{workflows, 0, actions}', '${JSON.stringify([start, decline])}'));
  select test.ready(g, 'guest') from unnest('{gia, gus, gil, gwen}'::text[]) g;
  select test.ready('guy', 'guest', '{"smoke": true}'), test.ready('hana', 'host', '{"rooms": 9}');
  select app_private.publish_workflow_version(test.provider(),
    jsonb_set(test.matching_program() #> '{workflows, 0}', '{groups, 0, tasks, 0, review}', '[{"title": "Screening"}]'));
  select test.add_person(g, 'guest', 'cora'), test.submit(g, answers => '{}'), test.approve(g), test.complete(g, 'vetting')
  from unnest('{rae, rex}'::text[]) g`);

/** Someone makes a call while the host is half way through cancelling the guest's match. */
async function duringCancellation(guest, caller, call) {
  const host = await begin(await connect(), "hana");
  const other =
    caller === "worker" ? await connect(database.ownerUrl) : await begin(await connect(), caller);
  // A concern takes the matching lock and no other, which holds the host's side half way.
  await host.query(`select app_public.raise_concern(test.match('${guest}'), 'Made up')`);
  let finished = false;
  const waiting = outcome(other.query(`select ${call}; commit`)).finally(() => (finished = true));
  waiting.catch(() => {}); // It is awaited below.
  const isBlocked = () => value("select cardinality(pg_blocking_pids($1)) > 0", [other.processID]);
  while (!finished && !(await isBlocked()));
  await host.query(`select app_public.cancel_match(test.match('${guest}')); commit`);
  return waiting;
}

const booked = (guest, days) =>
  `test.offer('${guest}', ${days}), test.book('${guest}', '${guest}', 'meet')`;
const reopened = (guest) => `test.become('cora'), app_public.reopen_task(test.task('${guest}'))`;
const resubmitted = (guest) => `${reopened(guest)}, test.submit('${guest}', answers => '{}')`;

test.each([
  ["deactivating a guest", "gia", booked("gia", 3), "deactivate_person(test.id('gia'))"],
  ["withdrawing their slot", "gus", booked("gus", 4), "cancel_slot(test.slot('gus'))"],
  ["reopening their application", "gil", "", "reopen_task(test.task('gil'))"],
  ["declining a review", "rae", resubmitted("rae"), "decide_review(test.review('rae'), 'decline')"],
  [
    "declining a response",
    "rex",
    resubmitted("rex"),
    "review_form_response(test.response('rex'), 'decline')",
  ],
])("%s does not deadlock with a change to their match", async (_, guest, setup, call) => {
  await database.owner.query(`select test.reach('${guest}', 'hana', 'accepted'); select ${setup}`);
  expect(await duringCancellation(guest, "cora", `app_public.${call}`)).toBe("OK");
});

test("redoing a form does not deadlock with a change to one's match", async () => {
  await database.owner.query(`select test.reach('gwen', 'hana', 'accepted'), ${reopened("gwen")}`);
  expect(await duringCancellation("gwen", "gwen", "test.submit('gwen', answers => '{}')")).toBe(
    "OK",
  );
});

test("a timer's rule that would decline someone whose match is being changed runs afterwards", async () => {
  await database.owner.query("select test.reach('guy', 'hana', 'accepted')");
  const fire = "app_private.fire_timers(now() + interval '4 days')";
  expect(await duringCancellation("guy", "worker", fire)).toBe("OK");
  await value(
    `select app_private.run_left_actions((j.payload ->> 'xact')::xid8) from graphile_worker._private_jobs j where j.key like 'run_actions:%'`,
  );
  expect(await value("select test.count_events('guy', 'enrollment_declined')")).toBe(1);
});
