-- A person's record, by the names that `prefill` and `bind` use. What is not known is left out.
create function app_private.record_of(person_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_strip_nulls(jsonb_build_object(
      'name', p.name, 'email', p.email, 'phone', p.phone, 'preferredName', d.preferred_name, 'pronouns', d.pronouns,
      'birthDate', d.birth_date, 'urgency', d.urgency, 'shares', r.shares,
      'channels', case when r.was_asked then app_private.safe_channels(p.id) end,
      'preferredChannel', case when r.text_number is not null then 'text' end))
    from app_public.people p left join app_public.personal_details d on d.person_id = p.id, app_private.reach(p.id) r
    where p.id = record_of.person_id);
end;
$$;
