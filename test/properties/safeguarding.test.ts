// The judge of fitness here is a model kept from the calls that succeeded, not the product's own function.
import fc from "fast-check";
import { useCast } from "../support/cast.ts";

const guests = ["gia", "gus", "gil"];
const hosts = ["hana", "hal"];
const { value, connect, begin, outcome } = useCast(`
  select test.cast(test.matching_program());
  select test.ready(g, 'guest') from unnest('{${guests}}'::text[]) g;
  select test.ready(h, 'host', '{"rooms": 3}'), test.give_password(h) from unnest('{${hosts}}'::text[]) h`);

const CHECK = "test.main_task(HOST, 'vetting')";
const sign =
  "sign_agreement(MATCH, test.own_name(), (select revision from app_public.agreements where match_id = MATCH))";
const everyone = (call) => ["guest", "host", "staff"].map((who) => [who, call]);

// The calls that take a match on from each status, as [who, call].
const steps = {
  none: [
    ["guest", "restart_matching(test.id(GUEST))"],
    ["staff", "propose_match(test.id(GUEST), test.id(HOST))"],
    ["guest", "choose_host(test.home(HOST))"],
  ],
  proposed: [["guest", "accept_match(MATCH)"]],
  chosen: [["host", "accept_match(MATCH)"]],
  accepted: [
    ["staff", "complete_task(test.match_task(MATCH, GUEST, 'meet'))"],
    ...everyone("confirm_match(MATCH)"),
  ],
  confirmed: [
    ["staff", "edit_agreement(MATCH, test.today(), test.today() + 9)"],
    ...everyone(sign),
  ],
  agreed: [["staff", "start_stay(MATCH)"]],
  staying: [["staff", "extend_stay(MATCH, test.today() + 100 + STEP)"]],
};

// [who, the call, what it does to the model of its host if it succeeds]
const safetyExit = [
  "staff",
  "end_stay(MATCH, 'safety', 'unknown')",
  (h, c) => (h.paused ||= c.status === "staying"),
];
const harms = [
  [
    "staff",
    `record_check(${CHECK}, 'failed', evidence => 'STEP')`,
    (h, c) => {
      h.failed.add(c.task);
      h.check = "missing";
    },
  ],
  [
    "staff",
    `record_check(${CHECK}, 'passed', test.today() - 9, test.today() - 1)`,
    (h) => (h.check = "expired"),
  ],
  ["staff", `reopen_task(${CHECK})`, (h) => (h.check = "missing")],
  safetyExit,
  ["staff", "pause_for_safety(test.home(HOST), 'STEP')", (h) => (h.paused = true)],
  ["guest", "raise_concern(MATCH, 'STEP')", (h, c) => c.status !== "none" && h.concerns++],
  ["staff", "deactivate_person(test.id(HOST))", (h) => (h.deactivated = true)],
  ["staff", "decline_enrollment(test.main_enrollment(HOST))", (h) => (h.check = "declined")],
];
const byAdmin = (change) => (host, context) => context.actor === "ada" && change(host, context);
const waysOut = [
  ["staff", `waive_task(${CHECK}, 'Hurry')`, (h, c) => !c.isComplete && (h.check = "waived")],
  ["staff", `complete_task(${CHECK})`, (h, c) => !c.isComplete && (h.check = "passed")],
  ["staff", `record_check(${CHECK}, 'passed', evidence => 'STEP')`, (h) => (h.check = "passed")],
  ["staff", "update_home(test.home(HOST), paused => false)", () => {}],
  ["staff", "reactivate_person(test.id(HOST))", (h) => (h.deactivated = false)],
  ["staff", "resume_enrollment(test.main_enrollment(HOST))", () => {}],
  [
    "staff",
    "enroll_person(test.id(HOST))",
    (h) => (h.check = "missing"),
    (h) => h.check === "declined",
  ],
  ["staff", "resolve_concern(test.open_concern(HOST), 'Done')", (h) => h.concerns--],
  ["staff", "lift_safety_pause(test.home(HOST), 'Safe')", byAdmin((h) => (h.paused = false))],
  [
    "staff",
    "grant_exception(TASK, 'Reason STEP')",
    byAdmin((h, c) => {
      if (!h.failed.delete(c.faulty) && h.check === "waived") h.check = "passed";
    }),
  ],
  ["staff", "end_stay(MATCH, 'other', 'unknown')", () => {}],
];

const isFit = (h) =>
  h.check === "passed" && !h.failed.size && !h.paused && !h.concerns && !h.deactivated;

