import { appSchemas, column, useWorld } from "./catalog.ts";

const { after } = useWorld();

/** The ways to sign in, the consents tied to them, what is worked out again, and what only staff have. */
const leftBehind = [
  "app_private.account_links",
  "app_private.drafts",
  "app_private.erased_milestones", // Only the erased have them, who cannot be merged.
  "app_private.passwords",
  "app_private.person_keys",
  "app_private.phone_codes",
  "app_private.second_factors",
  "app_private.sessions",
  "app_private.signing_grants",
  "app_private.sms_consents",
  "app_private.sms_stops",
  "app_private.verified_phones",
  "app_public.cases",
];

async function countRows(client) {
  const counts = {};
  for (const table of await column(
    client,
    `select oid::regclass::text from pg_class
     where relkind = 'r' and relnamespace::regnamespace::text in ${appSchemas}`,
  )) {
    [counts[table]] = await column(
      client,
      `select ((select count(*) from ${table})
         + (select count(*) from app_private.set_aside_rows where table_name = '${table}'))::integer`,
    );
  }
  return counts;
}

/** Merges each guest and host of the world into a new record, and gives the tables that lost rows. */
async function losses(client) {
  await client.query(`
    create temp table pairs as
    select p.id as other_id, p.provider_id, (app_private.add_person(
      p.provider_id, p.id || '@example.org', 'Made Up', p.role, coordinator_id => p.coordinator_id)).id as keep_id
    from app_public.people p where p.role in ('guest', 'host') and p.status not in ('unconfirmed', 'erased');
    select app_private.activate_person(keep_id) from pairs`);
  const before = await countRows(client);
  const { rows } = await client.query(
    "select *, case provider_id when test.provider() then 'ada' else 'sam' end as admin from pairs",
  );
  expect(rows.length).toBeGreaterThan(5);
  for (const { admin, keep_id, other_id } of rows) {
    await client.query("select test.become($1)", [admin]);
    await client.query(
      "select app_public.merge_people($1, $2, 'One person', (app_public.preview_merge($1, $2)).kept_sign_ins)",
      [keep_id, other_id],
    );
  }
  await client.query("select test.become_owner(); set constraints all immediate");
  const now = await countRows(client);
  // A mail whose link has ended is not sent.
  const mayShrink = [...leftBehind, "app_private.outbox"];
  return Object.keys(now).filter((name) => now[name] < before[name] && !mayShrink.includes(name));
}

test("someone has decided, for each table that a merge leaves behind, that it should", async () => {
  const query = `select distinct child::text collate "C" from app_private.keys_to('app_public.people')
    where not app_private.follows_person(child) order by 1`;
  expect(await after("", (client) => column(client, query))).toEqual(leftBehind);
});

test("everyone in the world can be merged, and no table loses a row", async () => {
  expect(await after("", losses)).toEqual([]);
});

test("a table that loses its rows is noticed", async () => {
  const change = `
    create table app_private.diaries (person_id uuid references app_public.people on delete cascade);
    insert into app_private.diaries values (test.id('gia'))`;
  expect(await after(change, losses)).toEqual(["app_private.diaries"]);
});
