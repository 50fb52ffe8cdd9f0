import { useCast } from "../support/cast.ts";

const { database, value, race } = useCast();

let count = 0;
async function person(steps = "", role = "guest") {
  const handle = `racer${++count}`;
  await database.owner.query(
    `select test.add_person('${handle}', '${role}', 'cora'); select test.clear_mail(); ${steps.replaceAll("WHO", handle)}`,
  );
  return handle;
}
const save = (who, answers) =>
  `select app_public.save_form_response(test.task('${who}'), ${answers})`;
const review = (who, decision) =>
  `select app_public.review_form_response(test.response('${who}'), '${decision}', 'Because')`;
const withdraw = (who) => `select app_public.withdraw_enrollment(test.enrollment('${who}'))`;

test("two first saves at once make one draft with both answers", async () => {
  const who = await person();
  expect(
    await race([who, save(who, `'{"story": "A"}'`)], [who, save(who, `'{"has_kids": false}'`)]),
  ).toEqual(["OK", "OK"]);
  expect(
    await value(
      "select jsonb_agg(answers) from app_public.form_responses where person_id = test.id($1)",
      [who],
    ),
  ).toEqual([{ story: "A", has_kids: false }]);
});

test("two submits at once make one submission, one event and one message", async () => {
  const who = await person(
    `select test.become('WHO'); ${save("WHO", "test.answers(test.own_name())")}`,
  );
  const submit = [who, `select app_public.submit_form_response(test.task('${who}'))`];
  expect(await race(submit, submit)).toEqual(["OK", "OK"]);
  expect(await value("select test.count_events($1, 'form_submitted')", [who])).toBe(1);
  expect(await value("select test.mail('cora@example.org')")).toEqual(["review_needed"]);
});

test.each(["approve", "request_changes", "decline"])(
  "of two reviews at once, the one that comes second to %s is refused",
  async (decision) => {
    const who = await person("select test.submit('WHO')");
    expect(await race(["cora", review(who, decision)], ["carl", review(who, "approve")])).toEqual([
      "OK",
      "INVALID_TRANSITION",
    ]);
  },
);

test("an approval that loses to a withdrawal is refused", async () => {
  const who = await person("select test.submit('WHO')");
  expect(await race([who, withdraw(who)], ["cora", review(who, "approve")])).toEqual([
    "OK",
    "INVALID_TRANSITION",
  ]);
});

test("a withdrawal that loses to the final approval is refused", async () => {
  const who = await person("select test.submit('WHO')", "host");
  expect(await race(["cora", review(who, "approve")], [who, withdraw(who)])).toEqual([
    "OK",
    "INVALID_TRANSITION",
  ]);
});

test("a person with tasks left can still withdraw just after an approval", async () => {
  const who = await person("select test.submit('WHO')");
  expect(await race(["cora", review(who, "approve")], [who, withdraw(who)])).toEqual(["OK", "OK"]);
  expect(await value("select test.statuses($1)", [who])).toBe(
    "complete locked locked locked locked",
  );
});

test("two invitations at once make one person and one mail", async () => {
  const invite = "select app_public.invite('twice@example.org', 'Twice', 'guest')";
  expect(await race(["cora", invite], ["carl", invite])).toEqual(["OK", "OK"]);
  expect(await value("select test.mail('twice@example.org')")).toEqual(["invitation"]);
});

test("two admins cannot deactivate each other at once", async () => {
  await value("select test.add_person('sue', 'admin', provider => 'south')");
  const deactivate = (who) => `select app_public.deactivate_person(test.id('${who}'))`;
  await database.owner.query(
    "update app_public.people set coordinator_id = null where id = test.id('sol')",
  );
  expect(await race(["sam", deactivate("sue")], ["sue", deactivate("sam")])).toEqual([
    "OK",
    "CONFLICT",
  ]);
});