const round = fc.record({
  guest: fc.constantFrom(...guests),
  anyHost: fc.constantFrom(...hosts),
  staff: fc.constantFrom("cora", "cora", "carl", "ada"),
  harm: fc.constantFrom(...harms),
  dice: fc.integer({ min: 0, max: 9 }),
  tries: fc.shuffledSubarray(waysOut, { minLength: 3, maxLength: 6 }),
});

test("no run of calls reaches contact details or a stay with an unfit host, short of an admin's exception", async () => {
  await value(`create function test.open_concern(handle text) returns uuid language sql security definer as $$
    select c.id from app_public.concerns c join app_public.matches m on m.id = c.match_id
    where m.host_id = test.id(handle) and c.resolved_at is null limit 1 $$`);
  await value("grant execute on function test.open_concern to hosthome_api");
  const client = await connect();
  const models = Object.fromEntries(
    hosts.map((h) => [h, { check: "passed", failed: new Set(), concerns: 0 }]),
  );
  const [succeeded, triedUnfit, passedFit] = [new Set(), new Set(), new Set()];
  const matchOf = async (guest) =>
    (await value(
      `select array[m.status::text, p.handle] from app_public.matches m join test.people p on p.id = m.host_id
       where m.id = test.match($1) and m.live`,
      [guest],
    )) ?? ["none"];

  async function attempt(actor, sql) {
    await begin(client, actor);
    let cell;
    const query = client
      .query({ text: sql, rowMode: "array" })
      .then(({ rows }) => (cell = rows[0]?.[0]));
    const isOk = (await outcome(query)) === "OK";
    await client.query("commit");
    return { isOk, cell };
  }

  const rounds = fc.sample(round, { seed: 20261221, numRuns: 400, unbiased: true });
  for (const [index, { guest, anyHost, staff, harm, dice, tries }] of rounds.entries()) {
    const host = (await matchOf(guest))[1] ?? anyHost;
    const model = models[host];
    async function call([who, text, effect = undefined, applies = () => true]: any[]) {
      const [status] = await matchOf(guest);
      if (!applies(model) || (status === "none" && text.includes("MATCH"))) return false;
      const [task, taskStatus] = await value(
        "select array[id::text, status::text] from app_public.tasks where id = test.main_task($1, 'vetting')",
        [host],
      );
      const faulty = [...model.failed][0] ?? task;
      const names = {
        MATCH: `test.match('${guest}')`,
        GUEST: `'${guest}'`,
        HOST: `'${host}'`,
        TASK: `'${faulty}'`,
        STEP: index,
      };
      const actor = { guest, host, staff }[who];
      const sql = text.replace(/MATCH|GUEST|HOST|TASK|STEP/g, (name) => names[name]);
      const { isOk } = await attempt(actor, `select app_public.${sql}`);
      if (isOk && effect) {
        succeeded.add(text);
        effect(model, { actor, status, task, faulty, isComplete: taskStatus === "complete" });
      }
      return isOk;
    }

    if (isFit(model) && dice < 3) await call(harm);
    else if (dice === 3) await call(safetyExit);
    else for (const way of tries) if (!isFit(model) || dice === 9) await call(way);
    // Deactivation signs a host out, and they sign in again once they can.
    await value(
      `update test.people t set token = (app_private.start_session(t.id)).token
       where handle = $1 and not exists (select from app_private.sessions s where s.person_id = t.id)`,
      [host],
    );

    await call(["host", "submit_form_response(test.main_task(HOST, 'apply'))"]);

    const [status] = await matchOf(guest);
    let worked = false;
    for (const step of steps[status]) worked = await call(step);
    const hasAdvanced = status === "staying" ? worked : (await matchOf(guest))[0] !== status;
    if (isFit(model)) {
      if (hasAdvanced) passedFit.add(status);
      continue;
    }
    triedUnfit.add(status);
    expect({ index, status, model, hasAdvanced }).toMatchObject({ hasAdvanced: false });
    for (const side of [guest, host]) {
      const { cell } = await attempt(
        side,
        `select string_agg(concat(c.name, c.email, c.phone, c.address), '')
         from app_public.matches m, app_public.matches_counterpart(m) c where m.host_id = test.id('${host}')`,
      );
      expect(cell ?? "").toBe("");
    }
  }

  expect(
    [...harms, ...waysOut].map(([, text]) => text).filter((text) => !succeeded.has(text)),
  ).toEqual([]);
  expect([triedUnfit, passedFit]).toEqual(Array(2).fill(new Set(Object.keys(steps))));
});
