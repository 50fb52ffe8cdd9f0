comment on type app_public.report_period is 'A length of time to group by. Weeks are ISO weeks, from Monday.';
comment on type app_public.report_unit is 'What a column holds. A share is from 0 to 1, and money has no currency.';
comment on type app_public.report_chart is 'How a report is best drawn. Bars lie on their side, one for each row.';
comment on column app_public.providers.fiscal_year_start_month is 'The month, 1 to 12, that starts the fiscal year.';

do $$
declare
  v record;
begin
  for v in select * from (values
    ('report_range', 'Which days a report covers, and how it groups them.', '{
      "since": "The first day. No limit by default.", "until": "The last day, inclusive. No limit by default.",
      "group_by": "By default all the days are one group.",
      "time_zone": "The IANA zone whose days count. The provider''s by default."}'::jsonb),
    ('period_key', 'One day, week, month or year of a report, or whole quarters of the equity report.', '{
      "name": "!Such as `2026-03-08`, `2026-W10`, `2026-03` or `2026`.", "starts_on": "!Its first day."}'),
    ('duration', 'A length of time, to the second.',
      '{"seconds": "!In seconds.", "iso": "!In ISO 8601, such as `P2DT3H`."}'),
    ('report', 'A report that can be run with `reportTable`.', '{
      "name": "!What to ask for.", "title": "!Its name in words.", "about": "!What it counts.",
      "takes_range": "!False if it shows only the present.", "takes_grouping": "!Whether it can be split by period.",
      "options": "!The keys that its options may have.", "required_options": "!Those of them that must be given."}'),
    ('report_table', 'The figures of a report.', '{
      "name": "!What was asked for.", "title": "!Its name in words.", "about": "!What it counts.",
      "chart": "!How to draw it.", "columns": "!The leading text columns name the row, with `period` first if grouped.",
      "rows": "!Objects by column key. Null is nothing to measure. A row may be marked `suppressed` or `empty`.",
      "since": "The first day asked for, if any.", "until": "The last day asked for, if any.",
      "time_zone": "!The zone whose days count."}'),
    ('report_column', 'One column of a report.', '{
      "key": "!Its key in each row.", "label": "!Its heading.", "unit": "!What it holds.",
      "is_charted": "!Whether the chart shows it."}'),
    ('report_preset', 'A usual range for a report.', '{
      "key": "!Such as `last_quarter`.", "label": "!Its name in words.", "since": "!Its first day.",
      "until": "!Its last day, which may be still to come."}'),
    ('funnel_row', 'One stage, for the enrollments begun in one period.', '{
      "role": "!Whose workflow.", "stage": "!The group''s ref.", "title": "!The group''s name.",
      "reached": "!How many have come to it.", "completed": "!How many have completed it."}'),
    ('task_time_row', 'How long one task took, in one period.', '{
      "role": "!Whose workflow.", "task": "!The task''s ref.", "title": "!The task''s name.",
      "completed": "!How many were completed.",
      "median": "!The time that half took at most.", "p90": "!The time that nine in ten took at most, interpolated."}'),
    ('caseload_row', 'One staff member''s open cases.', '{
      "coordinator_id": "Null for the cases that have no active coordinator.", "coordinator_name": "Their name.",
      "guests": "!Open cases of guests.", "hosts": "!Open cases of hosts.",
      "staff_turn": "!How many of them wait on staff."}'),
    ('match_row', 'The matches made in one period.', '{
      "made": "!How many were made.", "pending": "!How many are still on their way to a stay.",
      "cancelled": "!How many were cancelled.",
      "became_stays": "!How many led to a stay."}'),
    ('nights_row', 'The nights housed in one period.', '{
      "nights": "!One for each night of each stay, however many share the room.",
      "stays": "!How many stays had a night in it."}'),
    ('exit_row', 'The exits to one destination in one period.',
      '{"destination": "!Where the guests went.", "exits": "!How many stays ended so."}'),
    ('equity_row', 'The applications with one answer, decided in one period.', '{
      "value": "!The answer, or `$several`, `$other`, `$unanswered` or `$total`.", "label": "!The answer in words.",
      "suppressed": "!Whether its figures are withheld.", "decided": "How many were approved or declined.",
      "approved": "How many were approved.",
      "approval_rate": "From 0 to 1.",
      "median_wait": "From first submission to decision. It is approximate, so that it points at nobody.",
      "since": "The first day covered, perhaps later than was asked. Null if no closed period lies in the range.",
      "until": "The last day covered, perhaps earlier than was asked. Null when `since` is."}')
  ) t (type, description, columns) loop
    execute format('comment on type app_public.%I is %L', v.type, v.description);
    if v.type like '%\_row' and v.type <> 'caseload_row' then
      v.columns := v.columns || '{"period": "Null unless the report is grouped."}';
    end if;
    -- A leading ! marks a field that is never null.
    execute (
      select string_agg(format('comment on column app_public.%I.%I is %L', v.type, key,
        regexp_replace(value, '^!', E'@notNull\n')), ';')
      from jsonb_each_text(v.columns));
  end loop;
end;
$$;
