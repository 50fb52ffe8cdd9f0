-- Writes those facts that are present, as a form's bindings give them. A null clears one.
create function app_private.write_record(person_id uuid, facts jsonb) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_person app_public.people;
begin
  update app_public.people p set phone = facts ->> 'phone'
  where p.id = person_id and facts ? 'phone' and p.phone is distinct from facts ->> 'phone';
  select * into strict v_person from app_public.people p where p.id = person_id;

  if facts ?| '{preferredName, pronouns, birthDate, urgency}' then
    insert into app_public.personal_details as d (provider_id, person_id, preferred_name, pronouns, birth_date, urgency)
    values (
      v_person.provider_id, person_id, app_private.one_line(facts ->> 'preferredName'),
      app_private.one_line(facts ->> 'pronouns'), (facts ->> 'birthDate')::date,
      (select u from unnest(enum_range(null::app_public.urgency)) u where u::text = facts ->> 'urgency'))
    on conflict on constraint personal_details_person_id_provider_id_key do update set
      preferred_name = case when facts ? 'preferredName' then excluded.preferred_name else d.preferred_name end,
      pronouns = case when facts ? 'pronouns' then excluded.pronouns else d.pronouns end,
      birth_date = case when facts ? 'birthDate' then excluded.birth_date else d.birth_date end,
      urgency = case when facts ? 'urgency' then excluded.urgency else d.urgency end;
  end if;

  -- A question left unanswered must not undo an earlier choice.
  perform app_private.choose_reach(
    v_person,
    case when facts -> 'channels' <> 'null' then array(
      select c from unnest(enum_range(null::app_public.contact_channel)) c where facts -> 'channels' ? c::text) end,
    case when facts -> 'shares' <> 'null' then array(
      select s from unnest(enum_range(null::app_public.contact_detail)) s where facts -> 'shares' ? s::text) end);
end;
$$;
