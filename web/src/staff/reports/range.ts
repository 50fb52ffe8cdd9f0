import type { ReportPeriod } from "../../api/index.ts";

export interface Range {
  since?: string;
  until?: string;
  groupBy?: ReportPeriod;
}
