select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host'), test.become('gia');
select app_public.update_profile('Hélène O''Quill', '(202) 555-0142'), test.reach('gia', 'hana', 'staying');
select test.become('gia'), app_public.raise_concern(test.match('gia'), 'I am helene, and he shouts. Ring 202.555.0142 or GIA@example.org');
select test.become('hana'), app_public.raise_concern(test.match('gia'), 'Hélène''s friends stay late');
select test.become('cora'), app_public.end_stay(test.match('gia'), 'safety', 'shelter', remark => 'He locked Hélène Quill out');

select test.become_owner();
create function pg_temp.past_retention() returns text[] language sql security definer as $$
  select test.list_cases();
  select array(select t.handle from app_private.people_past_retention(now() + interval '1 year') p (id) join test.people t using (id)
    where t.handle in ('gia', 'hana') order by 1);
$$;
grant execute on function pg_temp.past_retention to hosthome_api;
select test.become('ada'), app_public.set_retention(6);
select test.fails(format($$select app_public.erase_person(test.id(%1$L), %1$L || '@example.org')$$, p), 'CONFLICT', 'an open concern keeps ' || p)
from unnest('{gia, hana}'::text[]) p;
select is(pg_temp.past_retention(), '{}', 'from retention too');
select test.fails($$select app_public.lift_safety_pause(test.home('hana'), 'Fine now')$$, 'CONFLICT', 'and keeps the safety pause');

select app_public.resolve_concern(c.id, 'Spoke to Quill') from app_public.concerns c;
select app_public.lift_safety_pause(test.home('hana'), 'Hélène agrees it was once'), app_public.update_home(test.home('hana'), paused => true);
select is(pg_temp.past_retention(), '{gia, hana}', 'once all is resolved, neither is kept');
select app_public.set_legal_hold(test.id('hana'), true, 'Case 12');
select is(pg_temp.past_retention(), '{}', 'a legal hold keeps the person, and whoever shares their agreement');
select test.fails($$select app_public.erase_person(test.id('gia'), 'gia@example.org')$$, 'CONFLICT', 'by hand too');
select test.fails($$select app_public.edit_safety_record((select id from app_public.safety_records where kind = 'safety_exit'), 'Nothing')$$,
  'CONFLICT', 'and keeps their record as it is');
select is(array(select jsonb_object_keys(app_public.download_person_data(test.id('hana')))
  intersect select unnest('{alerts, safety_records, legal_holds, homes}'::text[])), '{homes}', 'a download for the host tells of none of this');
select app_public.set_legal_hold(test.id('hana'), false, 'Closed');

select app_public.edit_safety_record(r.id, 'He locked Hélène out at night') from app_public.safety_records r where kind = 'safety_exit';
create temp view expected (kind, text, resolution) as values
  ('guest_concern', 'I am [guest], and he shouts. Ring [guest] or [guest]', 'Spoke to [guest]'),
  ('host_concern', '[guest]''s friends stay late', 'Spoke to [guest]'),
  ('safety_exit', 'He locked [guest] out at night', '[guest] agrees it was once'), ('pause_lifted', '[guest] agrees it was once', null);
select set_eq($$select r.kind::text, r.text, r.resolution from app_public.people p, app_public.people_records_after_erasure(p) r
  where p.id = test.id('gia')$$, 'table expected', 'an admin sees, and can edit, what will remain');
select test.become_owner();
select app_private.erase_if_past_retention(test.id('gia'), now() + interval '1 year'), test.become('ada');
select set_eq('select kind::text, text, resolution from app_public.safety_records where guest_id is null', 'table expected',
  'and that stays on the host''s record');
select test.become_owner();
select is_empty($$
  select t from (select r::text from app_public.safety_records r union all select a::text from app_public.alerts a
    union all select c::text from app_public.concerns c union all select e::text from app_public.events e) r (t)
  where t ~* 'h.l.ne|quill'$$, 'with the name nowhere');
