import { appSchemas, as, column, relations, useWorld } from "./catalog.ts";
import { CLOSED, participants, personas } from "./personas.ts";

const { after } = useWorld();

function condition(expectation, persona) {
  if (persona === "anonymous") return expectation.anonymous ?? "false";
  if (participants.includes(persona)) return expectation.participant ?? "false";
  return (/admin$/i.test(persona) && expectation.admin) || expectation.staff || "false";
}

/** Where what the personas can read of a relation differs from its expectation. */
async function breaches(client, name, expectation) {
  const select = async (text) => column(client, text, [name]);
  const columns = "select quote_ident(attname) from pg_attribute where attrelid = $1::regclass";
  const readable = await select(
    `${columns} and attnum > 0 and has_column_privilege('hosthome_api', attrelid, attnum, 'select')`,
  );
  if (expectation === CLOSED) return readable.length ? ["it can be read"] : [];

  const rows = `select row(${readable.map((name) => `r.${name}`)})::text from ${name} r`;
  const isTenant = (await select(columns)).includes("provider_id");
  const found = (expectation.secret ?? []).filter((name) => readable.includes(name));
  const providers = `select distinct ${isTenant ? "provider_id" : "1"} from ${name}`;
  if ((await column(client, providers)).length < (isTenant ? 2 : 1)) {
    found.push("the world needs rows here, in both providers");
  }
  for (const [persona, handle] of Object.entries(personas)) {
    const tenant = "r.provider_id = (select provider_id from app_public.people where id = ME)";
    const where = `(${condition(expectation, persona)}) and ${isTenant ? tenant : "true"}`;
    const me = `test.id('${handle}')`;
    const expected = await column(
      client,
      `${rows} where ${where.replace(/\bME\b/g, me)} order by 1`,
    );
    const seen = await as(client, handle, () => column(client, `${rows} order by 1`));
    if (seen.error) throw seen.error;
    if (String(seen) !== String(expected)) {
      found.push(`${persona} reads ${seen.length} rows, not the expected ${expected.length}`);
    }
  }
  return found;
}

// Publishing a form makes these, so they share one expectation.
const flatViews = "select distinct 'reporting.' || view_name from app_public.reporting_columns";

const catalog = (client) =>
  column(
    client,
    `select n.nspname || '.' || c.relname from pg_class c join pg_namespace n on n.oid = c.relnamespace
     where n.nspname in ${appSchemas} and c.relkind in ('r', 'p', 'v', 'm', 'f') except ${flatViews}`,
  );

test("a flat view shows each persona just the submissions that they can read", () =>
  after("", async (client) => {
    for (const view of await column(client, flatViews)) {
      const all = await column(client, `select response_id from ${view} order by 1`);
      for (const handle of Object.values(personas)) {
        const read = (text) => as(client, handle, () => column(client, text));
        const readable = await read("select id from app_public.form_responses");
        expect(await read(`select response_id from ${view} order by 1`)).toEqual(
          all.filter((id) => readable.includes(id)),
        );
      }
    }
    expect(await column(client, "select pet from reporting.north__intake__v1__pets")).toEqual([
      "Cat",
    ]);
  }));

test("every table and view has an expectation, and every expectation its table", async () => {
  expect((await after("", catalog)).sort()).toEqual(Object.keys(relations).sort());
});

test.each(Object.keys(relations))("each persona reads just what it should of %s", async (name) => {
  expect(await after("", (client) => breaches(client, name, relations[name]))).toEqual([]);
});

test.each([
  ["app_public.tasks", "create policy oops on app_public.tasks using (true)"],
  ["app_public.events", "alter table app_public.events disable row level security"],
  ["app_public.people", "drop policy staff on app_public.people"],
  ["app_public.signatures", "grant select on app_public.signatures to hosthome_api"],
  ["app_private.sessions", "grant select on app_private.sessions to hosthome_api"],
  [
    "app_public.form_responses",
    `create policy drafts_too on app_public.form_responses
     using (provider_id = app_hidden.staff_provider_id())`,
  ],
])("breaking access to %s on purpose is noticed", async (name, change) => {
  expect(await after(change, (client) => breaches(client, name, relations[name]))).not.toEqual([]);
});

test("a new table is noticed", async () => {
  expect(await after("create table app_hidden.fresh ()", catalog)).toContain("app_hidden.fresh");
});
