// What docs/develop/aggregates.md promises, for Hosthome's tables and an extension's.
// The provider is in Los Angeles: UTC-8, and UTC-7 from 2026-03-08T10:00Z.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { migrate } from "../../cli/database/migrate.ts";
import { readExtensions } from "../../cli/extensions/folder.ts";
import { packageRoot } from "../../cli/paths.ts";
import { startGateway } from "../../gateway/server.ts";
import { createClient } from "../support/api-client.ts";
import { useCast } from "../support/cast.ts";
import { copyExample } from "../extensions/support.ts";

const page = readFileSync(join(packageRoot, "docs/develop/aggregates.md"), "utf8");
const unused = new Set([...page.matchAll(/^```graphql\n(.*?)^```/gms)].map(([, code]) => code));
const examples = [...unused];
function example(name) {
  const code = examples.find((each) => each.includes(`query ${name}`))!;
  unused.delete(code);
  return code;
}

const parent = mkdtempSync(join(tmpdir(), "hosthome-aggregates-"));
afterAll(() => rmSync(parent, { recursive: true }));
const { database, value } = useCast(`
  select test.cast();
  select test.add_applicant('zelda', '[{"title": "Screening", "blind": true}]');
  select test.submit('zelda');
  select test.become_owner();
  insert into app_public.tasks
    (provider_id, person_id, position, ref, kind, texts, status, opened_at, completed_at, waived)
  select p.provider_id, p.id, 1, ref, 'meeting', '{}', 'complete', opened::timestamptz, done::timestamptz, waived
  from (values
    ('gia', 'timed', '2025-12-31 20:00Z', '2026-01-01 07:59Z', false), -- 31 Dec, 23:59. 43,140 s
    ('gia', 'timed', '2025-12-31 08:00Z', '2026-01-01 08:00Z', false), -- 1 Jan, 00:00. 86,400 s
    ('gus', 'timed', '2026-03-07 20:00Z', '2026-03-08 19:00Z', false), -- noon to noon. 82,800 s
    ('gus', 'timed', '2026-03-09 05:59Z', '2026-03-09 06:59Z', false), -- 8 Mar, 23:59. 3,600 s
    ('gus', 'timed', '2026-03-09 06:30Z', '2026-03-09 07:00Z', false), -- 9 Mar, 00:00. 1,800 s
    ('gus', 'timed', '2026-01-01 00:00Z', '2026-03-09 20:00Z', true),
    ('sol', 'timed', '2025-06-01 12:00Z', '2025-06-01 12:01Z', false),
    ('zelda', 'veiled', '2024-06-01 12:00Z', '2024-06-01 12:02Z', false)
  ) t (handle, ref, opened, done, waived) join app_public.people p on p.id = test.id(handle);
  insert into app_public.notes (provider_id, person_id, text, kind, channel, reached, occurred_at, minutes)
  select test.provider(), test.id(handle), '', 'catch_up', 'phone', true, at::timestamptz, minutes from (values
    ('gia', '2026-01-01 07:30Z', 20), ('gus', '2025-12-05 20:00Z', 25), ('gia', '2026-01-01 08:30Z', 5),
    ('zelda', '2026-01-15 20:00Z', 100)
  ) t (handle, at, minutes);
  with made as (
    select gen_random_uuid() as id, * from (values
      ('gia', date '2025-12-30', date '2026-01-02'), -- 3 nights
      ('gus', '2026-03-07', '2026-03-09'), -- 2
      ('gus', '2026-03-01', '2026-03-11') -- 10
    ) t (handle, since, until)
  ), matches as (
    insert into app_public.matches (id, provider_id, guest_id, status)
    select id, test.provider(), test.id(handle), 'ended' from made
  )
  insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, ended_on)
  select test.provider(), id, since, until, until from made`);

const WALKS = {
  "migrations/003-walks.sql": `create table walks (
      id integer primary key, position integer, lane integer, steps integer, length interval, day date,
      fee integer, paid_on date, mood integer);
    insert into walks (id, length, day, fee)
    select n, '90 minutes', date '2020-01-01' + n, 5 from generate_series(1, 2001) n;
    alter table walks enable row level security;`,
  "sql/walks.sql": `comment on table walks is E'@filterBy id\\n@groupBy day paid_on fee mood';
    comment on column walks.lane is '@notQuantity';
    comment on column walks.mood is '@behavior -*';
    grant select (id, position, lane, steps, length, day, mood) on walks to hosthome_api;
    create policy everyone on walks using (true);`,
};

