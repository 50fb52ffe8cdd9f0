-- Of those under way, how many would meet a new version, and how many would stay on the one they have.
create function app_private.people_affected(provider_id uuid, kind app_public.part_kind, key text)
returns table (reached integer, staying integer)
language sql stable as $$
  select count(distinct a.person_id) filter (where not a.stays)::integer,
    count(distinct a.person_id) filter (where a.stays)::integer
  from (
    select t.person_id, exists (select from app_public.form_responses r where r.task_id = t.id)
    from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
    where $2 = 'form' and t.provider_id = $1 and t.form_code = $3 and t.status <> 'complete' and e.ended_at is null
    union all
    select e.person_id, true from app_public.enrollments e join app_public.workflows w on w.id = e.workflow_id
    where $2 = 'workflow' and e.provider_id = $1 and w.role::text = $3 and e.purpose = 'main' and e.ended_at is null
    union all
    select m.person_id, false from app_private.match_profiles m
    where $2 = 'match_rules' and m.provider_id = $1 and m.approved
  ) a (person_id, stays);
$$;

create function app_public.review_drafts(drafts app_public.draft_choice[]) returns app_public.draft_review
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
  v_parts app_public.program_part[] := app_private.chosen_drafts(v_provider_id, drafts);
  v_trial record;
begin
  select * into v_trial from app_private.try_parts(v_provider_id, v_parts, with_warnings => true);
  return (array(
    select (s.kind, s.key, s.is_carried, s.faults,
      app_private.part_changes(v_provider_id, s.kind, coalesce(f.definition, p.definition),
        coalesce(case s.kind when 'form' then v_trial.forms -> s.key end, s.definition)),
      a.reached, a.staying)::app_public.part_review
    from (
      select distinct on (t.kind, t.key) t.kind, t.key, t.definition, t.faults,
        bool_and(t.is_carried) over (partition by t.kind, t.key) as is_carried
      from unnest(v_trial.staged) t order by t.kind, t.key, t.is_carried desc
    ) s
    left join app_private.published_parts(v_provider_id) p on (p.kind, p.key) = (s.kind, s.key)
    left join app_public.forms f on f.id = p.id
    cross join app_private.people_affected(v_provider_id, s.kind, s.key) a
    order by s.kind, s.key), v_trial.warnings);
end;
$$;

comment on function app_public.review_drafts is
$$@resultFieldName review
@param drafts The drafts that would be published together.
Says what `publishDrafts` would change, whom it would reach, and what would stop it. It changes nothing. For admins.$$;
grant execute on function app_public.review_drafts to hosthome_api;
