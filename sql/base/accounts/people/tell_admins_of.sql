-- Tells the admins, but for the caller and any from whom a blind review hides the person.
create function app_private.tell_admins_of(
  about app_public.people, topic text, variables jsonb default '{}', by_mail boolean default true
) returns void
language sql volatile as $$
  select app_private.notify(
    a.id, topic, '/people/' || about.id, jsonb_build_object('person', app_private.listed_name(about)) || variables,
    by_mail => by_mail, about_id => about.id)
  from app_public.people a
  where a.provider_id = about.provider_id and a.role = 'admin' and a.id is distinct from app_hidden.caller_id()
    and not app_private.is_veiled(a, about.id);
$$;
