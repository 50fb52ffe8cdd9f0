-- Tells an active person, in the app and by the method that they chose.
-- Nobody is mailed about what they just did themselves, unless the mail carries an entry for their calendar.
-- What is urgent is also texted to staff who take texts.
create function app_private.notify(
  recipient_id uuid, topic text, link_url text, variables jsonb default '{}', task_id uuid default null,
  by_mail boolean default true, calendar jsonb default null, about_id uuid default null
) returns void
language plpgsql volatile as $$
declare
  v_message record := app_private.render_message(recipient_id, topic, variables);
  -- Whom the message names, so that it goes when they are erased.
  v_about_id uuid := nullif(
    coalesce(about_id, (select t.person_id from app_public.tasks t where t.id = task_id)), recipient_id);
  v_reach record := app_private.reach(recipient_id);
  v_method app_public.notice_method;
begin
  insert into app_public.notifications (provider_id, person_id, about_id, task_id, topic, subject, body, link_url)
  select p.provider_id, p.id, v_about_id, task_id, topic, v_message.subject, v_message.body, link_url
  from app_public.people p where p.id = recipient_id and p.status = 'active';
  if not (found and by_mail)
    or (recipient_id = app_hidden.caller_id() and (calendar is null or v_reach.email is null))
  then
    return;
  end if;
  -- Word that texts are blocked can neither go by text nor wait a day.
  v_method := case when app_private.is_urgent(topic) or topic = 'sms_blocked' then 'email'
    else app_private.notice_method(recipient_id) end;
  if v_method = 'email' or calendar is not null then
    perform app_private.queue_delivery(
      recipient_id, topic, v_message.subject, v_message.body, link_url, calendar => calendar, about_id => v_about_id,
      is_in_app => true);
  end if;
  if v_method = 'text' and recipient_id is distinct from app_hidden.caller_id() then
    perform app_private.point_by_text(recipient_id);
  elsif app_private.is_urgent(topic) and v_reach.text_number is not null and app_private.can_text() then
    perform app_private.queue_delivery(
      recipient_id, topic, v_message.subject, v_message.subject, link_url, about_id => v_about_id, channel => 'sms');
  end if;
end;
$$;

create function app_private.notify_participant(task app_public.tasks, topic text, by_mail boolean default true)
returns void
language sql volatile as $$
  select app_private.notify(
    task.person_id, topic, '/tasks/' || task.id, jsonb_build_object('task', task.texts -> 'title'), task.id, by_mail);
$$;

-- Who answers for a person: their coordinator or, while they have none, the admins.
create function app_private.responsible_staff(person app_public.people) returns setof uuid
language plpgsql stable as $$
begin
  return query select p.id from app_public.people p where p.id = person.coordinator_id and p.status = 'active';
  if not found then
    return query select p.id from app_public.people p
    where p.provider_id = person.provider_id and p.role = 'admin' and p.status = 'active'
      and not app_private.is_veiled(p, person.id);
  end if;
end;
$$;

create function app_private.notify_staff(about app_public.people, topic text, task app_public.tasks default null)
returns void
language plpgsql volatile as $$
begin
  perform app_private.notify(
    s.id, topic, '/people/' || about.id,
    jsonb_build_object('person', app_private.listed_name(about), 'task', task.texts -> 'title'), task.id,
    about_id => about.id)
  from app_private.responsible_staff(about) s (id);
end;
$$;
