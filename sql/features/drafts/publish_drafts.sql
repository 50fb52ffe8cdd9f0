create function app_private.refuse_staged_faults(staged app_private.staged_part[]) returns void
language sql volatile as $$
  select app_private.refuse_faults(array(
    select (concat_ws(' ', s.key, nullif(f.path, '')), f.message)::app_public.definition_fault
    from unnest(staged) s, unnest(s.faults) f));
$$;

create function app_public.publish_drafts(drafts app_public.draft_choice[]) returns app_public.program_part[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
  v_parts app_public.program_part[];
  v_staged app_private.staged_part[];
begin
  perform app_private.lock_provider(v_provider_id);
  v_parts := app_private.chosen_drafts(v_provider_id, drafts);
  v_staged := app_private.stage_parts(v_provider_id, v_parts);
  perform app_private.refuse_staged_faults(v_staged);

  perform app_private.announce_form(f) from unnest(v_staged) s join app_public.forms f on f.id = s.form_id;
  perform app_private.publish_rule_set(v_provider_id, p.definition) from unnest(v_parts) p where p.kind = 'match_rules';
  perform app_private.publish_workflow_version(v_provider_id, p.definition) from unnest(v_parts) p
  where p.kind = 'workflow';

  delete from app_private.drafts d using unnest(v_parts) p
  where (d.provider_id, d.kind, d.key) = (v_provider_id, p.kind, p.key);
  -- A carried form says what it said before, so a draft of it has not fallen behind.
  update app_private.drafts d set begun_on_version = f.version
  from unnest(v_staged) s join app_public.forms f on f.id = s.form_id
  where (d.provider_id, d.kind, d.key) = (v_provider_id, s.kind, s.key) and d.begun_on_version = f.version - 1;

  return array(
    select p from app_private.parts_of(v_provider_id) p
    where (p.kind, p.key) in (select c.kind, c.key from unnest(drafts) c) order by p.kind, p.key);
end;
$$;

comment on function app_public.publish_drafts is
$$@resultFieldName parts
@param drafts The drafts, as they were reviewed.
Publishes drafts together, all or none, and again each form that borrows a list which they change. It is a `CONFLICT` if
one has changed since. The path of a fault starts with its part's key. For admins.$$;
grant execute on function app_public.publish_drafts to hosthome_api;
