-- Why a person cannot be erased now, by hand or by retention.
create function app_private.erasure_obstacles(person_id uuid) returns setof app_public.erasure_obstacle
language sql stable as $$
  with theirs as (select * from app_public.matches m where m.guest_id = person_id or m.host_id = person_id)
  -- Erasure deletes an agreement, which is the other side's record too.
  select 'legal_hold'::app_public.erasure_obstacle from app_public.legal_holds h
  where h.released_at is null and h.person_id = any (erasure_obstacles.person_id || array(
    select unnest(array[m.guest_id, m.host_id]) from theirs m join app_public.agreements a on a.match_id = m.id))
  union
  select case when a.kind in ('concern', 'incident') then 'open_concern'
    else 'open_alert' end::app_public.erasure_obstacle
  from app_public.alerts a
  where (a.person_id = erasure_obstacles.person_id or a.counterpart_id = erasure_obstacles.person_id)
    and a.resolved_at is null and (a.severity = 'urgent' or a.holds_home or a.kind = 'incident')
  union
  select 'stay' from theirs m where m.status = 'staying'
  order by 1;
$$;

create function app_private.require_erasable(person app_public.people) returns void
language plpgsql volatile as $$
declare
  v_message text := (
    select string_agg(case o
      when 'legal_hold' then 'A legal hold covers this person, or someone who shares an agreement with them.'
      when 'open_concern' then 'Resolve the open concern first.'
      when 'open_alert' then 'Resolve the urgent alert first.'
      when 'stay' then 'End this person''s stay first.' end, ' ')
    from app_private.erasure_obstacles(person.id) o);
begin
  if v_message is not null then
    perform app_hidden.fail('CONFLICT', v_message);
  end if;
end;
$$;

create function app_public.people_erasure_obstacles(person app_public.people) returns setof app_public.erasure_obstacle
language sql stable security definer set search_path = '' as $$
  select o from app_public.people p, app_private.erasure_obstacles(p.id) o
  where p.id = person.id and p.provider_id = app_hidden.admin_provider_id()
    and app_private.is_staff_for(p.provider_id, p.id);
$$;
comment on function app_public.people_erasure_obstacles is
$$@behavior +list -connection
What stops this person being erased now. Empty unless the caller is an admin.$$;
grant execute on function app_public.people_erasure_obstacles to hosthome_api;
