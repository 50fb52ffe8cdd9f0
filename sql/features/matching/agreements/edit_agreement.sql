create function app_public.edit_agreement(
  match_id uuid, starts_on date, planned_end_on date, additions text default null,
  expected_revision integer default null, house_rules text default null
) returns app_public.agreements
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'edit_agreement');
  v_agreement app_public.agreements := (select a from app_public.agreements a where a.match_id = match_id);
  v_additions text := app_private.clean_text(additions, 'additions');
  v_texts jsonb := app_private.with_house_rules(v_agreement.texts, house_rules);
begin
  perform app_private.require_clear(app_private.match_obstacle(v_match, 'edit_agreement'));
  if (starts_on <= planned_end_on and isfinite(starts_on) and isfinite(planned_end_on)) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'Give a first day, and a planned last day that is not before it.');
  elsif (starts_on, planned_end_on, v_additions, v_texts)
    is not distinct from (v_agreement.starts_on, v_agreement.planned_end_on, v_agreement.additions, v_agreement.texts)
  then
    return v_agreement;
  end if;
  perform app_private.require_clear(app_private.stale_obstacle(v_agreement, expected_revision))
  where expected_revision is not null;

  update app_public.agreements a
  set starts_on = starts_on, planned_end_on = planned_end_on, additions = v_additions, revision = a.revision + 1,
    texts = v_texts, updated_at = now()
  where a.id = v_agreement.id returning * into v_agreement;
  perform app_private.record_match_event(
    v_match, 'agreement_changed', details => jsonb_build_object('revision', v_agreement.revision));
  perform app_private.clear_agreement_signatures(v_match, v_agreement);
  return v_agreement;
end;
$$;

comment on function app_public.edit_agreement is
$$@resultFieldName agreement
@param starts_on The first day of the stay.
@param planned_end_on Its planned last day.
@param additions What the three have agreed beyond the provider's terms.
@param expected_revision The revision last seen. If given and stale, the call is a CONFLICT.
@param house_rules One on each line. Left out, they stay as they are; empty, there are none.
Sets the agreement's dates, house rules and additions, until the stay starts. Any change clears all signatures. For
either side and staff.$$;
grant execute on function app_public.edit_agreement to hosthome_api;

create function app_private.stale_obstacle(agreement app_public.agreements, revision integer)
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(revision is distinct from agreement.revision,
    'CONFLICT', 'The agreement has changed. Read it again.', jsonb_build_object('revision', agreement.revision));
$$;

create function app_private.clear_agreement_signatures(match app_public.matches, agreement app_public.agreements)
returns void
language plpgsql volatile as $$
begin
  perform app_private.notify_side(match, s.signer_id, 'agreement_changed') from app_public.agreement_signatures s
  where s.agreement_id = agreement.id;
  delete from app_public.agreement_signatures s where s.agreement_id = agreement.id;
  if match.status = 'agreed' then
    perform app_private.advance_match(match, 'confirmed');
    perform app_private.transition_task(t.id, 'task_reopened') from app_public.tasks t
    where t.match_id = match.id and t.kind = 'agreement' and t.status = 'complete';
  end if;
  perform app_private.sync_match_tasks(match.id);
end;
$$;
