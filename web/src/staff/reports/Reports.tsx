import { Link } from "wouter";
import { Select, Tabs, TextField } from "../../ui/index.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { given, optionsOf, useFilters, useTabs } from "../shared/values.ts";
import { Equity } from "./Equity.tsx";
import { Funnel } from "./Funnel.tsx";
import type { Range } from "./range.ts";
import { Housing, TaskTimes, Workload } from "./tables.tsx";
import { useTexts } from "./texts.ts";

export default function Reports() {
  const t = useTexts();
  const { values, bind } = useFilters({ since: "", until: "", groupBy: "" });
  const { tab, tabs } = useTabs(t.tabs);
  const canSplit = tab === "times" || tab === "housing";
  const range: Range = {
    since: given(values.since),
    until: given(values.until),
    groupBy: canSplit ? given(values.groupBy) : undefined,
  };
  return (
    <StaffPage title={t.title} wide>
      <Tabs label={t.title} tabs={tabs} />
      {tab !== "workload" && (
        <div className="staff-filters">
          <TextField label={t.since} type="date" {...bind("since")} />
          <TextField label={t.until} type="date" {...bind("until")} />
          {canSplit && (
            <Select label={t.groupBy} options={optionsOf(t.periods)} {...bind("groupBy")} />
          )}
        </div>
      )}
      {tab === "funnel" && <Funnel range={range} />}
      {tab === "equity" && <Equity range={range} />}
      {tab === "times" && <TaskTimes range={range} />}
      {tab === "housing" && <Housing range={range} />}
      {tab === "workload" && <Workload />}
      <p>
        <Link href="/access-log">{t.accessLog}</Link>
      </p>
    </StaffPage>
  );
}
