-- The language's own faults, and those that depend on what else the provider has published.
create function app_private.provider_form_faults(provider_id uuid, definition jsonb)
returns app_public.definition_fault[]
language plpgsql stable as $$
declare
  v_faults app_public.definition_fault[];
begin
  definition := app_private.with_borrowed_lists(provider_id, coalesce(definition, 'null'));
  v_faults := array(select f from app_private.form_faults(definition) f);
  if cardinality(v_faults) > 0 then
    return v_faults;
  end if;
  return app_private.whole_form_faults(provider_id, app_private.complete_form(definition));
end;
$$;

-- For a completed form that the language accepts.
create function app_private.whole_form_faults(provider_id uuid, definition jsonb) returns app_public.definition_fault[]
language plpgsql stable as $$
begin
  return array(
    select f from app_private.report_only_faults(definition) f
    union all
    select f from app_private.repeated_bindings(definition) f
    union all
    select f from app_private.prefill_faults(provider_id, definition) f
    union all
    select f from app_private.form_change_faults(provider_id, definition) f);
end;
$$;

create function app_private.prefill_faults(provider_id uuid, definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select n.path || '.prefill',
    format('No published version of the form "%s" has a top-level field "%s".', s.form, s.field)
  from app_private.form_nodes(definition) n, jsonb_to_record(n.node -> 'prefill') s (form text, field text)
  where s.form is not null and s.form <> definition ->> 'code' and not exists (
    select from app_public.forms f join app_private.form_questions q on q.form_id = f.id
    where f.provider_id = prefill_faults.provider_id and f.code = s.form and q.ref = s.field and q.parent_ref is null);
$$;

create function app_public.check_form(definition jsonb) returns app_public.definition_fault[]
language sql stable security definer set search_path = '' as $$
  select app_private.provider_form_faults((app_private.require_admin()).provider_id, definition);
$$;

comment on function app_public.check_form is
$$@param definition The form to check.
Lists every fault that would stop the form being published, with its place. For admins.$$;
grant execute on function app_public.check_form to hosthome_api;
