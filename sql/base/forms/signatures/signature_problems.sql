-- The names that a form's respondent gives as their own: in a field tied to their name, or plainly called so.
create function app_private.own_names_in(form_id uuid, answers jsonb) returns text[]
language sql stable as $$
  select array(
    select answers ->> q.ref from app_private.form_questions q
    where q.form_id = own_names_in.form_id and q.type = 'short_text' and q.parent_ref is null and answers ? q.ref
      and (q.field #>> '{prefill, person}' in ('name', 'preferredName')
        or q.field #>> '{bind, person}' = 'preferredName'
        or q.ref ~* '^((your|full|legal|first|given|preferred|chosen)_?)*name$'));
$$;

-- All that a person may sign as: their name, their preferred name, and what they called themselves in a form.
create function app_private.names_of(person_id uuid) returns text[]
language sql stable as $$
  select array[p.name, d.preferred_name] || array(
    select unnest(app_private.own_names_in(r.form_id, app_private.whole_answers(r))) from app_public.form_responses r
    where r.person_id = p.id and r.status = 'submitted' and r.respondent = 'participant')
  from app_public.people p left join app_public.personal_details d on d.person_id = p.id
  where p.id = names_of.person_id;
$$;

-- Names in two scripts cannot be compared, so someone whom we know in only one may sign in another.
create function app_private.signs_as(typed text, names text[]) returns boolean
language sql stable as $$
  select app_private.is_name(typed) and coalesce(
    bool_or(app_private.is_same_name(typed, n))
      or bool_and((app_hidden.search_words(n) ~ '[a-z]') <> (app_hidden.search_words(typed) ~ '[a-z]')), true)
  from unnest(names) n where app_private.is_name(n);
$$;

-- The problems of the signatures among a form's shown answers. A form may also ask for initials, or for someone
-- else's signature, so only one of those outside a repeat need be the signer's. None may be a mere mark.
create function app_private.signature_problems(form_id uuid, answers jsonb, names text[], locale jsonb)
returns app_public.problem[]
language sql stable as $$
  with given as (
    select a.path, (a.question).position, (a.question).parent_ref is null as is_top, a.value ->> 'name' as name,
      app_private.signs_as(a.value ->> 'name', names || app_private.own_names_in(form_id, answers)) as is_own
    from app_private.answers_of_type(form_id, answers, 'signature') a)
  select array(
    select app_private.word_problem(g.path, '{"reason": "signer_name"}', locale) from given g
    where not app_private.is_name(g.name) or (g.is_top and not exists (select from given o where o.is_own))
    order by g.position, g.path);
$$;

-- The same for a draft, whoever its respondent is. Most saves hold no signature, and are spared the look-ups.
create function app_private.signing_problems(draft app_public.form_responses, answers jsonb, locale jsonb)
returns app_public.problem[]
language plpgsql stable as $$
begin
  if (answers @? '$.**.agreed') is not true then
    return '{}';
  end if;
  return app_private.signature_problems(draft.form_id, answers, case draft.respondent
    when 'participant' then app_private.names_of(draft.person_id)
    when 'staff' then app_private.names_of(coalesce(app_hidden.caller_id(), draft.author_id))
    else array[app_private.signer_name(draft)] end, locale);
end;
$$;

create function app_private.refuse_signed_name() returns void
language sql volatile as $$
  select app_hidden.fail('INVALID_INPUT',
    'To sign, type your own name. The name that you go by will do, once it is in your details.');
$$;

-- The typed name, tidied, if the person may sign as that.
create function app_private.required_own_name(person_id uuid, typed text) returns text
language plpgsql volatile as $$
begin
  typed := app_private.required_name(typed);
  perform app_private.refuse_signed_name() where not app_private.signs_as(typed, app_private.names_of(person_id));
  return typed;
end;
$$;
