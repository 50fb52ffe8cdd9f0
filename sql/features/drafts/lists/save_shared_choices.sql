-- A choice that a form has already keeps all but its label, such as the tags that narrow it there.
create function app_private.with_choices(definition jsonb, path text[], choices jsonb) returns jsonb
language sql immutable as $$
  select jsonb_set(definition, path, jsonb_agg(coalesce((
    select o.item || jsonb_build_object('label', c.item -> 'label') from app_private.json_items(definition #> path) o
    where o.item -> 'value' = c.item -> 'value' limit 1), c.item) order by c.index))
  from app_private.json_items(choices) c;
$$;

create function app_public.save_shared_choices(form text, ref text, choices jsonb, revision text) returns void
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_place record;
  v_home app_public.program_part;
begin
  perform app_private.lock_definitions(v_caller.provider_id);
  perform app_private.questions_sharing(v_caller.provider_id, form, ref);
  if not exists (
    select from app_private.shared_lists_of(v_caller.provider_id) l, unnest(l.questions) q
    where (q.form, q.ref, l.revision) = (form, ref, revision))
  then
    perform app_hidden.fail('CONFLICT', 'Someone has changed this since you opened it.');
  end if;
  if jsonb_typeof(choices) is distinct from 'array' or choices = '[]' then
    perform app_hidden.fail('INVALID_INPUT', 'A list needs at least one choice.');
  end if;
  perform app_private.refuse_faults(array(select f from app_private.choice_faults(choices, 'choices') f));

  for v_place in
    select q.home, q.path, array_agg(q.form) filter (where q.form <> q.home) as borrowers
    from app_private.questions_sharing(v_caller.provider_id, form, ref) q group by q.home, q.path
  loop
    v_home := app_private.write_draft(v_caller, 'form', v_place.home,
      app_private.with_choices(app_private.drafted_form(v_caller.provider_id, v_place.home), v_place.path, choices));
    -- A borrower is published along with its lender's draft. Without one, an old copy needs a draft of its own.
    perform app_private.write_draft(v_caller, 'form', b, app_private.drafted_form(v_caller.provider_id, b))
    from unnest(v_place.borrowers) b
    where not v_home.has_draft and app_private.borrows_changed_list(v_caller.provider_id, b);
  end loop;
end;
$$;

comment on function app_public.save_shared_choices is
$$@param form The code of a form that has one of the list's questions.
@param ref That question.
@param choices The whole list, as a form writes it.
@param revision The list's `revision` when it was read.
Gives all of a shared list's questions these choices, in the drafts of their forms. For admins.$$;
grant execute on function app_public.save_shared_choices to hosthome_api;
