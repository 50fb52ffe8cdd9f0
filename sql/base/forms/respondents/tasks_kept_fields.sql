create function app_public.tasks_kept_fields(task app_public.tasks) returns text[]
language sql stable security definer set search_path = '' as $$
  select app_private.kept_from(d, app_hidden.caller_id()) from app_private.assisted_draft(task.id) d;
$$;

comment on function app_public.tasks_kept_fields is
$$@applyToType FormTask
@notNull
The fields of `assistedDraft` that have an answer which the caller can replace but not read: social security numbers
and answers for reports only that they did not type into this draft.$$;
grant execute on function app_public.tasks_kept_fields to hosthome_api;
