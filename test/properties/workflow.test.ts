import fc from "fast-check";
import { useCast } from "../support/cast.ts";
import { checkRules, snapshotQuery } from "./workflow-rules.ts";

const { value, connect, begin, outcome } = useCast(`
  select test.cast(test.program_with('{1, tasks, 0}', '{"lessons": [{"ref": "a", "title": "A"}, {"ref": "b", "title": "B"}]}'))`);

// [who may, how often, the call]. TASK, RESPONSE, BOOKING, ENROLLMENT and PERSON stand for the subject's,
// SLOT for one that they can book, and DAY for a new day.
const calls = [
  ["self", 6, "save_form_response(TASK, test.answers(test.own_name()))"],
  ["self", 3, `save_form_response(TASK, '{"remark": "Hello"}')`],
  ["self", 8, "submit_form_response(TASK)"],
  ["staff", 12, "review_form_response(RESPONSE, 'approve')"],
  ["staff", 3, "review_form_response(RESPONSE, 'request_changes', 'Please')"],
  ["staff", 1.5, "review_form_response(RESPONSE, 'decline')"],
  ["staff", 1.5, "complete_task(TASK)"],
  ["staff", 0.5, "waive_task(TASK, 'Not needed')"],
  ["staff", 1, "offer_slots(DAY, 30)"],
  ["staff", 0.5, "offer_slots(DAY, 30, 'training', capacity => 2)"],
  ["staff", 2, "cancel_slot(SLOT)"],
  ["self", 8, "book_slot(TASK, SLOT)"],
  ["self", 2, "cancel_booking(BOOKING)"],
  ["staff", 5, "record_attendance(BOOKING, true)"],
  ["self", 4, "complete_lesson(TASK, 'a')"],
  ["self", 4, "complete_lesson(TASK, 'b')"],
  ["staff", 2, "record_check(TASK, 'passed')"],
  ["staff", 2, "record_check(TASK, 'failed')"],
  ["staff", 0.4, "reopen_task(TASK)"],
  ["staff", 0.3, "clone_form(TASK)"],
  ["staff", 0.2, "pause_enrollment(ENROLLMENT)"],
  ["staff", 3, "resume_enrollment(ENROLLMENT)"],
  ["staff", 0.05, "decline_enrollment(ENROLLMENT)"],
  ["self", 0.05, "withdraw_enrollment(ENROLLMENT)"],
  ["staff", 5, "enroll_person(PERSON)"],
];

// Slots whose count is off, and live bookings of a task or enrollment that is over.
const strayPlacesQuery = `
  select count(*)::int from (
    select from app_public.slots s
    where places_taken <> (select count(*) from app_public.bookings where slot_id = s.id and status <> 'cancelled')
    union all
    select from app_public.bookings b
    join app_public.tasks t on t.id = b.task_id join app_public.enrollments e on e.id = t.enrollment_id
    where b.status = 'booked' and (t.status = 'complete' or e.ended_at is not null)) stray`;

// What a call needs the open task to be, as kind/turn. Most steps pick a call that suits it, or a
// run would seldom get past the first task.
const needs = [
  [/^(save|submit)_form/, /^form.participant/],
  [/^review_form/, /^form.staff/],
  [/^complete_task/, /^(meeting|training|check)/],
  [/_(slots?|booking|attendance)\(/, /^(meeting|training)/],
  [/^complete_lesson/, /^training/],
  [/^record_check/, /^check/],
  [/^(resume_enrollment|enroll_person)/, /^none/],
];
const suits = (call, open) =>
  needs.every(([name, state]) => !name.test(call[2]) || state.test(open));

const mostly = (usual, weight, other) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight }, { arbitrary: other, weight: 1 });

const step = fc.record({
  choices: fc.array(
    fc.oneof(
      ...calls.map((call) => ({ arbitrary: fc.constant(call), weight: Math.round(call[1] * 100) })),
    ),
    { minLength: 8, maxLength: 8 },
  ),
  subject: fc.constantFrom("gia", "gus", "gia", "gus", "hana"),
  actor: mostly(null, 5, fc.constantFrom("gia", "gus", "hana", "carl", "ada", "sam", "nobody")),
  ref: mostly(null, 3, fc.constantFrom("apply", "interview", "training", "survey", "vetting")),
});

test("random calls by random people never break the five rules", async () => {
  const client = await connect();
  const succeeded = new Set();
  const steps = fc.sample(step, { seed: 20261220, numRuns: 1500, unbiased: true });
  for (const [index, { choices, subject, actor, ref }] of steps.entries()) {
    const [openRef, state] = (await value(
      "select array[ref, concat(kind, '/', waiting_on)] from app_public.tasks where enrollment_id = test.enrollment($1) and waiting_on is not null",
      [subject],
    )) ?? [null, "none"];
    const call = choices.find((choice) => suits(choice, state)) ?? choices[0];
    const task = `'${subject}', '${ref ?? openRef ?? "apply"}'`;
    const sql = call[2]
      .replace("TASK", `test.task(${task})`)
      .replace("RESPONSE", `test.response(${task})`)
      .replace("BOOKING", `test.booking(${task})`)
      .replace(
        "SLOT",
        `(select s.id from app_public.tasks t, app_public.tasks_free_slots(t) s where t.id = test.task(${task}) limit 1)`,
      )
      .replace("DAY", `test.day(${index + 2})`)
      .replace("ENROLLMENT", `test.enrollment('${subject}')`)
      .replace("PERSON", `test.id('${subject}')`);

    await begin(client, actor ?? (call[0] === "self" ? subject : "cora"));
    const result = await outcome(client.query(`select app_public.${sql}`));
    await client.query("commit");
    if (result !== "OK") continue;
    succeeded.add(call);

    const enrollments = await value(snapshotQuery, [[subject]]);
    enrollments.forEach(checkRules);
    expect(await value(strayPlacesQuery)).toBe(0);
    await begin(client, subject);
    const { rows } = await client.query("select id from app_public.current_task()");
    await client.query("commit");
    const open = enrollments.flatMap(({ tasks }) => tasks).filter((task) => task.waiting_on);
    expect(rows[0].id).toBe(open[0]?.id ?? null);
  }

  // A run in which a call never succeeds has not tested it.
  expect(calls.filter((call) => !succeeded.has(call))).toEqual([]);
});
