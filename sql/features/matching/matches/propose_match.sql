-- Every exclusion that the pair fails must be overridden by name, and only by someone who may read why it fails.
create function app_private.record_overrides(
  match app_public.matches, guest app_private.match_profiles, host app_private.match_profiles, refs text[], reason text
) returns void
language plpgsql volatile as $$
declare
  v record;
begin
  -- Anyone but the guest's own coordinator is refused whether the pair passes or not, since the difference would tell.
  for v in
    select * from app_private.try_rules(guest, host) t
    where (t.rule).is_exclusion and (t.fires or not (t.readable or app_hidden.is_entrusted_with(guest.person_id)))
    order by t.readable desc
  loop
    if not v.readable then
      perform app_hidden.fail('FORBIDDEN',
        'Whether this pair suits depends on restricted answers that you may not read. An admin can look into it.');
    elsif ((v.rule).ref = any (refs)) is not true then
      perform app_hidden.fail('CONFLICT',
        format('This pair fails the rule "%s". Override it, with a reason, or choose another host.', (v.rule).ref));
    end if;
    insert into app_public.rule_overrides (provider_id, match_id, actor_id, rule_ref, reason, restricted)
    values (match.provider_id, match.id, app_hidden.caller_id(), (v.rule).ref,
      app_private.required_text(reason, 'reason', 2000),
      (v.rule).reads_guest_restricted or (v.rule).reads_host_restricted);
  end loop;
end;
$$;

create function app_public.propose_match(
  guest_id uuid, host_id uuid, override_rules text[] default null, reason text default null
) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_guest app_private.match_profiles;
  v_host app_private.match_profiles;
  v_match app_public.matches;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  perform app_private.expire_holds(provider_id => v_caller.provider_id);
  v_guest := app_private.guest_profile(v_caller, guest_id);
  v_host := app_private.host_profile(v_caller, host_id);
  select * into v_match from app_public.matches m where m.guest_id = guest_id and m.host_id = host_id and m.live;
  if found then
    return v_match;
  end if;

  perform app_private.require_clear(app_private.new_match_obstacle(guest_id));
  perform from app_public.homes h where h.person_id = host_id for no key update;
  if not exists (
    select from app_private.offered_homes(v_caller.provider_id, app_private.provider_today(v_caller.provider_id)) o
    where o.host_id = host_id
  ) then
    perform app_hidden.fail('CONFLICT',
      'This host is not offered now: they are paused, full, outside their dates, or have an expired check.');
  end if;
  v_match := app_private.create_match(v_guest, host_id);
  perform app_private.record_overrides(v_match, v_guest, v_host, override_rules, reason);
  -- The reason for an override may concern a restricted answer, so it stays out of the history.
  perform app_private.record_match_event(
    v_match, 'match_proposed', case when coalesce(cardinality(override_rules), 0) = 0 then reason end);
  perform app_private.notify_side(v_match, guest_id, 'match_proposed');
  return v_match;
end;
$$;

comment on function app_public.propose_match is
$$@resultFieldName match
@param override_rules The refs of the exclusions that the pair fails and that should not stop it.
@param reason Why. An override needs one.
Holds a place and asks the guest, who must agree before the host hears of it. For staff.
If an exclusion is null in their `explainMatch`, only the guest's own coordinator can propose, and only if it is
passed.$$;
grant execute on function app_public.propose_match to hosthome_api;
