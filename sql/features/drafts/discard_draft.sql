create function app_public.discard_draft(kind app_public.part_kind, key text, revision text) returns void
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_part app_public.program_part := app_private.lock_part(v_caller.provider_id, kind, key);
begin
  if v_part.has_draft then
    perform app_private.require_revision(v_part, coalesce(revision, ''));
    delete from app_private.drafts d where (d.provider_id, d.kind, d.key) = (v_caller.provider_id, kind, key);
  end if;
end;
$$;

comment on function app_public.discard_draft is
$$@param kind What the draft is of.
@param key A form's code, a workflow's role, or `matching`.
@param revision The part's `revision` when it was read.
Drops a part's unpublished changes, unless they have changed since that revision. For admins.$$;
grant execute on function app_public.discard_draft to hosthome_api;
