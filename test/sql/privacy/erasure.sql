select test.cast(jsonb_set(test.matching_program(), '{forms, 1, sections, 0, fields}',
  test.matching_program() #> '{forms, 1, sections, 0, fields}' || '[{"ref": "scan", "type": "file", "title": "Scan"}]'));
select test.add_person('zelda', 'guest', 'cora');
select test.ready('zelda', 'guest', jsonb_build_object('smoke', false, 'scan', test.upload('zelda', 'zelda.pdf')));
select test.ready('hana', 'host'), test.reach('zelda', 'hana', 'accepted'), test.become('zelda');
select app_public.cancel_match(test.match('zelda'), 'Zelda has doubts');
select test.reach('zelda', 'hana', 'staying'), test.become_owner();
select app_private.finish_agreement_pdf(id, '%PDF-1.7 Zelda') from app_public.agreement_signatures;
select test.become('cora');
select app_public.edit_note((app_public.add_note(test.id('zelda'), 'Zelda called')).id, 'Zelda wrote');
select app_public.record_check(test.main_task('zelda', 'vetting'), 'passed', evidence => 'Zelda''s ID', file_ids => array[test.upload('cora', 'zelda-id.pdf')]);
select test.become('ada');

select test.fails($$select app_public.erase_person(test.id('zelda'), 'gia@example.org')$$, 'INVALID_INPUT', 'erasing is confirmed by address');
select test.fails($$select app_public.erase_person(test.id('zelda'), 'zelda@example.org')$$, 'CONFLICT', 'a stay is ended first');
select app_public.end_stay(test.match('zelda'), 'other', 'unknown', remark => 'Zelda left'), test.list_cases(), test.become_owner();

-- The tables, of all there are, that hold the pattern.
create function pg_temp.holding(pattern text) returns setof text language plpgsql as $$
declare
  v_table regclass;
begin
  for v_table in select oid from pg_class where relkind = 'r' and relnamespace::regnamespace::text ~ '^(app_|graphile_worker)' loop
    return query execute format('select %L::text from %s t where t::text ~* $1 limit 1', v_table, v_table) using pattern;
  end loop;
end;
$$;
select set_config('test.traces', concat_ws('|', 'zelda', test.id('zelda'), encode('Zelda', 'hex'), test.response('zelda'), (
  select string_agg(id::text, '|') from app_public.deliveries where test.id('zelda') in (person_id, about_id))), true);
select cmp_ok((select count(*)::int from pg_temp.holding(current_setting('test.traces'))), '>', 20, 'a person is in many tables');

select test.become('ada');
select app_public.erase_person(test.id('zelda'), ' Zelda@example.org'), test.list_cases();
select is_empty($$select from app_public.people where status = 'erased' union all select from app_public.cases where name = 'Erased'$$,
  'the stand-in is in no list');
select test.become_owner();
select is_empty($$select * from pg_temp.holding(current_setting('test.traces'))$$, 'and afterwards in none, nor in a queued job');
select is(test.statuses('hana'), 'complete complete start/other_party locked locked', 'the other side goes on as before');

select test.become('ada');
select test.fails($$select app_public.erase_person(test.id('carl'), 'carl@example.org')$$, 'CONFLICT', 'staff are deactivated first');
select app_public.assign_coordinator(array[test.id('gus')], test.id(h)) from unnest('{carl, cora}'::text[]) h;
select app_public.deactivate_person(test.id('carl'));
select app_public.erase_person(test.id('carl'), 'carl@example.org'), test.become_owner();
select is_empty($$select * from pg_temp.holding('carl')$$, 'and then lose their name');
