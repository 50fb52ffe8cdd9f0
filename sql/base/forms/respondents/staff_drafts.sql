-- A draft holds its whole answers, so a form with protected questions takes someone who is entrusted with them.
create function app_private.staff_respondent_obstacle(staff app_public.people, person_id uuid, form_id uuid)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(
      (app_hidden.is_staff(staff.role) and app_private.can_reach(staff, p.provider_id, p.id)) is not true,
      'NOT_FOUND', 'There is no such person.'),
    app_private.obstacle_if(
      (staff.role = 'admin' or staff.id = p.coordinator_id) is not true and exists (
        select from app_private.form_questions q
        where q.form_id = staff_respondent_obstacle.form_id and (q.restricted or q.report_only or q.type = 'ssn')),
      'FORBIDDEN', 'Only the person''s own coordinator or an admin can do this.'))
  from (select) one left join app_public.people p on p.id = staff_respondent_obstacle.person_id;
$$;

create function app_hidden.may_fill_in(person_id uuid, form_id uuid) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.staff_respondent_obstacle(app_hidden.caller(), person_id, form_id) is null;
$$;
grant execute on function app_hidden.may_fill_in to hosthome_api;

-- As `locale_of`, for someone with no account.
create function app_private.public_locale(provider_id uuid, language text) returns jsonb
language plpgsql stable as $$
begin
  return (
    select app_private.wording_locale(coalesce(app_private.checked_language(public_locale.language), o.language), o)
      || jsonb_build_object('country', o.country, 'today', app_private.provider_today(o.id))
    from app_public.providers o where o.id = provider_id);
end;
$$;

-- Problems and documents are worded for whoever answers.
create function app_private.respondent_locale(response app_public.form_responses) returns jsonb
language sql stable as $$
  select case when response.respondent = 'outsider'
    then app_private.public_locale(response.provider_id, response.outsider_language)
    else app_private.locale_of(coalesce(response.author_id, response.person_id)) end;
$$;

-- Who answered, unless it is the person themselves.
create function app_private.signer_name(response app_public.form_responses) returns text
language sql stable as $$
  select coalesce(response.outsider_name, (select p.name from app_public.people p where p.id = response.author_id));
$$;

create function app_private.without_signatures(draft app_public.form_responses) returns app_public.form_responses
language plpgsql stable as $$
declare
  v_steps text[];
begin
  for v_steps in select a.steps from app_private.answers_of_type(draft.form_id, draft.answers, 'signature') a loop
    draft.answers := draft.answers #- v_steps;
    draft.flaws := app_private.without_flaw(draft.flaws, v_steps);
  end loop;
  return draft;
end;
$$;

-- Colleagues can carry on each other's draft, but nobody submits under another's signature.
create function app_private.take_over_draft(draft app_public.form_responses, staff_id uuid)
returns app_public.form_responses
language plpgsql volatile as $$
begin
  if draft.author_id = staff_id then
    return draft;
  end if;
  update app_public.form_responses r set author_id = staff_id where r.id = draft.id returning * into draft;
  return app_private.store_draft(
    app_private.without_signatures(draft), app_private.plan_of(draft.form_id), app_private.locale_of(staff_id));
end;
$$;

create function app_private.save_staff_draft(draft app_public.form_responses, staff_id uuid, sent jsonb)
returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_before app_public.form_responses := app_private.take_over_draft(draft, staff_id);
  v_plan app_private.form_plan := app_private.plan_of(draft.form_id);
  v_locale jsonb := app_private.locale_of(staff_id);
begin
  draft := v_before;
  select m.answers, m.flaws, draft.revision + 1 into draft.answers, draft.flaws, draft.revision
  from app_private.merge_answers(v_plan, v_before.answers, v_before.flaws, coalesce(sent, 'null'), v_locale) m;
  perform app_private.give_upload(n.file_id, staff_id, draft.person_id, withheld => true)
  from app_private.named_files(draft.form_id, draft.answers) n where sent ? n.steps[1];
  draft.flaws := app_private.take_files(draft, v_plan, sent, v_before);
  return app_private.store_draft(draft, v_plan, v_locale);
end;
$$;
