create function app_public.mark_notifications_read(ids uuid[] default null) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_count integer;
begin
  update app_public.notifications n set read_at = now()
  where n.person_id = v_caller.id and n.read_at is null and (ids is null or n.id = any (ids));
  get diagnostics v_count = row_count;
  return v_count;
end;
$$;

comment on function app_public.mark_notifications_read is
$$@resultFieldName count
@param ids Which of the caller's notifications. All of them by default.
Marks notifications read, and returns how many were unread.$$;
grant execute on function app_public.mark_notifications_read to hosthome_api;
