select test.cast(test.program_asking($$[
  {"ref": "note", "type": "statement", "title": "Hello"},
  {"ref": "select", "type": "short_text", "title": "A keyword"},
  {"ref": "start date", "type": "date", "title": "Start"},
  {"ref": "Start-Date", "type": "money", "title": "Clashes once folded"},
  {"ref": "person_id", "type": "yes_no", "title": "Clashes with a fixed column"},
  {"ref": "\"; drop table x; -- 'é' %s", "type": "choice", "multiple": true, "title": "Odd",
   "choices": [{"value": "a", "label": "A"}, {"value": "b", "label": "B"}]},
  {"ref": "a_very_long_ref_that_goes_on_and_on_well_past_the_sixty_three_bytes_one", "type": "number", "title": "Long"},
  {"ref": "a_very_long_ref_that_goes_on_and_on_well_past_the_sixty_three_bytes_two", "type": "number", "title": "Long"},
  {"ref": "pets", "type": "repeat", "title": "Pets", "fields": [{"ref": "kind", "type": "short_text", "title": "Kind"}]}]$$));
select test.submit('gia', answers => $${"select": "02134", "start date": "11/22/2005", "Start-Date": "$1,200.50", "person_id": false,
  "\"; drop table x; -- 'é' %s": ["a", "b"], "pets": [{"kind": "Cat"}, {"kind": "Dog"}]}$$);
select test.become('gus');
select app_public.save_form_response(test.task('gus'), '{"select": "A draft"}');
select is_empty('select from reporting.north__intake__v1', 'a draft has no row');

select test.become('cora');
select results_eq(
  format('select person_id, %s from reporting.north__intake__v1', (
    select string_agg(quote_ident(column_name), ', ' order by position) from app_public.reporting_columns
    where view_name = 'north__intake__v1')),
  $$values (test.id('gia'), '02134', date '2005-11-22', 1200.5, false, '{a, b}'::text[], null::numeric, null::numeric, 2)$$,
  'a submission is a row, with a typed column per field');
select results_eq('select row_index, kind from reporting.north__intake__v1__pets order by 1', $$values (0, 'Cat'), (1, 'Dog')$$,
  'a repeat has a child view');
select matches((select column_name from app_public.reporting_columns where ref = 'start date'), '^start_date_[0-9a-f]{8}$',
  'an odd ref gets a readable name');

select test.become('ada');
select app_public.publish_form((select definition #- '{sections, 0, fields, 2}' from app_public.forms where code = 'intake'));
select is((select count(distinct column_name)::int from app_public.reporting_columns where ref = 'Start-Date'), 1,
  'a column keeps its name when the field it clashed with is gone');
select app_public.publish_form(test.program() #> '{forms, 1}' || jsonb_build_object('code', code)) from unnest(array['a-b', 'a_b', repeat('c', 60)]) code;
select is((select count(distinct view_name)::int from app_public.reporting_columns where ref = 'remark'), 4, 'clashing codes get their own views');
