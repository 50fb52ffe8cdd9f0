-- The answer to a submission's first address question, which is the one that a guest is given.
create function app_private.answered_address(response app_public.form_responses) returns jsonb
language sql stable as $$
  select response.answers -> q.ref from app_private.form_questions q
  where q.form_id = response.form_id and q.parent_ref is null and q.type = 'address' and response.answers ? q.ref
  order by q.position limit 1;
$$;

create function app_private.move_home(provider_id uuid, host_id uuid, address jsonb, applied_with jsonb) returns void
language plpgsql volatile as $$
begin
  if app_private.fold_text(address::text) is distinct from app_private.fold_text(
    coalesce((app_private.latest_address_change(host_id)).address, applied_with)::text)
  then
    insert into app_public.address_changes (provider_id, person_id, address) values (provider_id, host_id, address);
    perform app_private.note_household_change(host_id, 'address_changed');
    perform app_private.refresh_match_profile(host_id);
  end if;
end;
$$;

-- An application that is sent again with another address tells of a move too, once an address has been checked or
-- reported.
create function app_private.read_address(response app_public.form_responses) returns void
language sql volatile as $$
  select app_private.move_home(response.provider_id, response.person_id, new.address, old.address)
  from app_private.answered_address(response) new (address), lateral (
    select app_private.answered_address(r)
    from app_public.form_responses r join app_public.forms f on f.id = r.form_id
    join app_public.forms same on same.id = response.form_id and same.code = f.code
    where r.person_id = response.person_id and r.status = 'submitted' and r.respondent = 'participant'
      and r.id <> response.id and f.code = app_private.match_settings(response.provider_id) ->> 'hostForm'
    order by r.submitted_at desc, r.position desc limit 1) old (address)
  where new.address <> old.address and (
    exists (select from app_public.address_changes a where a.person_id = response.person_id)
    or exists (
      select from app_public.tasks t
      where t.person_id = response.person_id and t.kind = 'check' and t.completed_at is not null
        and app_private.task_definition(t) @> '{"perAddress": true}'));
$$;

create function app_public.report_address(address jsonb, person_id uuid default null) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_host app_public.people := app_private.lock_household(app_private.require_caller(), person_id);
  v_verdict jsonb;
begin
  if length(address::text) > 2000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', format('The %s may have at most %s characters.', 'address', 2000));
  end if;
  v_verdict := app_private.normalize_address(address, app_private.locale_of(v_host.id));
  if v_verdict #>> '{flaw, reason}' = 'zip_code' then
    perform app_hidden.fail('INVALID_INPUT', 'A ZIP code has five digits, or nine.');
  elsif v_verdict -> 'value' is null then
    perform app_hidden.fail('INVALID_INPUT', 'An address needs at least a street and a city.');
  end if;
  perform app_private.count_household_change(v_host.id);
  perform app_private.move_home(v_host.provider_id, v_host.id, v_verdict -> 'value', app_private.answered_address(
    app_private.latest_submission(v_host.id, app_private.match_settings(v_host.provider_id) ->> 'hostForm')));
  return v_host;
end;
$$;

comment on function app_public.report_address is
$$@resultFieldName person
@param address As the answer to an `address` question: `line1`, `line2`, `city`, `region`, `postalCode` and `country`.
@param person_id The host. The default is the caller.
Reports that a host has moved, and alerts staff. The home is unfit until each check with `perAddress` is passed again.
For the host and staff.$$;
grant execute on function app_public.report_address to hosthome_api;