let gateway, ada, carl, gia, gus, sam, anonymous;
beforeAll(async () => {
  const folder = copyExample(parent, WALKS);
  await migrate(database.ownerUrl, {
    extensions: readExtensions({ HOSTHOME_EXTENSIONS: [folder] }),
  });
  gateway = await startGateway({
    databaseUrl: database.gatewayUrl,
    host: "127.0.0.1",
    port: 0,
    graphiql: false,
    rateLimit: false,
    logger: pino({ level: "silent" }),
  });
  const as = async (handle) =>
    createClient(gateway.url, await value("select test.token($1)", [handle]));
  [ada, carl, gia, gus, sam] = await Promise.all(["ada", "carl", "gia", "gus", "sam"].map(as));
  anonymous = createClient(gateway.url);
});
afterAll(() => gateway?.stop());

const grouped = (args, fields, ref = "timed") =>
  `{ tasks(condition: { ref: "${ref}" }) { groupedAggregates(${args}) { ${fields} } } }`;
const groups = async (client, args, fields, ref?) =>
  (await client.run(grouped(args, fields, ref))).tasks.groupedAggregates;
const by = (period) => `groupBy: COMPLETED_AT_TRUNCATED_TO_${period}`;

describe("figures", () => {
  test("stays have nights, and dates a greatest", async () => {
    expect((await ada.run(example("StayLengths"))).stays.aggregates).toEqual({
      count: 3,
      sum: { nights: "15" },
      max: { nights: 10, endedOn: "2026-03-11" },
    });
  });

  const time = "{ timeToComplete { seconds iso } }";
  const times = async (ref) =>
    (
      await ada.run(`{ tasks(condition: { ref: "${ref}" }) { aggregates {
        key { ref } sum ${time} average ${time} min ${time} max ${time} } } }`)
    ).tasks.aggregates;
  const took = (seconds, iso) => ({ timeToComplete: { seconds, iso } });

  test("a duration is time that passed, and a waived task has none", async () => {
    // 43,140 + 86,400 + 82,800 + 3,600 + 1,800 = 217,740, and a fifth of that is 43,548.
    expect(await times("timed")).toEqual({
      key: null,
      sum: took(217_740, "P2DT12H29M"),
      average: took(43_548, "PT12H5M48S"),
      min: took(1800, "PT30M"),
      max: took(86_400, "P1D"),
    });
  });

  test("no rows add up to nothing, and have no average", async () => {
    const none = { timeToComplete: null };
    expect(await times("none")).toMatchObject({ sum: took(0, "PT0S"), average: none, max: none });
  });
});

