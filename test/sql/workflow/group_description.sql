select test.cast(jsonb_set(test.program(), '{workflows, 0, groups, 0, description}', '{"en": "First steps", "es": "Primeros pasos"}'));
update app_public.people set language = 'es' where id = test.id('gia');

select test.become('gia');
select is(array(select app_public.task_groups_description(g) from app_public.task_groups g order by g.position),
  array['Primeros pasos', null], 'a group may have a description, which is in the caller''s language');
