-- Mails the subjects of the notices that came since the last digest and are still unread. With none, it mails nothing.
create function app_private.send_digest(choices app_public.reach_choices, through timestamptz) returns void
language sql volatile as $$
  with lines as (
    select '- ' || n.subject || case when count(*) > 1 then format(' (%s)', count(*)) else '' end as line,
      min(n.created_at) as first_at
    from app_public.notifications n join app_public.people p on p.id = n.person_id
    where n.person_id = choices.person_id and p.status = 'active' and n.read_at is null
      and n.created_at > choices.digest_through and n.created_at <= through and not app_private.is_urgent(n.topic)
      and not app_private.is_veiled(p, n.about_id)
    group by n.subject
  )
  select app_private.queue_delivery(
    choices.person_id, 'digest', m.subject, m.body || E'\n\n' || l.lines, '/notifications')
  from (select string_agg(line, E'\n' order by first_at) from lines) l (lines),
    app_private.render_message(choices.person_id, 'digest', '{}') m
  where l.lines is not null;

  update app_public.reach_choices c set digest_through = through where c.person_id = choices.person_id;
$$;

-- For the worker. A digest is due from 08:00 in the provider's zone, so a worker that was down catches up.
create function app_private.send_digests(at timestamptz default now()) returns void
language sql volatile as $$
  select app_private.send_digest(due.choices, at)
  from (
    select c as choices from app_public.reach_choices c join app_public.providers o on o.id = c.provider_id
    where c.digest_through
      < (((at at time zone o.time_zone) - interval '8 hours')::date + time '08:00') at time zone o.time_zone
    for no key update of c skip locked
  ) due;
$$;

-- A subject may name someone, so a digest that has not gone loses the line of a notice that is erased.
create function app_private.drop_digest_line() returns trigger
language plpgsql volatile as $$
begin
  update app_private.outbox o set body = array_to_string(array(
    select l.line from string_to_table(o.body, E'\n') with ordinality l (line, position)
    where '- ' || old.subject not in (l.line, regexp_replace(l.line, ' \(\d+\)$', '')) order by l.position), E'\n')
  from app_public.deliveries d
  where d.id = o.delivery_id and d.person_id = old.person_id and d.topic = 'digest' and not exists (
    select from app_public.notifications n where n.person_id = old.person_id and n.subject = old.subject);
  return null;
end;
$$;
