create function app_private.notify_faults(provider_id uuid, trigger text, action jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.one_of_faults(action -> 'to',
    '{participant, coordinator, admins}'::text[] || array(
      select 'reviewer' where trigger in ('review_assigned', 'review_decided')),
    place || '.to')
  union all
  select f.* from app_private.list_items(action -> 'via', place || '.via') v,
    app_private.one_of_faults(v.item, '{app, mail, sms}', v.place) f
  union all
  select place || '.via', 'List at least one channel, or leave the key out.' where action -> 'via' = '[]'
  union all
  select place || '.text', format('There is no message text %s. Add it with setMessageText first.', action -> 'text')
  where action ? 'text' and not exists (select from app_private.message_text(provider_id, action ->> 'text'))
  union all
  select f.* from app_private.message_text(provider_id, action ->> 'text') m,
    app_private.placeholder_faults(
      jsonb_build_array(m.subject, m.body), app_private.trigger_placeholders(trigger), place || '.text') f;
$$;

create function app_private.action_faults(provider_id uuid, workflow jsonb, trigger text, action jsonb, place text)
returns setof app_public.definition_fault
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_keys jsonb := (select k.keys from app_private.action_kinds k where k.action = action ->> 'action');
begin
  if v_keys is null then
    return next (place || '.action', format(
      'The action must be one of: %s.', (select string_agg(k.action, ', ') from app_private.action_kinds k)));
    return;
  end if;
  return query
  select * from app_private.shape_faults(action, place, v_keys || '{"action": "string!"}')
  union all
  select place || '.' || key, 'May have at most 200 characters.' from jsonb_each_text(action)
  where key in ('reason', 'timer') and length(value) > 200;

  case action ->> 'action'
  when 'notify' then
    return query select * from app_private.notify_faults(provider_id, trigger, action, place);
  when 'waive_task' then
    return query select * from app_private.task_ref_faults(workflow, action -> 'task', place || '.task');
  when 'set_status' then
    return query select * from app_private.one_of_faults(
      action -> 'status', '{active, paused, declined, withdrawn}', place || '.status');
  when 'raise_alert' then
    return query select * from app_private.one_of_faults(
      action -> 'severity', enum_range(null::app_public.alert_severity)::text[], place || '.severity');
  when 'add_note' then
    return query select * from app_private.placeholder_faults(
      action -> 'text', array_remove(app_private.trigger_placeholders(trigger), 'name'), place || '.text');
  when 'start_timer' then
    return query
    select * from app_private.duration_faults(action -> 'after', place || '.after')
    union all
    select * from app_private.task_ref_faults(workflow, action -> 'until', place || '.until')
    union all
    select place || '.timer', format('No rule is on the timer %s.', action -> 'timer')
    where action ? 'timer' and not workflow -> 'actions' @> jsonb_build_array(
      jsonb_build_object('on', 'timer', 'timer', action -> 'timer'));
  when 'call_webhook' then
    return query
    select place || '.webhook', format('There is no webhook %s. Add it with createWebhook first.', action -> 'webhook')
    where action ? 'webhook' and not exists (
      select from app_public.webhooks w where w.provider_id = provider_id and w.name = action ->> 'webhook');
  else
    null;
  end case;
end;
$$;
