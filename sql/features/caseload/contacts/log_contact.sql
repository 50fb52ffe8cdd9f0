create function app_private.check_contact(contact app_public.notes, former_time timestamptz default null) returns void
language sql volatile as $$
  select app_private.require_clear(coalesce(
    app_private.obstacle_if(contact.channel is null, 'INVALID_INPUT', 'Say by which channel the contact was made.'),
    app_private.obstacle_if(contact.reached is null, 'INVALID_INPUT', 'Say whether the person was reached.'),
    app_private.obstacle_if(contact.reached and contact.kind = 'someone_else',
      'INVALID_INPUT', 'A talk with someone else does not count as reaching the person.'),
    app_private.obstacle_if(contact.minutes not between 1 and 1440,
      'INVALID_INPUT', 'A contact lasts from 0 to 1,440 minutes.'),
    -- A device's clock may be a little ahead.
    app_private.obstacle_if(contact.occurred_at > now() + interval '10 minutes',
      'INVALID_INPUT', 'A contact cannot be in the future. To plan one, set a follow-up date.'),
    app_private.obstacle_if(nullif(contact.occurred_at, former_time) < now() - interval '2 years',
      'INVALID_INPUT', 'A contact can be logged up to two years after it happened. Check the year.')));
$$;

create function app_public.log_contact(
  person_id uuid, channel app_public.contact_medium, reached boolean, kind app_public.contact_kind default null,
  occurred_at timestamptz default null, minutes integer default null, text text default null,
  file_ids uuid[] default null, follow_up_on date default null
) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_noted_person(v_caller, person_id);
  v_draft app_public.notes;
begin
  v_draft.channel := channel;
  v_draft.reached := reached;
  v_draft.kind := coalesce(kind, 'catch_up');
  v_draft.occurred_at := occurred_at;
  v_draft.minutes := nullif(minutes, 0);
  v_draft.text := coalesce(app_private.clean_text(text, 'note'), '');
  v_draft.file_ids := app_private.checked_file_ids(file_ids);
  perform app_private.check_contact(v_draft);
  return app_private.write_note(v_caller, v_person, v_draft, follow_up_on);
end;
$$;

comment on function app_public.log_contact is
$$@resultFieldName note
@param channel How it was made.
@param reached Whether the person themselves spoke or answered.
@param kind What it was for. CATCH_UP by default.
@param occurred_at When it happened, within the past two years. Now by default. With it, even a late retry is safe.
@param minutes How long it took.
@param text What was said, as plain text. All staff can read it, so leave restricted answers out.
@param file_ids The caller's uploads to attach, ten at most.
@param follow_up_on The day by which the caller is to follow it up.
Adds a note of a contact, or of an attempt at one, with a guest or host, who never sees it. For staff.$$;
grant execute on function app_public.log_contact to hosthome_api;
