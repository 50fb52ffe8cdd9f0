select test.cast();
create function pg_temp.form(ref text) returns jsonb language sql as $$
  select jsonb_build_object('code', 'pets', 'title', 'Pets', 'sections', jsonb_build_array(jsonb_build_object(
    'ref', 'home', 'fields', jsonb_build_array(jsonb_build_object('ref', ref, 'type', 'yes_no', 'title', 'Any?')))));
$$;
grant execute on function pg_temp.form to public;

select test.become('sam');
select app_public.publish_form(pg_temp.form('fish'));
select test.become('ada');
select app_public.publish_form(pg_temp.form('cats'));
select app_public.publish_form(pg_temp.form('dogs'));

select is(app_public.published_refs('pets'), '{cats, dogs, home}',
  'the ref of a question that a later version dropped stays taken, in that provider alone');
select is(app_public.published_refs('new'), '{}', 'a form that was never published has none');
