-- Cancels a waiting mail if there is no safe address, and says whether it did. The message is then in the portal, and
-- a text that gives nothing away points to it. Asked when mail is queued, and again when it is about to go.
create function app_private.divert_mail(delivery_id uuid) returns boolean
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_mail app_public.deliveries;
  v_message app_private.outbox;
  v_reach record;
begin
  select * into v_mail from app_public.deliveries d where d.id = delivery_id and d.channel = 'mail';
  v_reach := app_private.reach(v_mail.person_id);
  if v_mail.id is null or v_mail.request_id is not null or v_reach.email is not null or exists (
    -- They asked for this link, to leave the address that is not safe.
    select from app_private.outbox o join app_private.account_links l on l.id = o.account_link_id
    where o.delivery_id = delivery_id and l.purpose = 'email_change'
  ) then
    return false;
  end if;

  update app_public.deliveries d set status = 'cancelled', last_error = case when p.email is null
    then 'This person has no email address.' else 'Email is not safe for this person.' end
  from app_public.people p where p.id = d.person_id and d.id = delivery_id and d.status <> 'sent';
  delete from app_private.outbox o where o.delivery_id = delivery_id returning * into v_message;
  if not found or v_message.account_link_id is not null then
    return true;
  end if;

  if not v_message.is_in_app then
    insert into app_public.notifications (provider_id, person_id, about_id, topic, subject, body, link_url)
    values (
      v_mail.provider_id, v_mail.person_id, v_mail.about_id, v_mail.topic, v_message.subject, v_message.body,
      v_message.link_url);
  end if;
  perform app_private.point_by_text(v_mail.person_id);
  return true;
end;
$$;
