-- The default applications of release 0.1.0 promise that gender and race play no part in decisions, but have no
-- mark to say so. Those two therefore count in reviews and reports, unless they are marked false.
create function app_private.is_for_reports(question app_private.form_questions) returns boolean
language sql immutable as $$
  select question.report_only or (
    question.section_ref = 'demographics' and question.ref in ('gender', 'race_ethnicity')
    and not question.field ? 'reportOnly');
$$;
