insert into app_private.answer_figures
select p.id, 'intake', 'origin', 'housed', '2020-01-01', '2020-12-31', '{"$total": 10}' from app_public.providers p;
insert into app_private.counted_sets (provider_id, field, level, is_equity, members)
select p.id, 'origin', 'person', false, '[]' from app_public.providers p;
