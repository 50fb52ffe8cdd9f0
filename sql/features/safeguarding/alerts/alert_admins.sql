-- An alert about the server, with a message of its own, whose topic is also its cause. Every alert is about someone, so
-- this one is about the first admin, and being restricted it is for admins alone.
create function app_private.alert_admins(
  provider_id uuid, kind app_public.alert_kind, topic text, by_mail boolean default true
) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_admin_ids uuid[] := array(
    select p.id from app_public.people p
    where p.provider_id = provider_id and p.role = 'admin' and p.status = 'active' order by p.created_at, p.id);
  v_alert_id uuid;
begin
  if app_private.add_alert(kind, 'important', v_admin_ids[1], topic, restricted => true,
    title => (select m.subject from app_private.message_texts m where m.topic = topic))
  then
    update app_public.alerts a set announced_at = now()
    where a.provider_id = provider_id and a.cause = topic and a.cleared_at is null returning a.id into v_alert_id;
    perform app_private.notify(id, topic, '/alerts/' || v_alert_id, by_mail => by_mail) from unnest(v_admin_ids) id;
  end if;
end;
$$;
