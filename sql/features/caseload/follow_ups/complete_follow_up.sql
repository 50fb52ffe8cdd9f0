create function app_public.complete_follow_up(follow_up_id uuid, outcome text) returns app_public.follow_ups
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_follow_up app_public.follow_ups := app_private.lock_follow_up(v_caller, follow_up_id);
begin
  outcome := app_private.required_text(outcome, 'outcome', 2000);
  if app_private.require_clear(coalesce(
    app_private.done_if(v_follow_up.outcome = outcome),
    app_private.obstacle_if(v_follow_up.done_at is not null, 'CONFLICT', 'This follow-up is done already.')))
  then
    update app_public.follow_ups f set done_at = now(), doer_id = v_caller.id, outcome = outcome
    where f.id = follow_up_id returning * into v_follow_up;
  end if;
  return v_follow_up;
end;
$$;

comment on function app_public.complete_follow_up is
$$@resultFieldName followUp
@param outcome What was done, or why it is no longer needed.
Marks a follow-up as done. For staff.$$;
grant execute on function app_public.complete_follow_up to hosthome_api;
