-- In the order of every other change: people, matching, enrollments. The last lock keeps out any new row about the
-- other record, which would be deleted with it.
create function app_private.lock_for_merge(provider_id uuid, keep_id uuid, other_id uuid) returns void
language sql volatile as $$
  select from app_public.people p where p.provider_id = lock_for_merge.provider_id and p.id in (keep_id, other_id)
  order by p.id for no key update;
  select app_private.lock_matching(provider_id);
  select from app_public.enrollments e
  where e.provider_id = lock_for_merge.provider_id and e.person_id in (keep_id, other_id) order by e.id for update;
  select from app_public.people p where p.provider_id = lock_for_merge.provider_id and p.id = other_id for update;
$$;

-- What held for either record holds for the one that is left.
create function app_private.settle_merge(
  kept app_public.people, other app_public.people, effects app_public.merge_effect[], reason text
) returns void
language plpgsql volatile as $$
begin
  perform app_private.combine_coordinators(kept, other);
  perform app_private.resolve_alert(a, reason) from app_public.alerts a
  where a.person_id = kept.id and a.cause = app_private.returning_host_cause(kept.id, other.id)
    and a.resolved_at is null;
  if 'stays_deactivated' = any (effects) then
    perform app_public.deactivate_person(kept.id, reason);
  end if;
  perform app_private.transition_enrollment(e.id, 'enrollment_paused', reason)
  from app_private.live_enrollment(kept.id) e
  where e.status = 'active' and effects && '{stays_paused, stays_deactivated}';
  perform app_private.refresh_match_profile(kept.id);
  perform app_private.refresh_person_keys(kept.id);
  perform app_private.alert_returning_host(kept.id);
  perform app_private.keep_standing_alerts(kept.provider_id, now());
  perform app_private.announce_alerts(kept.provider_id);
end;
$$;

create function app_private.announce_merge(kept app_public.people, other app_public.people) returns void
language sql volatile as $$
  select app_private.notify(s.id, 'people_merged', '/people/' || kept.id,
    jsonb_build_object('person', app_private.listed_name(kept)), about_id => kept.id)
  from app_public.people s
  where s.provider_id = kept.provider_id and (s.role = 'admin' or s.id in (kept.coordinator_id, other.coordinator_id))
    and s.id <> app_hidden.caller_id() and not app_private.is_veiled(s, kept.id);
$$;

create function app_public.merge_people(keep_id uuid, other_id uuid, reason text, confirm_sign_ins text[])
returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_kept app_public.people;
  v_other app_public.people;
  v_effects app_public.merge_effect[];
begin
  perform app_private.lock_for_merge(v_caller.provider_id, keep_id, other_id);
  v_kept := app_private.find_for_merge(v_caller, keep_id);
  if exists (select from app_public.merges m where m.former_id = other_id and m.person_id = keep_id) then
    return v_kept;
  end if;
  v_other := app_private.find_for_merge(v_caller, other_id);
  perform app_private.require_mergeable(v_kept, v_other);
  reason := app_private.required_text(reason, 'reason', 2000);
  if confirm_sign_ins is distinct from app_private.sign_ins_of(v_kept) then
    perform app_hidden.fail('CONFLICT', 'Look at the preview again, and confirm who will be able to sign in.');
  end if;

  v_effects := app_private.merge_effects(v_kept, v_other);
  perform app_private.close_invitation(other_id);
  -- Who holds a link that was handed over is not in the preview.
  delete from app_private.account_links l where l.person_id = keep_id and l.purpose = 'sign_in';
  perform app_private.combine_enrollments(v_kept, v_other);
  perform app_private.combine_details(v_kept, v_other);
  perform app_private.combine_reach(v_kept, v_other);
  perform app_private.combine_homes(v_kept, v_other);
  perform app_private.combine_legal_holds(v_kept, v_other);
  perform app_private.combine_imported_answers(v_kept, v_other);
  perform app_private.move_person(v_kept, v_other);
  perform app_private.settle_merge(v_kept, v_other, v_effects, reason);

  perform app_private.record_event('people_merged', v_kept.provider_id, keep_id,
    reason => reason, details => jsonb_build_object('formerId', other_id));
  perform app_private.announce_merge(v_kept, v_other);
  return (select p from app_public.people p where p.id = keep_id);
end;
$$;

comment on function app_public.merge_people is
$$@resultFieldName person
@param keep_id The record that stays, with its name and its sign-in.
@param other_id The record that is merged into it. Its sign-in, sessions and links end.
@param reason How it is known that they are one person, for the history.
@param confirm_sign_ins The `keptSignIns` of `previewMerge`. Whoever holds one will read all that both records held.
Makes two records of one guest or host into one. It cannot be undone. The other admins and both coordinators are told.
For admins.$$;
grant execute on function app_public.merge_people to hosthome_api;