describe("groups", () => {
  test.each([
    ["DAY", null, "2025-12-31 1, 2026-01-01 1, 2026-03-08 2, 2026-03-09 2"],
    ["WEEK", null, "2026-W01 2, 2026-W10 2, 2026-W11 2"],
    ["MONTH", null, "2025-12 1, 2026-01 1, 2026-03 4"],
    ["YEAR", null, "2025 1, 2026 5"],
    ["DAY", "UTC", "2026-01-01 2, 2026-03-08 1, 2026-03-09 3"],
    ["DAY", "Asia/Kolkata", "2026-01-01 2, 2026-03-09 3, 2026-03-10 1"],
  ])("by %s in the zone %s", async (period, zone, expected) => {
    const args = `${by(period)}, timeZone: ${JSON.stringify(zone)}`;
    const found = await groups(ada, args, "key { completedAt { name } } count");
    expect(found.map((g) => `${g.key.completedAt.name} ${g.count}`).join(", ")).toBe(expected);
  });

  test("have keys by name and by position", async () => {
    const args = "groupBy: [STATUS, COMPLETED_AT_TRUNCATED_TO_WEEK, WAITING_ON]";
    const fields = "keys key { status ref waitingOn completedAt { name startsOn } }";
    const completedAt = { name: "2026-W01", startsOn: "2025-12-29" };
    expect((await groups(ada, args, fields))[0]).toEqual({
      keys: ["complete", "2025-12-29", ""],
      key: { status: "COMPLETE", ref: null, waitingOn: null, completedAt },
    });
  });

  test("take their zone from a variable, request by request", async () => {
    async function averages(zone) {
      const { tasks } = await ada.run(example("TaskTimes"), { zone });
      const timed = tasks.groupedAggregates.filter(({ key }) => key.ref === "timed");
      return timed.map((g) => `${g.key.completedAt.name} ${g.average.timeToComplete.iso}`);
    }
    // March: (82,800 + 3,600 + 1,800) / 3 = 29,400. January in UTC: (43,140 + 86,400) / 2 = 64,770.
    const march = "2026-03 PT8H10M";
    expect(await averages(undefined)).toEqual(["2025-12 PT11H59M", "2026-01 P1D", march]);
    expect(await averages("UTC")).toEqual(["2026-01 PT17H59M30S", march]);
  });

  test("a date is the same day in every zone", async () => {
    const { stays } = await ada.run(`{ stays { groupedAggregates(
      groupBy: STARTED_ON_TRUNCATED_TO_MONTH, timeZone: "Pacific/Honolulu") { keys average { nights } } } }`);
    expect(stays.groupedAggregates.map((g) => [g.keys[0], Number(g.average.nights)])).toEqual([
      ["2025-12-01", 3],
      ["2026-03-01", 6],
    ]);
  });

  test("under another connection are each parent's own", async () => {
    const { people } = await ada.run(`{
      people(first: 2, orderBy: NAME_ASC, filter: { name: { in: ["Gia", "Gus"] } }) { nodes {
        tasks(condition: { ref: "timed" }) {
          groupedAggregates(${by("YEAR")}, timeZone: "America/Vancouver", having: { count: { lessThan: 9 } }) {
            key { completedAt { name } } sum { timeToComplete { seconds } } } } } } }`);
    const text = (g) => `${g.key.completedAt.name} ${g.sum.timeToComplete.seconds}`;
    expect(people.nodes.map(({ tasks }) => tasks.groupedAggregates.map(text))).toEqual([
      ["2025 43140", "2026 86400"],
      ["2026 88200"],
    ]);
  });

  test("by nothing are one group", async () => {
    expect(await groups(ada, "groupBy: []", "keys count")).toEqual([{ keys: null, count: 6 }]);
  });

  test.each([
    [`${by("DAY")}, timeZone: "Mars/Olympus"`, "IANA"],
    [`${by("DAY")}, timeZone: "PST"`, "IANA"],
    [`groupBy: REF, timeZone: ""`, "IANA"],
    ["groupBy: [COMPLETED_AT_TRUNCATED_TO_DAY, COMPLETED_AT_TRUNCATED_TO_YEAR]", "one period"],
  ])("%s is refused, with rows or without", async (args, words) => {
    for (const ref of ["timed", "none"]) {
      expect((await ada.send(grouped(args, "count", ref))).errors).toMatchObject([
        { message: expect.stringContaining(words), extensions: { code: "INVALID_INPUT" } },
      ]);
    }
  });
});

describe("having", () => {
  const day = "{ timeToComplete: { equalTo: 86400 } }";
  test.each([
    ["{ count: { greaterThan: 1 } }", ["03-08", "03-09"]],
    [`{ sum: ${day} }`, ["01-01", "03-08"]],
    [`{ sum: ${day}, count: { equalTo: 2 } }`, ["03-08"]],
    ["{ average: { timeToComplete: { greaterThan: 43140, lessThan: 43200.5 } } }", ["03-08"]],
    [`{ max: { completedAt: { lessThan: "2026-01-01T00:00:00-08:00" } } }`, ["12-31"]],
    ["{ distinctCount: { id: { notEqualTo: 2 } } }", ["12-31", "01-01"]],
    [
      `{ or: [{ sum: ${day}, count: { equalTo: 1 } }, { min: { timeToComplete: { equalTo: 1800 } } }] }`,
      ["01-01", "03-09"],
    ],
    ["{ count: { equalTo: null }, sum: null, or: [] }", ["12-31", "01-01", "03-08", "03-09"]],
  ])("%s", async (having, days) => {
    const found = await groups(ada, `${by("DAY")}, having: ${having}`, "keys");
    expect(found.map(({ keys }) => keys[0].slice(5))).toEqual(days);
  });

  test("as in the example, and from a variable", async () => {
    const { tasks } = await ada.run(example("SlowTasks"));
    expect(tasks.groupedAggregates).toEqual([{ keys: ["timed"], count: 6 }]);
    const { stays } = await ada.run(
      `query ($having: StayHavingInput) { stays {
        groupedAggregates(groupBy: ENDED_ON_TRUNCATED_TO_MONTH, having: $having) { keys } } }`,
      { having: { min: { startedOn: { lessThan: "2026-01-01" } } } },
    );
    expect(stays.groupedAggregates).toEqual([{ keys: ["2026-01-01"] }]);
  });
});

