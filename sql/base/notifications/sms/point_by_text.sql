-- Texts only that there is a new message. One waiting text speaks for all, so a night's messages are no volley.
create function app_private.point_by_text(person_id uuid) returns void
language sql volatile as $$
  select app_private.queue_delivery(person_id, 'new_message', m.subject, m.body, '/notifications', channel => 'sms')
  from app_private.render_message(person_id, 'new_message', '{}') m
  where app_private.sms_number(person_id) is not null and app_private.can_text() and not exists (
    select from app_public.deliveries d
    where d.person_id = point_by_text.person_id and d.channel = 'sms' and d.status = 'pending' and d.attempts = 0
      and d.topic <> 'phone_code');
$$;

-- A text that was sent instead of mail did not get through, so mail points to the message after all.
create function app_private.follow_lost_text() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.send_mail(c.person_id, 'new_message', '/notifications')
  from app_public.reach_choices c join app_public.people p on p.id = c.person_id
  where c.person_id = new.person_id and c.notice_method = 'text' and p.status = 'active'
    and (app_private.reach(p.id)).email is not null
    and exists (select from app_public.notifications n where n.person_id = p.id and n.read_at is null);
  return null;
end;
$$;
