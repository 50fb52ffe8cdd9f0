import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { useViewer } from "../../session/session.ts";
import { Button, Failure, Hidden, Loading } from "../../ui/index.ts";
import { Heading, StaffPage } from "../shared/StaffPage.tsx";
import { Charts } from "./Charts.tsx";
import { Downloads } from "./Downloads.tsx";
import { FigureTable, Headlines } from "./figures.tsx";
import { usePeriod, useRangeWords, type Preset, type Range } from "./period.tsx";
import { StaffSummaryDocument } from "./reports.generated.ts";
import { useTexts } from "./texts.ts";

/** So many of the summary's figures lead the page. The rest follow the charts. */
const HEADLINES = 6;
const TWO_YEARS = 731 * 86_400_000;

/** For people outside the programme. Its charts count nothing by a name, an answer or a destination. */
export function Summary({ presets }: { presets: Preset[] }) {
  const t = useTexts();
  const { provider } = useViewer();
  const { range, fields } = usePeriod(presets);
  return (
    <StaffPage title={t.summary} caption={provider?.name} back="/reports" wide>
      <div className="report-page report-summary">
        <div className="staff-filters report-period">
          {fields}
          <Button onClick={() => print()}>{t.print}</Button>
        </div>
        <Sheet range={range} />
      </div>
    </StaffPage>
  );
}

function Sheet({ range }: { range: Range }) {
  const t = useTexts();
  const format = useFormat();
  const inWords = useRangeWords();
  const [now] = useState(() => new Date().toISOString());
  const isShort = Date.parse(range.until ?? now) - Date.parse(range.since ?? "") <= TWO_YEARS;
  const query = useQuery(StaffSummaryDocument, {
    whole: range,
    split: { ...range, groupBy: isShort ? "MONTH" : "YEAR" },
  });
  if (query.error) return <Failure query={query} />;
  if (!query.data || query.loading) return <Loading />;

  const { summary, nights, matches, hosts } = query.data;
  const charted = [nights, matches, hosts];
  return (
    <>
      <p className="report-range staff-line">
        {inWords(range)}
        <span className="app-muted">{t.madeOn(format.date(now))}</span>
      </p>
      <Headlines table={summary} columns={summary.columns.slice(0, HEADLINES)} />
      {charted.map((table) => (
        <section key={table.name}>
          <Heading>{table.title}</Heading>
          <Charts table={table} />
          <details className="govuk-details">
            <summary className="govuk-details__summary">
              <span className="govuk-details__summary-text">
                {t.figures}
                <Hidden>{table.title}</Hidden>
              </span>
            </summary>
            <FigureTable table={table} />
          </details>
        </section>
      ))}
      <section>
        <Heading>{t.moreFigures}</Heading>
        <Headlines table={summary} columns={summary.columns.slice(HEADLINES)} />
        <Downloads name="summary" range={range} />
      </section>
      <section className="report-definitions">
        <Heading>{t.counted}</Heading>
        <p>
          {summary.about} {t.median}
        </p>
        {charted.map(({ name, title, about }) => (
          <p key={name}>
            <strong>{title}.</strong> {about}
          </p>
        ))}
      </section>
    </>
  );
}
