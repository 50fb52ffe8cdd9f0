-- What a submission has to write: the answers given since the one before, unless the record has changed since too.
-- Where both changed a list of what is allowed, neither opens what the other closed.
create function app_private.take_pending_facts(response_id uuid, answers jsonb, record jsonb) returns jsonb
language sql volatile as $$
  with pending as (
    delete from app_private.pending_bindings p where p.response_id = take_pending_facts.response_id
    returning p.target, answers -> p.target as answer, p.record_then is not distinct from record -> p.target as is_newer
  )
  select coalesce(jsonb_object_agg(p.target, case
    when p.is_newer or not record ? p.target then p.answer
    else to_jsonb(array(select v from jsonb_array_elements_text(p.answer) v where record -> p.target ? v))
  end), '{}')
  from pending p
  where p.answer is not null and (p.is_newer or jsonb_typeof(p.answer) = 'array');
$$;

create function app_private.write_bindings(response app_public.form_responses, answers jsonb) returns void
language plpgsql volatile as $$
declare
  v_answers jsonb;
  v_record jsonb;
  v_facts jsonb;
begin
  select jsonb_strip_nulls(jsonb_object_agg(b.target, answers -> b.ref)) into v_answers
  from app_private.bound_fields(response.form_id) b;
  if v_answers is null then
    return;
  end if;
  v_record := app_private.record_of(response.person_id);
  v_facts := app_private.take_pending_facts(response.id, v_answers, v_record);
  perform app_private.write_record(response.person_id, v_facts - 'preferredChannel');

  -- Someone who asks for texts, and has never said what is safe, gets them on top of what they get already.
  -- And a new number ends texts, which would strand someone who corrects it on the very form that asks for them.
  if (v_facts ->> 'preferredChannel' = 'text' and not (v_answers || v_record) ? 'channels')
    or (v_record ->> 'preferredChannel' = 'text'
      and coalesce(v_answers -> 'channels', v_answers -> 'preferredChannel') ? 'text')
  then
    perform app_private.give_sms_consent(p) from app_public.people p where p.id = response.person_id;
  end if;
end;
$$;

-- Whatever else changes a person locks them before their enrollment, so a submission that will change them does too.
create function app_private.lock_bound_person(task_id uuid) returns void
language plpgsql volatile as $$
begin
  perform from app_public.people p
  where p.id = (select app_hidden.caller_id()) and exists (
    select from app_public.form_responses r join app_private.pending_bindings b on b.response_id = r.id
    where r.task_id = lock_bound_person.task_id)
  for no key update of p;
end;
$$;
