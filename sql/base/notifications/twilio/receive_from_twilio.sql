create function app_private.is_first_callback(key text) returns boolean
language sql volatile as $$
  with noted as (
    insert into app_private.twilio_callbacks values (app_private.hash_secret(key)) on conflict do nothing returning 1)
  select exists (select from noted);
$$;

-- Reports come in any order, so only those that end a message's journey count, and a failure only for the latest try.
create function app_private.follow_text_status(delivery_id uuid, attempt integer, fields jsonb) returns void
language plpgsql volatile as $$
declare
  v_status text := fields ->> 'MessageStatus';
  v_code text := substring(fields ->> 'ErrorCode' from '^\d+$');
  v_delivery app_public.deliveries;
begin
  select * into v_delivery from app_public.deliveries d
  where d.id = delivery_id and d.channel = 'sms' and d.delivered_at is null for no key update;
  if not found then
    return;
  elsif v_status in ('delivered', 'read') then
    update app_public.deliveries
    set status = 'sent', sent_at = coalesce(sent_at, now()), delivered_at = now(), last_error = null, blocked = false
    where id = v_delivery.id;
    delete from app_private.outbox o where o.delivery_id = v_delivery.id;
  elsif v_status in ('failed', 'undelivered', 'canceled') and attempt = v_delivery.attempts
    and v_delivery.status <> 'cancelled'
  then
    if not app_private.is_first_callback(concat_ws(' ', 'failure', delivery_id, attempt)) then
      return;
    end if;
    perform app_private.stop_sms(v_delivery.id) where v_code = '21610';
    update app_public.deliveries set status = 'failed', sent_at = null,
      last_error = case when v_code is null then 'Twilio could not deliver it.'
        else format('Twilio could not deliver it, error %s.', v_code) end,
      -- A suspended account, a toll-free number that is not verified, or one not registered for A2P 10DLC.
      blocked = (v_code in ('30002', '30032', '30034')) is true
    where id = v_delivery.id;
  end if;
end;
$$;

-- What a reply asks for: as Twilio says, where a Messaging Service has words of its own, or else by its one word.
create function app_private.text_keyword(fields jsonb) returns text
language sql immutable as $$
  select coalesce(nullif(upper(fields ->> 'OptOutType'), ''), case
    when word in ('STOP', 'STOPALL', 'UNSUBSCRIBE', 'CANCEL', 'END', 'QUIT', 'REVOKE', 'OPTOUT') then 'STOP'
    when word in ('ALTO', 'BAJA', 'PARAR', 'CANCELAR') then 'STOP'
    when word in ('START', 'UNSTOP', 'YES') then 'START'
    when word in ('HELP', 'INFO') then 'HELP' end)
  from upper(regexp_replace(fields ->> 'Body', '[[:space:][:punct:]¡]', '', 'g')) word;
$$;

create function app_private.twilio_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('reply_not_read', 'Replies are not read', 'Nadie lee las respuestas',
   'Nobody reads replies to this number. Sign in to write to us. If you are in danger, call the emergency number.',
   'Nadie lee las respuestas a este número. Inicia sesión para escribirnos. Si estás en peligro, llama a emergencias.');
$$;

-- Gives the answer to send, if any. Someone who writes back may be asking for help, and must not wait for it in vain.
-- They are told once an hour at most, so that two machines cannot keep answering each other.
create function app_private.follow_text_reply(fields jsonb) returns text
language plpgsql volatile as $$
declare
  v_phone text := fields ->> 'From';
  v_keyword text := app_private.text_keyword(fields);
  v_person_id uuid;
begin
  if not app_private.is_first_callback(concat_ws(' ', 'reply', fields ->> 'MessageSid')) then
    return null;
  end if;
  select c.person_id into v_person_id from app_private.sms_consents c
  where c.phone = v_phone and app_private.sms_number(c.person_id) is not null order by c.person_id limit 1;
  if v_keyword = 'STOP' then
    perform app_private.stop_texts_to(v_phone);
  elsif v_keyword = 'START' then
    perform app_private.start_texts_to(v_phone);
  elsif v_person_id is not null then
    if app_private.is_first_callback(concat_ws(' ', 'answer', v_person_id, date_trunc('hour', now()))) then
      return left((app_private.render_message(v_person_id, 'reply_not_read', '{}')).body, 1200);
    end if;
  end if;
  return null;
end;
$$;

-- What `POST /twilio/…` calls. `path` has the query too, as it is signed.
create function app_hidden.receive_from_twilio(path text, parameters jsonb, signature text) returns text
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_try text[] := regexp_match(path, '^/twilio/status/([0-9a-f-]{36})/(\d{1,9})$');
  v_fields jsonb;
begin
  if not app_private.is_signed_by_twilio(path, parameters, signature) then
    perform app_hidden.fail('FORBIDDEN', 'This request is not signed by Twilio.');
  end if;
  select jsonb_object_agg(p ->> 0, p ->> 1) into v_fields from jsonb_array_elements(parameters) p;
  if v_try is null then
    return app_private.follow_text_reply(v_fields);
  end if;
  perform app_private.follow_text_status(v_try[1]::uuid, v_try[2]::integer, v_fields);
  return null;
end;
$$;

grant execute on function app_hidden.receive_from_twilio to hosthome_api;

-- Some carriers never report, so a text's words are not kept for a retry for ever.
create function app_private.forget_sent_texts() returns void
language sql volatile as $$
  delete from app_private.outbox o using app_public.deliveries d
  where d.id = o.delivery_id and d.sent_at < now() - interval '3 days';
$$;
