create function app_private.refuse_faults(faults app_public.definition_fault[]) returns void
language plpgsql volatile as $$
begin
  if cardinality(faults) > 0 then
    perform app_hidden.fail(
      'INVALID_DEFINITION',
      'The definition has faults. ' || (
        select string_agg(concat_ws(': ', nullif(f.path, ''), f.message), ' ') from unnest(faults[1:20]) f
      ) || case when cardinality(faults) > 20 then format(' And %s more.', cardinality(faults) - 20) else '' end,
      jsonb_build_object('faults', faults));
  end if;
end;
$$;
