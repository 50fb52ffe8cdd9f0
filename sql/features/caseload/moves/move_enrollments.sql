create function app_private.move_enrollment(enrollment_id uuid, target app_public.workflows) returns boolean
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_enrollment app_public.enrollments;
begin
  -- Checked again under the lock: it may have been moved, matched or withdrawn meanwhile.
  perform from app_public.enrollments e where e.id = enrollment_id for no key update;
  update app_public.enrollments e set workflow_id = target.id
  where e.id = enrollment_id and e.workflow_id <> target.id and app_private.is_movable(e)
  returning * into v_enrollment;
  if not found then
    return false;
  end if;

  perform app_private.retire_task(t) from app_public.tasks t
  where t.enrollment_id = enrollment_id and not app_private.is_kept(t, target.definition);
  perform app_private.lay_out_again(v_enrollment);
  -- A review under way ends as it began.
  perform app_private.draw_veils(t, 1) from app_public.tasks t
  where t.enrollment_id = enrollment_id and t.kind = 'form' and t.opened_at is not null and t.status <> 'complete'
    and not exists (select from app_private.task_reviews(t.id) r where r.status = 'pending');

  perform app_private.record_event('enrollment_moved', v_enrollment.provider_id, v_enrollment.person_id, enrollment_id,
    details => jsonb_build_object('version', target.version));
  perform app_private.settle_enrollment(enrollment_id);
  return true;
end;
$$;

create function app_public.move_enrollments(workflow_id uuid, enrollment_ids uuid[] default null) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_target app_public.workflows := app_private.find_workflow(v_caller, workflow_id);
begin
  return (
    select count(*) filter (where app_private.move_enrollment(e.id, v_target))
    from (select id from app_private.enrollments_to_move(v_caller, v_target, enrollment_ids) limit 1000) e);
end;
$$;

comment on function app_public.move_enrollments is
$$@resultFieldName count
@param workflow_id The version to move to.
@param enrollment_ids Which enrollments. By default, all that are under way on an older version.
Moves enrollments to a newer workflow version, keeping work by task ref, and returns how many. One call moves up to
1,000: repeat it until it returns 0. For admins.$$;
grant execute on function app_public.move_enrollments to hosthome_api;
