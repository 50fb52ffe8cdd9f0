create function app_public.preview_enrollment_moves(workflow_id uuid, enrollment_ids uuid[] default null)
returns setof app_public.enrollment_move
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_target app_public.workflows := app_private.find_workflow(v_caller, workflow_id);
begin
  return query
  select m.* from app_private.enrollments_to_move(v_caller, v_target, enrollment_ids) e,
    app_private.plan_move(e, v_target) m;
end;
$$;

comment on function app_public.preview_enrollment_moves is
$$@param workflow_id The version to move to.
@param enrollment_ids Which enrollments. By default, all that are under way on an older version.
Says what `moveEnrollments` would do to each enrollment, and changes nothing. For admins.$$;
grant execute on function app_public.preview_enrollment_moves to hosthome_api;
