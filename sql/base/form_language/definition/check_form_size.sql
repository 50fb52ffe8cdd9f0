create function app_private.check_form_size(definition jsonb) returns void
language sql stable as $$
  select app_private.check_form_limit(
    jsonb_array_length(jsonb_path_query_array(definition, l.items)), l.maximum, l.message, '')
  from (values
    ('$.sections[*]'::jsonpath, 1000, 'A form may have at most %s sections.'),
    ('$.rules[*]', 1000, 'A form may have at most %s rules.'),
    ('$.alerts[*]', 50, 'A form may have at most %s alerts.')
  ) l (items, maximum, message);

  select app_private.check_form_limit(
    count(*) filter (where n.level <> 'section'), 1000, 'A form may have at most %s fields.', '')
  from app_private.form_nodes(definition) n;

  select app_private.check_form_limit(count(*), 2000, 'A form may have at most %s jumps.', '')
  from app_private.form_nodes(definition) n, app_private.json_items(n.node -> 'jumps');

  select app_private.check_form_limit(
    count(distinct n.node -> 'pattern'), 30, 'A form may have at most %s different patterns.', '')
  from app_private.form_nodes(definition) n;

  select app_hidden.fail('LIMIT_EXCEEDED', 'A text may have at most 250 accents or marks in a row.')
  where app_private.has_piled_marks(definition::text);
$$;

comment on function app_private.check_form_size is 'Raises LIMIT_EXCEEDED for a definition too large to check quickly.';
