import { anyAdmin, anyStaff, CLOSED } from "../personas.ts";

export const relations = { "app_private.equity_figures": CLOSED };

export const routes = {
  "/reports": [
    [anyStaff, "'/reports/nights.csv'"],
    [anyStaff, `'/reports/equity.xlsx?options={"form":"intake","field":"has_kids"}'`],
  ],
};

/** What reports.test.ts gives a report that requires one of these options. */
export const sampleOptions = { form: "intake", field: "has_kids" };

// Each counts only the caller's own provider: test/sql/reports/ checks the figures.
export const functions = {
  "app_public.funnel_report": [anyStaff, ""],
  "app_public.task_time_report": [anyStaff, ""],
  "app_public.caseload_report": [anyStaff, ""],
  "app_public.match_report": [anyStaff, ""],
  "app_public.nights_report": [anyStaff, ""],
  "app_public.exit_report": [anyStaff, ""],
  "app_public.equity_report": [anyStaff, "'intake', 'has_kids'"],
  "app_public.reports": [anyStaff, ""],
  "app_public.report_table": [anyStaff, "'nights'"],
  "app_hidden.export_report": [anyStaff, "'nights', 'csv'"],
  "app_public.report_presets": [anyStaff, ""],
  "app_public.set_fiscal_year_start": [anyAdmin, "7"],
};
