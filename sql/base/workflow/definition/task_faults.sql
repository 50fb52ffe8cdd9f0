create function app_private.task_faults(provider_id uuid, task jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.shape_faults(task, place,
    '{"ref": "string!", "kind": "string!", "title": "text!", "description": "text",
      "linkText": "text", "linkUrl": "string", "if": "any"}'
    || coalesce((select k.keys from app_private.task_kinds k where k.kind::text = task ->> 'kind'), '{}'))
  union all
  select place || '.kind', format('The kind must be one of: %s.', string_agg(k.kind::text, ', ' order by k.kind))
  from app_private.task_kinds k
  having not bool_or(k.kind::text = task ->> 'kind')
  union all
  -- Clients put it in a link, where another scheme could run code.
  select place || '.linkUrl', 'A link starts with https://, http:// or a single /.'
  where task ->> 'linkUrl' !~ '^(https?://[^[:space:]]+|/([^/\\[:space:]][^[:space:]]*)?)$'
  union all
  select * from app_private.task_kind_faults(provider_id, task, place);
$$;
