import { Redirect, useSearchParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded, NotFound } from "../../ui/index.ts";
import { Index } from "./Index.tsx";
import { ReportPage } from "./ReportPage.tsx";
import { StaffReportsDocument } from "./reports.generated.ts";
import "./reports.scss";
import { Summary } from "./Summary.tsx";

/** Bookmarks may name a report by `tab`, or give only dates and mean the funnel. */
const TABS: Record<string, string | undefined> = {
  funnel: "funnel",
  equity: "equity",
  times: "task_times",
  housing: "matches",
  workload: "caseload",
};

/** A report's name is in the query, because the paths under /reports/ are the gateway's downloads. */
export default function Reports() {
  const [params] = useSearchParams();
  const query = useQuery(StaffReportsDocument);
  const name = params.get("report");
  if (!name && ["tab", "since", "until"].some((key) => params.has(key))) {
    const next = new URLSearchParams(params);
    next.delete("tab");
    next.set("report", TABS[params.get("tab") ?? ""] ?? "funnel");
    return <Redirect href={`/reports?${next}`} replace />;
  }
  return (
    <Loaded query={query} pick={(data) => data} page>
      {({ reports, reportPresets: presets }) => {
        if (!name) return <Index reports={reports} />;
        if (name === "summary") return <Summary presets={presets} />;
        const report = reports.find((each) => each.name === name);
        return report ? <ReportPage key={name} {...{ report, reports, presets }} /> : <NotFound />;
      }}
    </Loaded>
  );
}
