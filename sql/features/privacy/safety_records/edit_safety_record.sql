-- An admin's exception is accounted for in their own words, so it cannot be edited.
create function app_private.edit_record_obstacle(record app_public.safety_records) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(record.kind in ('failure_overturned', 'waiver_accepted', 'pause_lifted',
        'birth_date_confirmed', 'age_excepted', 'consent_excepted'),
      'INVALID_TRANSITION', 'The reason for an exception cannot be edited.'),
    app_private.obstacle_if(
      exists (
        select from unnest(array[record.person_id, record.guest_id]) p (id), app_private.erasure_obstacles(p.id) o
        where o = 'legal_hold'),
      'CONFLICT', 'This record is under a legal hold.'));
$$;

create function app_public.edit_safety_record(safety_record_id uuid, text text, resolution text default null)
returns app_public.safety_records
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_record app_public.safety_records;
begin
  select * into v_record from app_public.safety_records r
  where r.id = safety_record_id and app_private.can_reach(v_caller, r.provider_id, r.person_id)
    and not app_private.is_veiled(v_caller, r.guest_id)
  for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such record.');
  end if;
  perform app_private.require_clear(app_private.edit_record_obstacle(v_record));
  text := app_private.required_text(text, 'text');
  resolution := coalesce(app_private.clean_text(resolution, 'resolution', 2000), v_record.resolution);
  if (text, resolution) is distinct from (v_record.text, v_record.resolution) then
    update app_public.safety_records r set text = text, resolution = resolution
    where r.id = v_record.id returning * into v_record;
    perform app_private.record_event('safety_record_edited', v_record.provider_id, v_record.person_id);
  end if;
  return v_record;
end;
$$;

comment on function app_public.edit_safety_record is
$$@resultFieldName safetyRecord
@param text What happened.
@param resolution What was done about it. Left out, it stays as it is.
Rewords an entry of a host's safety record, such as to take out what would identify a guest. For admins.$$;

grant execute on function app_public.edit_safety_record to hosthome_api;
