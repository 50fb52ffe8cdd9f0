import fc from "fast-check";
import { useCast } from "../support/cast.ts";
import { checkRules, snapshotQuery } from "./workflow-rules.ts";

const guests = ["gia", "gus", "gil"];
const hosts = ["hana", "hal"];
const { database, value, connect, begin, outcome } = useCast(`
  select test.cast(test.matching_program());
  select test.ready(g, 'guest') from unnest('{${guests}}'::text[]) g;
  select test.ready('hana', 'host', '{"rooms": 2}'), test.ready('hal', 'host')`);

const revision = "(select revision from app_public.agreements where match_id = MATCH)";

// [who, the status of the guest's match that it suits, how often, the call]. SIDE is the guest or the host.
const calls = [
  ["guest", /none|cancelled|ended/, 6, "choose_host(test.home(HOST))"],
  ["staff", /none|cancelled|ended/, 6, "propose_match(test.id(GUEST), test.id(HOST))"],
  ["side", /proposed|chosen/, 12, "accept_match(MATCH)"],
  ["staff", /accepted/, 8, "complete_task(test.match_task(MATCH, SIDE, 'meet'))"],
  ["staff", /accepted/, 1, "waive_task(test.match_task(MATCH, SIDE, 'meet'), 'They have met')"],
  ["side", /accepted/, 12, "confirm_match(MATCH)"],
  ["side", /confirmed|agreed/, 3, "edit_agreement(MATCH, test.today(), test.today() + STEP)"],
  ["side", /confirmed/, 24, `sign_agreement(MATCH, test.own_name(), ${revision})`],
  ["staff", /confirmed/, 12, `sign_agreement(MATCH, test.own_name(), ${revision})`],
  ["staff", /agreed/, 12, "start_stay(MATCH)"],
  ["staff", /staying/, 2, "extend_stay(MATCH, test.today() + 100 + STEP)"],
  ["staff", /staying/, 4, "end_stay(MATCH, 'other', 'unknown')"],
  ["guest", /ended/, 6, "restart_matching(test.id(GUEST))"],
  ["side", /./, 0.7, "cancel_match(MATCH)"],
  ["side", /./, 0.5, "update_home(test.home(HOST), 1 + STEP % 3)"],
  ["staff", /./, 0.4, "pause_enrollment(test.main_enrollment(SIDE))"],
  ["staff", /./, 4, "resume_enrollment(test.main_enrollment(SIDE))"],
  ["staff", /./, 0.4, "reopen_task(test.main_task(SIDE, 'vetting'))"],
  ["staff", /./, 4, "complete_task(test.main_task(SIDE, 'vetting'))"],
  ["side", /./, 0.1, "withdraw_enrollment(test.main_enrollment(SIDE))"],
];

const step = fc.record({
  choices: fc.array(
    fc.oneof(
      ...calls.map((call) => ({ arbitrary: fc.constant(call), weight: Math.round(call[2] * 10) })),
    ),
    { minLength: 8, maxLength: 8 },
  ),
  guest: fc.constantFrom(...guests),
  anyHost: fc.constantFrom(...hosts),
  isGuestSide: fc.boolean(),
  stranger: fc.option(fc.constantFrom(...guests, ...hosts, "carl", "sam", "nobody")),
  isStrange: fc.integer({ min: 0, max: 9 }).map((n) => n === 0),
});

// Places that are miscounted, and open tasks that still serve a match that was cancelled.
const strayQuery = `
  select count(*)::int from (
    select from app_public.homes h
    where taken <> (select count(*) from app_public.matches where host_id = h.person_id and live)
    union all
    select from app_public.tasks t join app_public.matches m on m.id = t.match_id
    where t.waiting_on is not null and not m.live) stray`;

test("random matching calls never break the five rules, nor miscount a place", async () => {
  const client = await connect();
  const succeeded = new Set();
  const steps = fc.sample(step, { seed: 20261220, numRuns: 1200, unbiased: true });
  for (const [
    index,
    { choices, guest, anyHost, isGuestSide, stranger, isStrange },
  ] of steps.entries()) {
    const [status, matched] = (await value(
      `select array[m.status::text, case when m.live then p.handle end]
       from app_public.matches m join test.people p on p.id = m.host_id where m.id = test.match($1)`,
      [guest],
    )) ?? ["none"];
    const host = matched ?? anyHost;
    const side = isGuestSide ? guest : host;
    const call = choices.find((choice) => choice[1].test(status)) ?? choices[0];
    const names = {
      MATCH: `test.match('${guest}')`,
      GUEST: `'${guest}'`,
      HOST: `'${host}'`,
      SIDE: `'${side}'`,
      STEP: index,
    };
    const sql = call[3].replace(/MATCH|GUEST|HOST|SIDE|STEP/g, (name) => names[name]);

    await begin(client, (isStrange && stranger) || { guest, side, staff: "cora" }[call[0]]);
    const result = await outcome(client.query(`select app_public.${sql}`));
    await client.query("commit");
    if (result !== "OK") continue;
    succeeded.add(call);

    (await value(snapshotQuery, [[guest, host]])).forEach(checkRules);
    expect(await value(strayQuery)).toBe(0);
    if (sql.startsWith("withdraw")) {
      // They come back, or the run would soon have nobody left.
      await database.owner.query(`
        select test.become('cora'); select app_public.enroll_person(test.id('${side}'));
        select test.ready('${side}', null)`);
    }
  }

  expect(calls.filter((call) => !succeeded.has(call))).toEqual([]);
});
