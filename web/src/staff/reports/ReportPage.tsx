import type { ReactNode } from "react";
import { useQuery, type ReportPeriod } from "../../api/index.ts";
import { Empty, Failure, Loading, Select, Tabs, usePlainTitle } from "../../ui/index.ts";
import { Heading, StaffPage } from "../shared/StaffPage.tsx";
import { given, optionsOf, useFilters } from "../shared/values.ts";
import { addressOf, ALWAYS_SPLIT, byQuestion, type Report } from "./catalogue.ts";
import { Charts } from "./Charts.tsx";
import { Downloads } from "./Downloads.tsx";
import { FigureTable, Headlines } from "./figures.tsx";
import { usePeriod, useRangeWords, type Preset, type Range } from "./period.tsx";
import { PICKERS, type PickerProps } from "./pickers.ts";
import { StaffReportDocument } from "./reports.generated.ts";
import { isOneRow, rowsOf } from "./shape.ts";
import { useTexts } from "./texts.ts";

const NoOptions = ({ children }: PickerProps): ReactNode => children({});

interface ReportPageProps {
  report: Report;
  reports: Report[];
  presets: Preset[];
}

export function ReportPage({ report, reports, presets }: ReportPageProps) {
  const t = useTexts();
  const period = usePeriod(presets);
  const isAlwaysSplit = ALWAYS_SPLIT.includes(report.name);
  const splits = optionsOf(t.periods).filter(({ value }) => value || !isAlwaysSplit);
  const { values, bind } = useFilters({ groupBy: isAlwaysSplit ? "MONTH" : "" });
  const groupBy = report.takesGrouping ? given<ReportPeriod>(values.groupBy) : undefined;
  const range = report.takesRange ? { ...period.range, groupBy } : undefined;
  const [question, related] = byQuestion(reports).find(([, all]) => all.includes(report))!;
  const Picker = PICKERS[report.name] ?? NoOptions;
  return (
    <StaffPage title={report.title} caption={t.questions[question]} back="/reports" wide>
      <div className="report-page">
        <Tabs
          label={t.questions[question]}
          tabs={related.map((each) => ({
            key: each.name,
            label: each.title,
            href: addressOf(each, range && period.dates),
            current: each === report,
          }))}
        />
        {range && (
          <div className="staff-filters report-period">
            {period.fields}
            {report.takesGrouping && (
              <Select label={t.groupBy} options={splits} {...bind("groupBy")} />
            )}
          </div>
        )}
        <Picker>{(options) => <Result report={report} range={range} options={options} />}</Picker>
      </div>
    </StaffPage>
  );
}

interface ResultProps {
  report: Report;
  range?: Range;
  options: Record<string, unknown>;
}

function Result({ report: { name, title }, range, options }: ResultProps) {
  const t = useTexts();
  const inWords = useRangeWords();
  const query = useQuery(StaffReportDocument, { name, range, options });
  const plain = usePlainTitle();
  const found = query.data?.reportTable;
  // Figures that were loaded for other dates or options must not pass for the answer to these.
  if (query.error) return <Failure query={query} />;
  if (!found || query.loading) return <Loading />;

  // A report on answers takes its title, and the label of its split, from questions that may hold Markdown.
  const table = {
    ...found,
    title: plain(found.title),
    columns: found.columns.map((column) => ({ ...column, label: plain(column.label) })),
  };
  const rows = rowsOf(table);
  return (
    <>
      {table.title !== title && <Heading>{table.title}</Heading>}
      {range && (
        <p className="report-range" role="status">
          {inWords(range)}
        </p>
      )}
      {rows.every(({ empty }) => empty) ? (
        <Empty>{t.none}</Empty>
      ) : isOneRow(table) ? (
        <Headlines table={table} />
      ) : (
        <>
          <Charts table={table} />
          <FigureTable table={table} />
        </>
      )}
      {rows.some(({ suppressed }) => suppressed) && <p>{t.withheldWhy}</p>}
      <Downloads name={name} range={range} options={options} />
      <Heading>{t.counted}</Heading>
      <p className="report-text">{table.about}</p>
    </>
  );
}
