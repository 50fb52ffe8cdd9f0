create function app_public.case_tabs(
  search text default null, role app_public.role default null, coordinator_id uuid default null,
  unassigned boolean default null
) returns app_public.tab_count[]
language sql stable as $$
  with found as (
    select c.tab, c.role, c.coordinator_id from app_public.cases c where search is null
    union all
    select c.tab, c.role, c.coordinator_id from app_public.search_cases(search) c where search is not null
  ), counts as (
    select f.tab, count(*) as count from found f
    where (case_tabs.role is null or f.role = case_tabs.role)
      and (case_tabs.coordinator_id is null or f.coordinator_id = case_tabs.coordinator_id)
      and (unassigned is not true or f.coordinator_id is null)
    group by f.tab
  )
  select array_agg((t.tab, coalesce(c.count, 0))::app_public.tab_count order by t.tab)
  from unnest(enum_range(null::app_public.case_tab)) t (tab) left join counts c using (tab);
$$;

comment on function app_public.case_tabs is
$$@notNull
@param search Counts only the cases that `searchCases` finds.
@param role Counts only guests, or only hosts.
@param coordinator_id Counts only this coordinator's cases.
@param unassigned Counts only the cases that have no coordinator.
How many cases each tab of the caseload has. Each case is in exactly one.$$;
grant execute on function app_public.case_tabs to hosthome_api;
