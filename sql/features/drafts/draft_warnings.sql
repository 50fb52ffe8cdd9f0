-- The match rules as they would be after publication.
create function app_private.staged_rules(provider_id uuid, staged app_private.staged_part[]) returns jsonb
language sql stable as $$
  select coalesce(
    (select s.definition from unnest(staged) s where s.kind = 'match_rules'), app_private.match_settings(provider_id));
$$;

-- A workflow that stays in use may read a question or a choice that goes, and would then find it unanswered.
create function app_private.stranded_workflows(provider_id uuid, staged app_private.staged_part[])
returns setof app_public.draft_warning
language sql stable as $$
  select 'workflow_reads', jsonb_build_object('role', w.role)
  from app_public.workflows w
  where w.provider_id = $1 and w.status = 'available'
    and jsonb_path_query_array(w.definition, '$.groups[*].tasks[*].form')
      ?| array(select s.key from unnest(staged) s where s.form_id is not null)
    and exists (
      select from unnest(app_private.own_faults($1, 'workflow', w.definition)) f
      where f.path ~ '\.(if|guardianConsent|sections|form)\M');
$$;

-- Doubts that do not stop a publication. The staged forms are the available ones while this runs.
create function app_private.draft_warnings(provider_id uuid, staged app_private.staged_part[])
returns setof app_public.draft_warning
language sql stable as $$
  select * from app_private.stranded_workflows(provider_id, staged)
  union all
  select 'no_questions', jsonb_build_object('form', s.key, 'title', s.definition -> 'title') from unnest(staged) s
  where s.form_id is not null and not exists (select from app_private.form_questions q where q.form_id = s.form_id)
  union all
  select 'list_gap', gap from app_private.list_gaps(provider_id, app_private.staged_rules(provider_id, staged)) gap;
$$;
