-- All that a message or note can say of a run. No answer is among it.
create function app_private.run_variables(run app_public.action_runs) returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'person', app_private.listed_name(p), 'provider', o.name, 'expiresOn', run.facts -> 'expiresOn',
    'task', (select t.texts -> 'title' from app_public.tasks t where t.id = run.task_id))
  from app_public.people p join app_public.providers o on o.id = p.provider_id where p.id = run.person_id;
$$;

-- Staff from whom a blind review hides the person are left out.
create function app_private.run_recipients(run app_public.action_runs, audience text) returns setof app_public.people
language sql stable as $$
  select p.* from app_public.people p
  where p.status = 'active' and not app_private.is_veiled(p, run.person_id) and p.id = any (array(
    select run.person_id where audience = 'participant'
    union all
    select (run.facts ->> 'reviewerId')::uuid where audience = 'reviewer'
    union all
    select app_private.responsible_staff(s) from app_public.people s
    where s.id = run.person_id and audience = 'coordinator'
    union all
    select a.id from app_public.people a
    where a.provider_id = run.provider_id and a.role = 'admin' and audience = 'admins'));
$$;

-- Whether the rule has just run for another task of the same any-order group.
create function app_private.repeats_for_group(run app_public.action_runs) returns boolean
language sql stable as $$
  select run.trigger in ('task_opened', 'inactivity') and exists (
    select from app_public.tasks t
    join app_public.tasks o on o.task_group_id = t.task_group_id and o.id <> t.id
    join app_public.action_runs r on r.task_id = o.id
    where t.id = run.task_id and t.any_order and r.rule = run.rule and r.outcome = 'done'
      and r.created_at > run.created_at - interval '1 hour');
$$;

create function app_private.do_notify(run app_public.action_runs, action jsonb, happened_at timestamptz) returns text
language plpgsql volatile as $$
declare
  v_topic text := action ->> 'text';
  v_via jsonb := coalesce(action -> 'via', '["app", "mail"]');
  v_about_id uuid := case when action ->> 'to' <> 'participant' then run.person_id end;
  v_link text := coalesce('/people/' || v_about_id, '/tasks/' || run.task_id, '/');
  v_recipient app_public.people;
  v_reach record;
  v_method app_public.notice_method;
  v_can_text boolean;
  v_in_app boolean;
  v_message record;
  v_sent text[] := '{}';
begin
  if app_private.repeats_for_group(run) then
    return format('Did not send %s again: it has just gone out for another task of the group.', v_topic);
  end if;
  for v_recipient in select * from app_private.run_recipients(run, action ->> 'to') loop
    v_reach := app_private.reach(v_recipient.id);
    v_message := app_private.render_message(v_recipient.id, v_topic, app_private.run_variables(run)
      || case when v_about_id is null then jsonb_build_object('person', v_reach.name) else '{}' end);
    v_method := app_private.notice_method(v_recipient.id);
    v_can_text := v_reach.text_number is not null and app_private.can_text();
    -- What will not go as the rule says waits in the portal.
    v_in_app := v_via ? 'app' or v_method <> 'email' or (v_via ? 'mail' and v_reach.email is null)
      or (v_via ? 'sms' and v_reach.text_number is not null and not v_can_text);
    if v_in_app then
      insert into app_public.notifications (provider_id, person_id, about_id, task_id, topic, subject, body, link_url)
      values (
        run.provider_id, v_recipient.id, v_about_id, run.task_id, v_topic, v_message.subject, v_message.body, v_link);
      v_sent := v_sent || 'app'::text;
    end if;
    -- A rule that texts has no need of the text that stands in for mail.
    if v_via ? 'mail' and v_method = 'text' and not v_via ? 'sms' then
      perform app_private.point_by_text(v_recipient.id);
      v_sent := v_sent || 'sms'::text;
    elsif v_via ? 'mail' and v_method = 'email'
      and (v_reach.email is not null or not (v_via ? 'sms' and v_can_text))
    then
      perform app_private.queue_delivery(
        v_recipient.id, v_topic, v_message.subject, v_message.body, v_link, about_id => v_about_id,
        is_in_app => v_in_app);
      v_sent := v_sent || case when v_reach.email is not null then '{mail}'
        when v_can_text then '{sms}' else '{}' end::text[];
    end if;
    if v_via ? 'sms' and v_can_text then
      perform app_private.queue_delivery(
        v_recipient.id, v_topic, v_message.subject, v_message.body, v_link, about_id => v_about_id, channel => 'sms');
      v_sent := v_sent || 'sms'::text;
    end if;
  end loop;
  if v_sent = '{}' then
    return format('Nobody could be sent %s: no active recipient may hear of this person by these channels.', v_topic);
  end if;
  return format('Sent %s to %s by %s.', v_topic, action ->> 'to',
    (select string_agg(distinct c, ', ') from unnest(v_sent) c));
end;
$$;
