import { useCast } from "../support/cast.ts";

const guests = Array.from({ length: 20 }, (_, n) => `guest${n}`);
const { database, value, connect, begin, outcome, race } = useCast(`
  select test.cast(test.matching_program());
  select test.ready(g, 'guest') from unnest('{${guests}, gia, gus}'::text[]) g;
  select test.ready(h, 'host') from unnest('{hana, hal, hope}'::text[]) h`);

test("twenty guests racing for one room yield exactly one hold", async () => {
  const clients = await Promise.all(guests.map(async (guest) => begin(await connect(), guest)));
  const outcomes = await Promise.all(
    clients.map(async (client) => {
      const result = await outcome(
        client.query("select app_public.choose_host(test.home('hana'))"),
      );
      await client.query("commit");
      return result;
    }),
  );
  expect(outcomes.sort()).toEqual([...Array(19).fill("CONFLICT"), "OK"]);
  expect(await value("select count(*)::int from app_public.matches")).toBe(1);
});

test("a host who accepts just after the guest backed out is refused", async () => {
  await database.owner.query("select test.reach('gia', 'hal', 'chosen')");
  expect(
    await race(
      ["gia", "select app_public.cancel_match(test.match('gia'))"],
      ["hal", "select app_public.accept_match(test.match('gia'))"],
    ),
  ).toEqual(["OK", "INVALID_TRANSITION"]);
});

test("both sides' meeting tasks can be completed at once", async () => {
  await database.owner.query("select test.reach('gus', 'hope', 'accepted')");
  const complete = (who) => `select app_public.complete_task(test.task('${who}', 'meet'))`;
  expect(await race(["cora", complete("gus")], ["carl", complete("hope")])).toEqual(["OK", "OK"]);
  expect(await value("select test.statuses('hope')")).toMatch(/complete start\/participant$/);
});

test("a guest who has just chosen a host is not moved to a newer workflow", async () => {
  await database.owner.query(`
    select test.ready('guy', 'guest'), test.ready('hugo', 'host'), test.become('ada');
    select app_public.publish_workflow(test.matching_program() #> '{workflows, 0}')`);
  await race(
    ["guy", "select app_public.choose_host(test.home('hugo'))"],
    [
      "ada",
      "select app_public.move_enrollments(test.workflow('guest'), array[test.enrollment('guy')])",
    ],
  );
  expect(await value("select test.count_events('guy', 'enrollment_moved')")).toBe(0);
});
