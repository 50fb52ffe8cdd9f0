// A made-up year behind the cast, so that the reports have something to show. Playing it all would take
// half a minute, and would queue its mail and PDFs, so its rows are copied and no trigger sees them.
import type pg from "pg";
import { copyStory } from "./copy.ts";
import type { Takes } from "./rehearsal.ts";
import { planYear } from "./year.ts";

/** Each is given the ids of the copied people. */
const mending = [
  // A signature covers its signer, its time and the answers, which all differ in a copy.
  `update app_public.signatures s set content_hash = app_private.signed_content_hash(
     jsonb_populate_record(r, jsonb_build_object('answers', app_private.whole_answers(r))), s, p.digest)
   from app_public.form_responses r join app_private.form_plans p on p.form_id = r.form_id
   where r.id = s.response_id and r.person_id = any ($1)`,
  `update app_public.agreement_signatures s set content_hash = app_private.agreement_hash(a)
   from app_public.agreements a join app_public.matches m on m.id = a.match_id
   where a.id = s.agreement_id and m.guest_id = any ($1)`,
  `update app_public.stays s set next_check_in_on = current_date + 14
   from app_public.matches m where m.id = s.match_id and m.live and m.guest_id = any ($1)`,
  // The cast's guests choose among the cast's homes.
  "update app_public.homes set paused = true where taken = 0 and person_id = any ($1)",
];
const deriving = [
  "select app_private.refresh_match_profile(person_id) from app_private.match_profiles where person_id = any ($1)",
  `select app_private.refresh_person_keys(person_id), app_private.refresh_case(person_id, max(created_at))
   from app_public.events where person_id = any ($1) group by person_id`,
];

/** One statement, so that the tables need no order. */
async function insertAll(client: pg.ClientBase, tables: Map<string, unknown[]>): Promise<void> {
  const { rows } = await client.query(
    `select format('t%s as (insert into %s (%s) select %3$s from jsonb_populate_recordset(null::%2$s, $%1$s))',
       t.n, t.name, string_agg(quote_ident(a.attname), ', ')) as part
     from unnest($1::regclass[]) with ordinality t (name, n)
     join pg_attribute a on a.attrelid = t.name and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
     group by t.n, t.name`,
    [[...tables.keys()]],
  );
  const values = [...tables.values()].map((list) => JSON.stringify(list));
  await client.query(`with ${rows.map(({ part }) => part).join(", ")} select`, values);
}

export async function addHistory(client: pg.ClientBase, takes: Takes): Promise<void> {
  const copies = planYear().flatMap((story) => copyStory(takes, story));
  const tables = new Map<string, pg.QueryResultRow[]>(copies.map(([table]) => [table, []]));
  for (const [table, row] of copies) tables.get(table)!.push(row);
  const people = tables.get("app_public.people")!.map(({ id }) => id);
  const setTriggers = (state: string) =>
    client.query(
      [...tables.keys()].map((name) => `alter table ${name} ${state} trigger user`).join(";"),
    );

  // A table cannot be altered while its triggers wait for the commit.
  await client.query("set constraints all immediate");
  await setTriggers("disable");
  await insertAll(client, tables);
  for (const text of mending) await client.query(text, [people]);
  await setTriggers("enable");
  await client.query("set constraints all deferred");
  for (const text of deriving) await client.query(text, [people]);
  await client.query("select app_private.close_equity_periods()");
  await client.query("select app_private.close_answer_periods()");
}
