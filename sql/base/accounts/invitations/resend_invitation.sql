create function app_public.resend_invitation(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  perform app_private.require_clear(app_private.account_obstacle(v_person, 'resend_invitation'));
  -- Within a minute it is a retry or a double click, and must not kill the link just sent.
  if not exists (
    select from app_private.open_invitation(person_id) i where i.created_at > now() - interval '1 minute'
  ) then
    perform app_private.issue_invitation(v_person);
  end if;
  return v_person;
end;
$$;

comment on function app_public.resend_invitation is
$$@resultFieldName person
Mails a new invitation; the earlier link stops working. Does nothing within a minute of the last one.$$;
grant execute on function app_public.resend_invitation to hosthome_api;
