create function app_private.bound_fields(form_id uuid) returns table (ref text, target text)
language sql stable as $$
  select q.ref, q.field #>> '{bind, person}' from app_private.form_questions q
  where q.form_id = bound_fields.form_id and q.field ? 'bind';
$$;

-- Notes that the answers for these targets are newer than the record as it now is.
create function app_private.note_bindings(draft app_public.form_responses, targets text[]) returns void
language plpgsql volatile as $$
begin
  if targets <> '{}' then
    insert into app_private.pending_bindings (response_id, provider_id, target, record_then)
    select draft.id, draft.provider_id, t.target, r.record -> t.target
    from app_private.record_of(draft.person_id) r (record), unnest(targets) t (target)
    on conflict on constraint pending_bindings_pkey do update set record_then = excluded.record_then;
  end if;
end;
$$;

-- All of a first draft is news. What a later one carries over is not, unless it fills a gap for the first time.
create function app_private.note_first_bindings(draft app_public.form_responses, below app_public.form_responses)
returns void
language sql volatile as $$
  select app_private.note_bindings(draft, array(
    select b.target from app_private.bound_fields(draft.form_id) b
    where below.id is null or (
      b.target not in (select e.target from app_private.bound_fields(below.form_id) e)
      and not app_private.record_of(draft.person_id) ? b.target)));
$$;
