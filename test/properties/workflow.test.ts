import fc from "fast-check";
import { useCast } from "../support/cast.ts";
import { checkRules, snapshotQuery } from "./workflow-rules.ts";

const { value, connect, begin, outcome } = useCast();

// [who may, how often, the call]. TASK, RESPONSE, ENROLLMENT and PERSON stand for the subject's.
const calls = [
  ["self", 6, "save_form_response(TASK, test.answers())"],
  ["self", 2, `save_form_response(TASK, '{"remark": "Hello"}')`],
  ["self", 8, "submit_form_response(TASK)"],
  ["staff", 6, "review_form_response(RESPONSE, 'approve')"],
  ["staff", 1, "review_form_response(RESPONSE, 'request_changes', 'Please')"],
  ["staff", 1, "review_form_response(RESPONSE, 'decline')"],
  ["staff", 8, "complete_task(TASK)"],
  ["staff", 1, "reopen_task(TASK)"],
  ["staff", 1, "clone_form(TASK)"],
  ["staff", 0.6, "pause_enrollment(ENROLLMENT)"],
  ["staff", 3, "resume_enrollment(ENROLLMENT)"],
  ["staff", 0.1, "decline_enrollment(ENROLLMENT)"],
  ["self", 0.1, "withdraw_enrollment(ENROLLMENT)"],
  ["staff", 1, "enroll_person(PERSON)"],
];

const mostly = (usual, weight, other) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight }, { arbitrary: other, weight: 1 });

const step = fc.record({
  call: fc.oneof(
    ...calls.map((call) => ({ arbitrary: fc.constant(call), weight: Math.round(call[1] * 10) })),
  ),
  subject: fc.constantFrom("gia", "gus", "hana"),
  actor: mostly(null, 5, fc.constantFrom("gia", "gus", "hana", "carl", "ada", "sam", "nobody")),
  ref: mostly(null, 1, fc.constantFrom("apply", "interview", "training", "survey", "vetting")),
});

test("random calls by random people never break the five rules", async () => {
  const client = await connect();
  const succeeded = new Set();
  const steps = fc.sample(step, { seed: 20261220, numRuns: 1500, unbiased: true });
  for (const { call, subject, actor, ref } of steps) {
    const openRef = await value(
      "select ref from app_public.tasks where enrollment_id = test.enrollment($1) and waiting_on is not null",
      [subject],
    );
    const task = `'${subject}', '${ref ?? openRef ?? "apply"}'`;
    const sql = call[2]
      .replace("TASK", `test.task(${task})`)
      .replace("RESPONSE", `test.response(${task})`)
      .replace("ENROLLMENT", `test.enrollment('${subject}')`)
      .replace("PERSON", `test.id('${subject}')`);

    await begin(client, actor ?? (call[0] === "self" ? subject : "cora"));
    const result = await outcome(client.query(`select app_public.${sql}`));
    await client.query("commit");
    if (result !== "OK") continue;
    succeeded.add(call);

    const enrollments = await value(snapshotQuery, [[subject]]);
    enrollments.forEach(checkRules);
    await begin(client, subject);
    const { rows } = await client.query("select id from app_public.current_task()");
    await client.query("commit");
    const open = enrollments.flatMap(({ tasks }) => tasks).filter((task) => task.waiting_on);
    expect(rows[0].id).toBe(open[0]?.id ?? null);
  }

  // A run in which a call never succeeds has not tested it.
  expect(calls.filter((call) => !succeeded.has(call))).toEqual([]);
});
