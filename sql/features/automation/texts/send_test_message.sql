create function app_public.send_test_message(
  topic text default null, subject jsonb default null, body jsonb default null, language text default null
) returns app_public.deliveries
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v record := app_private.sample_message(
    v_caller, coalesce(topic, case when body is null then 'invitation' end), subject, body,
    coalesce(language, v_caller.language));
begin
  if (app_private.reach(v_caller.id)).email is null then
    perform app_hidden.fail('INVALID_INPUT', 'Your account has no email address that we may write to.');
  elsif not app_private.count_attempt('test_message', v_caller.id::text, 10, '1 hour') then
    perform app_hidden.fail('RATE_LIMITED', 'The limit is 10 test messages an hour. Try again later.');
  end if;
  -- No topic can have this name, and its mail is given no link.
  perform app_private.queue_delivery(v_caller.id, '$test',
    app_hidden.localize('{"en": "[Test] ", "es": "[Prueba] "}', v_caller.language, 'en') || v.subject,
    concat_ws(E'\n\n', app_hidden.localize(jsonb_build_object(
      'en', 'This is a test with made-up values. Only you were sent it.',
      'es', 'Esta es una prueba con datos inventados. Solo se te envió a ti.'), v_caller.language, 'en'),
      v.body, v.link),
    '/', is_in_app => true);
  return (
    select d from app_public.deliveries d where d.person_id = v_caller.id and d.topic = '$test'
    order by d.created_at desc limit 1);
end;
$$;

comment on function app_public.send_test_message is
$$@resultFieldName delivery
@param topic Which message. Leave it out for one that is not saved yet.
@param subject A wording to try. The default is the topic's.
@param body A wording to try. The default is the topic's.
@param language The default is the caller's.
Mails the caller, and nobody else, a message with made-up values and no link. With no input it is the invitation.
The delivery, whose topic is `$test`, says how it went. For admins, 10 times an hour.$$;
grant execute on function app_public.send_test_message to hosthome_api;
