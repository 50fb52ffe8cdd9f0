select test.cast();
select test.become('ada');

create function pg_temp.part(key text) returns app_public.program_part language sql as $$
  select * from unnest(app_public.program_parts()) p where p.key = $1
$$;
select (pg_temp.part('intake')).revision as first, (pg_temp.part('intake')).definition as published into temp start;

select is((app_public.save_draft('form', 'intake', published, first)).has_draft, false, 'saving what is in use makes no draft') from start;
select is((app_public.save_draft('form', 'intake', published || '{"title": "Mine", "odd": 1}', first)).title, 'Mine', 'a draft is kept, faults and all') from start;
select is((app_public.check_draft('form', 'intake'))[1].path, 'odd', 'and its faults are listed');
select is((pg_temp.part('intake')).published, published, 'what is in use stays') from start;
select lives_ok($$select app_public.save_draft('form', 'intake', published || '{"title": "Mine", "odd": 1}', first) from start$$, 'a retry is harmless');
select test.fails($$select app_public.save_draft('form', 'intake', published || '{"title": "Theirs"}', first) from start$$, 'CONFLICT', 'a colleague who opened it earlier does not overwrite it');
select test.fails($$select app_public.discard_draft('form', 'intake', first) from start$$, 'CONFLICT', 'nor discard it');
select test.fails($$select app_public.save_draft('form', 'survey', '{"code": "survey"}')$$, 'CONFLICT', 'a new form does not replace one of the same code');
select test.fails($$select app_public.save_draft('form', 'new', '{"code": "other"}')$$, 'INVALID_INPUT', 'a draft keeps its code');
select test.fails($$select app_public.save_draft('workflow', 'admin', '{"role": "admin"}')$$, 'INVALID_INPUT', 'a workflow is for guests or hosts');

select is((pg_temp.part('intake')).is_behind, false, 'a draft begun on the version in use is not behind');
select app_public.publish_form(published || '{"title": "Uploaded"}') from start;
select is((pg_temp.part('intake')).is_behind, true, 'but is once another is published');
select app_public.discard_draft('form', 'intake', (pg_temp.part('intake')).revision);
select is((pg_temp.part('intake')).title, 'Uploaded', 'discarding leaves what is in use');

select app_public.save_draft('form', 'new', '{"code": "new"}');
select results_eq($$select version, has_draft, is_behind from pg_temp.part('new')$$, $$values (null::integer, true, false)$$, 'a new form is only a draft');
select test.become('sam');
select is((pg_temp.part('new')).key, null, 'which another provider does not see');
