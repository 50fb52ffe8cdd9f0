-- The caller holds the lock on definitions. A draft that says just what is in use is no draft,
-- unless it borrows a list that has changed.
create function app_private.write_draft(
  editor app_public.people, kind app_public.part_kind, key text, definition jsonb
) returns app_public.program_part
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_part app_public.program_part := app_private.part_of(editor.provider_id, kind, key);
begin
  if jsonb_typeof(definition) is distinct from 'object' or not coalesce(case kind
    when 'form' then definition -> 'code' = to_jsonb(key) and key ~ '^[A-Za-z0-9_.-]{1,100}$'
    when 'workflow' then definition -> 'role' = to_jsonb(key) and key in ('guest', 'host')
    when 'match_rules' then key = 'matching' end, false)
  then
    perform app_hidden.fail('INVALID_INPUT', 'A draft must keep the code of its form, or the role of its workflow.');
  end if;
  if not coalesce(v_part.has_draft, false)
    and (select count(*) from app_private.drafts d where d.provider_id = editor.provider_id) >= 200
  then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'There may be at most 200 drafts.');
  end if;

  if definition = v_part.published and v_part.is_in_use
    and not (kind = 'form' and app_private.borrows_changed_list(editor.provider_id, key))
  then
    delete from app_private.drafts d where (d.provider_id, d.kind, d.key) = (editor.provider_id, kind, key);
  else
    insert into app_private.drafts (provider_id, kind, key, definition, begun_on_version, editor_id)
    values (editor.provider_id, kind, key, definition, v_part.version, editor.id)
    on conflict on constraint drafts_pkey do update
    set definition = excluded.definition, editor_id = excluded.editor_id, edited_at = excluded.edited_at;
  end if;
  return app_private.part_of(editor.provider_id, kind, key);
end;
$$;

create function app_public.save_draft(
  kind app_public.part_kind, key text, definition jsonb, revision text default null
) returns app_public.program_part
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_part app_public.program_part := app_private.lock_part(v_caller.provider_id, kind, key);
begin
  if v_part.has_draft and v_part.definition = definition then
    return v_part;
  end if;
  perform app_private.require_revision(v_part, revision) where v_part.definition is distinct from definition;
  return app_private.write_draft(v_caller, kind, key, definition);
end;
$$;

comment on function app_public.save_draft is
$$@resultFieldName part
@param kind What the draft is of.
@param key A form's code, a workflow's role, or `matching`.
@param definition The whole definition. It may still have faults.
@param revision The part's `revision` when it was read. Leave it out for a new part.
Keeps unpublished changes. It is a `CONFLICT` if the part has changed since that revision. For admins.$$;
grant execute on function app_public.save_draft to hosthome_api;
