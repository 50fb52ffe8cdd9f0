// Runs over every report that the catalog holds, so a new one is covered without a line here.
import { as, column, useWorld } from "./catalog.ts";
import { sampleOptions } from "./expectations/reports.ts";
import { anyAdmin, anyStaff, personas } from "./personas.ts";

const { after } = useWorld();

const FIGURES = ["count", "number", "share", "days", "hours", "money"];

// The world's stays begin today, and would have no nights to count.
const history = `
  update app_public.stays set started_on = started_on - 400, ended_on = ended_on - 200`;

const addReport = (rows) => `
  create function app_private.oops_report_layout(options jsonb) returns jsonb language sql as $$ select '{
    "title": "Oops", "columns": [{"key": "n", "unit": "count", "label": "N"}]}'::jsonb $$;
  create function app_private.oops_report_rows(range app_public.report_range, options jsonb)
  returns setof jsonb language sql as $$ select to_jsonb(r) from (${rows}) r $$`;

async function reports(client) {
  const { rows } = await client.query(
    "select name, app_private.report_layout(name) as layout from app_private.report_names() name order by 1",
  );
  return rows.map(({ name, layout }) => {
    const options = JSON.stringify(sampleOptions, layout.requires);
    return {
      name,
      who: layout.role === "admin" ? anyAdmin : anyStaff,
      table: ["select to_jsonb(app_public.report_table($1, null, $2))", [name, options]],
      file: [
        "select app_hidden.export_report($1, 'xlsx', $2)",
        [name, { options, groupBy: "year" }],
      ],
    };
  });
}

const run = (client, handle, [text, values]) =>
  as(client, handle, async () => (await column(client, text, values))[0]);

test("just the right personas can list, run and download each report", () =>
  after(history, async (client) => {
    const all = await reports(client);
    expect(all.length).toBeGreaterThanOrEqual(7);
    for (const { name, who, table, file } of all) {
      const listed = ["select $1 in (select name from unnest(app_public.reports()))", [name]];
      for (const [persona, handle] of Object.entries(personas)) {
        const refusal = /^(Sign in first|Only (staff|an admin) can do this)\.$/;
        const outcome = expect.stringMatching(who.includes(persona) ? /^OK$/ : refusal);
        for (const call of [table, file]) {
          const { error } = await run(client, handle, call as any);
          expect([name, persona, error?.message ?? "OK"]).toEqual([name, persona, outcome]);
        }
        const isListed = (await run(client, handle, listed as any)) === true;
        expect([name, persona, isListed]).toEqual([name, persona, who.includes(persona)]);
      }
    }
  }));

test("a read-only token downloads each report, and the history names the token", () =>
  after(
    `select test.become('ada');
     select test.keep_token('reader', app_public.create_api_token('Reader', 'read_only'));
     select test.become_owner()`,
    async (client) => {
      const all = await reports(client);
      await client.query("select test.become('reader')");
      for (const { file } of all) await client.query(...file);
      const logged = `select details ->> 'report' from app_public.events
        where kind = 'export_started' and api_token_name = 'Reader'`;
      expect((await column(client, logged)).sort()).toEqual(all.map(({ name }) => name).sort());
    },
  ));

/** Hides every guest and host of the reader's own provider, as a blind review hides one. */
const veilAll = `
  create or replace function app_hidden.veiled_people() returns setof uuid language sql stable security definer as $$
    select id from app_public.people where provider_id = app_hidden.staff_provider_id() and role in ('guest', 'host') $$`;

/** The reports that give the reader a figure, or name a guest or host, in a table or a file. */
async function telling(client, handle) {
  const [people] = await column(
    client,
    `select string_agg(concat_ws('|', id, email, '"' || name || '"'), '|') from app_public.people
     where role in ('guest', 'host')`,
  );
  const found = [];
  for (const { name, table, file } of await reports(client)) {
    const [shown, sent] = [await run(client, handle, table), await run(client, handle, file)];
    if (shown.error ?? sent.error) throw shown.error ?? sent.error;
    const figures = shown.columns.filter(({ unit }) => FIGURES.includes(unit));
    const hasFigure = shown.rows.some((row) => figures.some(({ key }) => row[key]));
    const text = JSON.stringify([shown, sent]);
    if (hasFigure || people.split("|").some((trace) => text.includes(trace))) found.push(name);
  }
  return found;
}

// With the reader's own people all hidden, whatever is left is of someone hidden, or of the other provider.
test.each(["ada", "sam"])("%s learns nothing of hidden people or of another provider", (handle) =>
  after(`${history}; ${veilAll}`, async (client) => {
    expect(await telling(client, handle)).toEqual([]);
  }),
);

test("there is something to learn when nobody is hidden", () =>
  after(history, async (client) => {
    expect(await telling(client, "ada")).toEqual(
      expect.arrayContaining(["caseload", "funnel", "matches", "nights", "task_times"]),
    );
  }));

test.each([
  "select count(*) as n from app_public.matches where provider_id <> app_hidden.staff_provider_id()",
  "select 0 as n, name from app_public.people where provider_id = app_hidden.staff_provider_id()",
])("a report that forgets whom it may count is noticed: %s", (rows) =>
  after(`${veilAll}; ${addReport(rows)}`, async (client) => {
    expect(await telling(client, "sam")).toContain("oops");
  }),
);
