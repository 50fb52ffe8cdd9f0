select test.cast();
select test.become('ada');

select results_eq($$select c.caution::text
  from (values
    (1, '[]'::jsonb),
    (2, '[{"ref": "born", "type": "date", "required": true}]'),
    (3, '[{"ref": "born", "type": "date", "bind": {"person": "birthDate"}}]'),
    (4, '[{"ref": "born", "type": "date", "required": true, "bind": {"person": "birthDate"}, "title": "New"}]')
  ) v (n, fields), unnest(app_public.compare_definitions('form',
    '{"sections": [{"ref": "s", "fields": [
      {"ref": "born", "type": "date", "required": true, "bind": {"person": "birthDate"}}]}]}',
    jsonb_set('{"sections": [{"ref": "s"}]}', '{sections, 0, fields}', v.fields))) c
  where c.ref = 'born' order by v.n$$,
  $$values ('safety'), ('safety'), ('safety'), (null)$$,
  'a date of birth that goes, is no longer recorded or may be skipped stands out, and a reworded one does not');
