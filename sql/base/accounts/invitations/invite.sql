-- Whether a name that was typed can be this person's. A family shares its last name, so the first one decides.
create function app_private.goes_by(person app_public.people, name text) returns boolean
language sql stable as $$
  select exists (
    select from (
      select person.name
      union all select d.preferred_name from app_public.personal_details d where d.person_id = person.id
    ) n (name), app_hidden.search_words(n.name) known, app_hidden.search_words(goes_by.name) typed
    where n.name is not null and (split_part(known, ' ', 1) = split_part(typed, ' ', 1)
      or replace(known, ' ', '') = replace(typed, ' ', '')));
$$;

create function app_public.invite(email text, name text, role app_public.role, language text default null)
returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people;
begin
  perform app_private.require_manager(v_caller, role);
  v_person := app_private.add_person(
    v_caller.provider_id, email, name, role, language,
    coordinator_id => case when not app_hidden.is_staff(role) then v_caller.id end);

  if app_private.is_veiled(v_caller, v_person.id) then
    perform app_hidden.fail('CONFLICT', 'Someone with this address has already joined.');
  elsif v_person.role <> role then
    perform app_hidden.fail('CONFLICT', format('This address belongs to someone with the role %s.', v_person.role));
  elsif not app_private.goes_by(v_person, name) then
    perform app_private.refuse_shared_email();
  elsif v_person.status = 'deactivated' then
    perform app_hidden.fail('CONFLICT', 'This address belongs to a deactivated person. Reactivate them instead.');
  elsif app_private.ended_as(v_person.id) = 'declined' then
    perform app_hidden.fail('CONFLICT',
      'This person was declined. Read why on their page, and enroll them again there if they should apply anew.');
  elsif app_private.ended_as(v_person.id) = 'withdrawn' then
    perform app_hidden.fail('CONFLICT', 'This person withdrew. To start a new application, enroll them on their page.');
  elsif (v_person.status = 'pending' or not (app_hidden.is_staff(role) or app_private.has_sign_in(v_person.id)))
    and not exists (select from app_private.open_invitation(v_person.id))
  then
    perform app_private.issue_invitation(v_person);
  end if;
  return v_person;
end;
$$;

comment on function app_public.invite is
$$@resultFieldName person
@param email Where the invitation goes.
@param name The person's name.
@param role Their role. Only an admin invites staff.
@param language Their language, such as `es`. The provider's by default.
Adds a person and mails them an invitation, good once and for 14 days. The inviter becomes the coordinator of a guest or
host. Repeating it adds and sends nothing while the invitation is open. It also invites someone who was added with this
address and has no sign-in. An address that belongs to someone with another first name, or to someone who was declined
or withdrew, is a CONFLICT that says what to do.$$;
grant execute on function app_public.invite to hosthome_api;
