-- The areas that a version of the default programme's guest form offers. Null for a form without them.
create function app_private.areas_in(definition jsonb) returns jsonb
language sql immutable as $$
  select coalesce(definition #> '{lists, areas}',
    jsonb_path_query_first(definition, '$.sections[*].fields[*] ? (@.ref == "areas").choices'));
$$;

-- A step can be ticked where leaving things as they are is a fair choice. One whose fact is null does not apply.
create function app_private.checklist_items(caller app_public.people) returns setof app_public.checklist_item
language sql stable as $$
  select s.step, s.is_so or t.is_ticked, t.is_ticked and not s.is_so, s.can_tick and not s.is_so
  from app_public.providers o
  left join app_private.checklists c on c.provider_id = o.id
  cross join lateral (values
    ('own_name'::app_public.checklist_step, false,
      caller.name not in (caller.email, split_part(caller.email, '@', 1))),
    ('look', true,
      exists (select from app_private.looks l where l.provider_id = o.id and num_nonnulls(l.colour, l.logo_id) > 0)),
    ('contact', false, o.phone is not null and o.crisis_line is not null),
    ('areas', true, (
      select app_private.areas_in((app_private.available_form(o.id, f.code)).definition)
        <> app_private.areas_in(f.definition)
      from app_public.forms f where f.provider_id = o.id and f.code = 'guest-application' and f.status <> 'draft'
      order by f.version limit 1)),
    ('test_mail', false, exists (
      select from app_public.people p join app_public.deliveries d on d.person_id = p.id
      where p.provider_id = o.id and p.role = 'admin' and d.topic = '$test' and d.status = 'sent'
        and not d.written_to_folder)),
    ('colleagues', true, exists (
      select from app_public.people p
      where p.provider_id = o.id and p.role in ('coordinator', 'admin') and p.id <> caller.id
        and (p.status = 'active' or exists (select from app_private.open_invitation(p.id))))),
    ('public_link', true, exists (select from app_public.referrals r where r.provider_id = o.id))
  ) s (step, can_tick, is_so)
  cross join lateral (select (s.can_tick and s.step = any (c.ticked)) is true) t (is_ticked)
  where o.id = caller.provider_id and s.is_so is not null;
$$;

create function app_public.checklist() returns app_public.checklist_state
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return (
    array(select i from app_private.checklist_items(v_caller) i order by i.step),
    exists (select from app_private.checklists c where c.provider_id = v_caller.provider_id and c.is_put_away));
end;
$$;

comment on function app_public.checklist is 'The first steps of a new provider, and which are done. For admins.';
grant execute on function app_public.checklist to hosthome_api;
