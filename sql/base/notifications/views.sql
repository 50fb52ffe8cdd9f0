-- The built-in messages, gathered from every function that returns `setof app_private.wording`. Each domain keeps
-- its own in wording.sql. {{name}} is the recipient, {{person}} whom it is about, {{task}} the task's title and
-- {{provider}} the provider. No message can hold an answer: none is offered to the texts.
-- A subject says what happened, but names no person or place, since it may show on a locked screen.
-- The Spanish is model-written, and says tú.
do $$
begin
  execute format($view$
    create view app_private.message_texts (topic, subject, body) with (security_invoker) as
    select topic, jsonb_build_object('en', subject_en, 'es', subject_es),
      jsonb_build_object('en', body_en, 'es', body_es)
    from (%s) w$view$,
    (select string_agg(format('select * from app_private.%I()', p.proname), ' union all ' order by p.proname)
     from pg_proc p where p.prorettype = 'app_private.wording'::regtype));
end;
$$;
