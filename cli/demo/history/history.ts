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
  // The rehearsal plays no follow-up, so these have their outcome and no form. Those still open wait for staff.
  `update app_public.exit_follow_ups f set (status, lives_in) = (
     select s.status, case when s.status <> 'answered' then null when d.luck % 5 = 0 then 'other'
       when x.destination in ('unknown', 'institution') then 'family_or_friends' else x.destination end
     from (select (case
       when exists (select from app_public.matches n join app_public.stays t on t.match_id = n.id
         where n.guest_id = m.guest_id and t.started_on between y.ended_on and f.closes_on) then 'cancelled'
       when d.luck % 100 < 85 - f.after_days / 6 then 'answered'
       when f.closes_on > current_date then 'open' else 'lapsed' end)::app_public.exit_follow_up_status) s (status))
   from app_public.stays y join app_public.stay_exits x on x.stay_id = y.id
   join app_public.matches m on m.id = y.match_id join app_public.people g on g.id = m.guest_id,
     app_public.exit_follow_ups o, abs(hashtext(g.name || o.after_days)) d (luck)
   where y.id = f.stay_id and o.id = f.id and f.due_on <= current_date and g.id = any ($1)`,
  // The cast's guests choose among the cast's homes.
  "update app_public.homes set paused = true where taken = 0 and person_id = any ($1)",
];
const deriving = [
  // About every ten days of each stay, counted back from its end.
  `insert into app_public.notes
     (provider_id, person_id, author_id, text, kind, channel, reached, minutes, occurred_at, created_at, updated_at)
   select g.provider_id, g.id, g.coordinator_id, 'A made-up contact.',
     ('{catch_up, catch_up, catch_up, planning, planning, practical_help, conflict}'::app_public.contact_kind[])[1 + luck % 7],
     ('{in_person, phone, phone, text, video}'::app_public.contact_medium[])[1 + luck % 5],
     reached, case when reached then 10 + luck % 11 * 5 else 2 end, at, at, at
   from app_public.stays s join app_public.matches m on m.id = s.match_id join app_public.people g on g.id = m.guest_id,
     generate_series(2, coalesce(s.ended_on, current_date) - s.started_on, 10) back,
     abs(hashtext(g.name || back)) luck, cast(back = 2 or luck % 6 > 0 as boolean) reached,
     cast(coalesce(s.ended_on, current_date) - back + time '19:00' as timestamptz) at
   where g.id = any ($1)`,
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
