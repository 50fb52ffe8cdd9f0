create function app_public.workflow_vocabulary() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform app_private.require_admin();
  return jsonb_build_object(
    'tasks', (select jsonb_object_agg(k.kind, k.keys) from app_private.task_kinds k),
    'actions', (select jsonb_object_agg(k.action, k.keys) from app_private.action_kinds k),
    'triggers', (
      select jsonb_object_agg(k.trigger, jsonb_build_object(
        'hasTask', k.has_task, 'taskKind', k.task_kind, 'keys', k.keys,
        'placeholders', app_private.trigger_placeholders(k.trigger)))
      from app_private.trigger_kinds k),
    'facts', (
      select jsonb_object_agg(f.name, f.field || jsonb_build_object('triggers', f.triggers))
      from app_private.fact_kinds f));
end;
$$;

comment on function app_public.workflow_vocabulary is
$$@notNull
What workflows are made of: the keys of each kind of `tasks` and `actions`, what each of the `triggers` takes, and the
`facts` that a rule's condition can read. For admins.$$;
grant execute on function app_public.workflow_vocabulary to hosthome_api;
