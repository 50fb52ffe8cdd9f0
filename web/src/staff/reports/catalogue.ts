import type { StaffReportsQuery } from "./reports.generated.ts";

export type Report = StaffReportsQuery["reports"][number];

/** Which of a director's questions each report answers. One that is not here, such as an extension's, is "other". */
const QUESTIONS = {
  housed: ["nights", "matches", "time_to_bed"],
  after: ["stays", "exits", "returns", "follow_ups"],
  progress: ["funnel", "task_funnel", "task_times"],
  hosts: ["hosts", "host_nights"],
  served: ["ages", "answers", "equity"],
  team: ["caseload", "contacts"],
};

type Question = keyof typeof QUESTIONS | "other";

export function byQuestion(reports: Report[]): [Question, Report[]][] {
  const placed = ["summary", ...Object.values(QUESTIONS).flat()];
  const other = reports.map(({ name }) => name).filter((name) => !placed.includes(name));
  return Object.entries({ ...QUESTIONS, other })
    .map(([question, names]): [Question, Report[]] => [
      question as Question,
      names.flatMap((name) => reports.filter((report) => report.name === name)),
    ])
    .filter(([, members]) => members.length > 0);
}

const BY_MONTH = ["nights", "matches", "time_to_bed", "hosts", "host_nights"];
/** These go by month unless another period is chosen. */
export const ALWAYS_SPLIT = ["host_nights"];
/** These count only closed periods, or what happened long after the range, so a recent year would show little. */
const ALL_TIME = ["equity", "returns"];

/** Where a report opens, unless `dates` carries over the period that the reader has chosen. */
export function addressOf(
  { name, takesRange }: Pick<Report, "name" | "takesRange">,
  dates?: Record<string, string>,
) {
  const usual: Record<string, string> = ALL_TIME.includes(name) ? {} : { period: "last_12_months" };
  const params = new URLSearchParams({ report: name, ...(takesRange && (dates ?? usual)) });
  if (BY_MONTH.includes(name)) params.set("groupBy", "MONTH");
  return `/reports?${params}`;
}
