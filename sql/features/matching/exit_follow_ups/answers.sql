-- The first answer, the guest's own or one that staff recorded, closes the other form.
create function app_private.take_follow_up_answer() returns trigger
language plpgsql volatile as $$
declare
  v_follow_up app_public.exit_follow_ups;
  v_settings jsonb;
begin
  select * into v_follow_up from app_public.exit_follow_ups f
  where f.guest_task_id = new.task_id or f.staff_task_id = new.task_id;
  if not found then
    return null;
  end if;
  v_settings := app_private.follow_up_settings(new.provider_id);
  perform app_private.withdraw_follow_up_tasks(
    array_remove(array[v_follow_up.guest_task_id, v_follow_up.staff_task_id], new.task_id));
  update app_public.exit_follow_ups f set status = 'answered', lives_in = coalesce((
    select d from unnest(enum_range(null::app_public.exit_destination)) d
    where d::text = new.answers ->> (v_settings ->> 'housingField')), 'unknown')
  where f.id = v_follow_up.id;
  perform app_private.close_exit_follow_up(f, 'cancelled') from app_public.exit_follow_ups f
  where f.stay_id = v_follow_up.stay_id and f.status = 'scheduled'
    and app_private.whole_answers(new) -> (v_settings ->> 'askAgainField') = 'false';
  return null;
end;
$$;
