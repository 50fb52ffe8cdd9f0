create function download_files(provider_id uuid, since date, until date, options text[])
returns table (name text, content text, person_ids uuid[])
language sql volatile as $$
  with given as materialized (
    select s.answers as settings, 'hashed' = any (options) as is_hashed, o.time_zone as zone, jsonb_build_object(
      'ExportID', replace(gen_random_uuid()::text, '-', ''), 'UserID', ext_hmis.stable_id('User', o.id::text),
      'OrganizationID', ext_hmis.stable_id('Organization', o.id::text),
      'ProjectID', ext_hmis.stable_id('Project', o.id::text),
      'CoCCode', upper(s.answers ->> 'coc_code'), 'EnrollmentCoC', upper(s.answers ->> 'coc_code'),
      'DateCreated', ext_hmis.local_time(o.created_at, o.time_zone),
      'DateUpdated', ext_hmis.local_time(s.updated_at, o.time_zone)) as common
    from app_public.providers o, app_private.settings_of_extension('hmis', o.id) s where o.id = $1
  ), clients as materialized (
    select * from ext_hmis.client_rows($1, since, until) c where not ext_hmis.is_left_out(c.state)
  ), lines (file, line) as (
    select 'Export', jsonb_build_object(
      'SourceType', 2, 'SourceName', g.settings -> 'organization', 'ExportDate', ext_hmis.local_time(now(), g.zone),
      'ExportStartDate', since, 'ExportEndDate', until, 'SoftwareName', 'Hosthome', 'CSVVersion', '2026 v1.0',
      'ExportPeriodType', 3, 'ExportDirective', 2, 'HashStatus', case when g.is_hashed then 4 else 1 end,
      'ImplementationID', ext_hmis.stable_id('Implementation', $1::text))
    from given g
    union all
    select p.file, p.line from given g, ext_hmis.project_rows($1, g.settings) p
    union all (
      select distinct on (c.client -> 'PersonalID') 'Client',
        case when g.is_hashed then ext_hmis.hashed(c.client) else c.client end
      from given g, clients c order by c.client -> 'PersonalID', c.entry_date desc)
    union all
    select 'Enrollment', c.enrollment from clients c
    union all
    select 'Exit', c.exit from clients c where c.exit is not null
  )
  select f.file || '.csv',
    concat(regexp_replace(array_to_string(f.columns, ','), ':\d+', '', 'g'), E'\r\n', (
      select string_agg(t.text, '' order by t.text)
      from lines l, ext_hmis.csv_line(f.columns, g.common || l.line, g.is_hashed) t (text) where l.file = f.file)),
    case when f.file = 'Client' then array(select distinct c.person_id from clients c) end
  from given g, ext_hmis.layout() f;
$$;