describe("limits", () => {
  const walks = (args) => `{ walks(first: 1, filter: { id: { ${args} } }) {
    groupedAggregates(groupBy: DAY_TRUNCATED_TO_DAY) { count } } }`;

  test("2,000 groups are all given, and one more is an error", async () => {
    expect((await ada.run(walks("lessThan: 2001"))).walks.groupedAggregates).toHaveLength(2000);
    expect((await ada.send(walks("lessThan: 2002"))).errors).toMatchObject([
      { message: expect.stringContaining("2000 groups"), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
  });

  test("periods count towards a query's cost, whatever the page", async () => {
    const query = `query ($by: [TaskGroupBy!]!) { people { nodes { tasks(first: 1) {
      groupedAggregates(groupBy: $by) { keys count } } } } }`;
    expect(await ada.errorCode(query, { by: ["REF"] })).toBeUndefined();
    const { errors } = await ada.send(query, { by: ["REF", "OPENED_AT_TRUNCATED_TO_DAY"] });
    expect(errors[0].message).toContain("cost");
  });
});

describe("access", () => {
  const sums = async (client, ref?) =>
    (await groups(client, "groupBy: REF", "sum { timeToComplete { seconds } }", ref)).map(
      ({ sum }) => sum.timeToComplete.seconds,
    );

  test("a guest adds up their own rows, staff their provider's, and a stranger none", async () => {
    const found = await Promise.all([gia, gus, carl, sam, anonymous].map((who) => sums(who)));
    expect(found).toEqual([[129_540], [88_200], [217_740], [60], []]);
    expect((await gia.run(example("StayLengths"))).stays.aggregates.sum.nights).toBe("3");
  });

  test("someone whom a blind review hides is in no figure, and `having` cannot find them", async () => {
    const probe = (client) =>
      groups(client, `${by("YEAR")}, having: { count: { equalTo: 1 } }`, "keys", "veiled");
    expect([await sums(ada, "veiled"), await sums(carl, "veiled")]).toEqual([[120], []]);
    expect([await probe(ada), await probe(carl)]).toEqual([[{ keys: ["2024-01-01"] }], []]);
  });

  test("the minutes of contacts are for staff, without those of someone hidden", async () => {
    async function minutes(client) {
      const { notes } = await client.run(`{ notes { groupedAggregates(
        groupBy: [CHANNEL, REACHED, OCCURRED_AT_TRUNCATED_TO_YEAR]) { key { reached } sum { minutes } } } }`);
      return notes.groupedAggregates.map(({ key, sum }) => `${key.reached} ${sum.minutes}`).join();
    }
    // 20 + 25 in 2025. In 2026, 5 and Zelda's 100.
    expect(await Promise.all([ada, carl, gia, sam].map(minutes))).toEqual([
      "true 45,true 105",
      "true 45,true 5",
      "",
      "",
    ]);
  });

  test.each([
    ["WalkSumAggregates", "length steps"],
    ["WalkMaxAggregates", "day length steps"],
    ["WalkHavingExtremes", "day length steps"],
    ["WalkGroupKey", "day"],
    ["TaskSumAggregates", "timeToComplete"],
    ["ReviewSumAggregates", ""],
    ["FormSumAggregates", ""],
  ])("%s has no label, hidden column or column that is not granted", async (name, expected) => {
    const { __type: type } = await ada.run(
      `{ __type(name: "${name}") { fields { name } inputFields { name } } }`,
    );
    const names = (type?.fields ?? type?.inputFields ?? []).map((field) => field.name);
    expect(names.sort().join(" ")).toBe(expected);
  });
});

test("an extension's table has aggregates, under its own row security", async () => {
  await gia.mutate("addPet", { name: "Rex", vaccinatedUntil: "2030-12-31", weightKg: "20.5" });
  await gus.mutate("addPet", { name: "Tom", vaccinatedUntil: "2030-01-01", weightKg: "4.25" });
  await gus.mutate("addPet", { name: "Bun", weightKg: "2" });
  const weights = async (client) =>
    (await client.run(example("PetWeights"))).pets.groupedAggregates.map(
      ({ keys, sum }) => `${keys[0]} ${sum.weightKg}`,
    );
  expect(await weights(ada)).toEqual(["2030-01-01 24.75", " 2"]);
  expect([await weights(gia), await weights(sam)]).toEqual([["2030-01-01 20.5"], []]);
  // 2,001 × 90 minutes is 125 days and 90 minutes.
  const { walks } = await ada.run("{ walks { aggregates { sum { length { iso } } } } }");
  expect(walks.aggregates.sum.length.iso).toBe("P125DT1H30M");
});

test("every example of the page was run", () => expect([...unused]).toEqual([]));
