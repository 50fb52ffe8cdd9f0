import { useId } from "react";
import { classes } from "../../ui/index.ts";
import { Bars, OverTime } from "./axes.tsx";
import { Patterns, Swatch } from "./looks.tsx";
import { isOverTime, plotsOf, type Plot, type ReportTable } from "./shape.ts";
import { useTexts } from "./texts.ts";

const MOST_CHARTS = 16;

/** A screen reader is told that each is a chart, and gets the figures from the table. */
export function Charts({ table }: { table: ReportTable }) {
  const t = useTexts();
  const plots = plotsOf(table);
  if (plots.length > MOST_CHARTS) return <p>{t.tooMany}</p>;
  return (
    <div className={classes("report-charts", plots.length > 1 && "report-charts--several")}>
      {plots.map((plot, index) => (
        <Chart key={index} table={table} plot={plot} />
      ))}
    </div>
  );
}

function Chart({ table, plot }: { table: ReportTable; plot: Plot }) {
  const t = useTexts();
  const id = useId();
  const { title, series } = plot;
  const isLines = isOverTime(table) && table.chart === "LINES";
  const units: Record<string, string | undefined> = t.axes;
  const unit = units[series[0].unit];
  const labels = series.map(({ label }) => label);
  return (
    <div
      className="report-chart"
      role="img"
      aria-label={t.chartOf([title, ...labels].filter(Boolean).join(", "))}
    >
      <Patterns id={id} />
      {title && <strong>{title}</strong>}
      <div className="report-legend">
        {labels.map((label, index) => (
          <span key={index}>
            <Swatch id={id} index={index} isLine={isLines} />
            {unit && !label.toLowerCase().includes(unit) ? `${label} (${unit})` : label}
          </span>
        ))}
      </div>
      {isOverTime(table) ? (
        <OverTime id={id} plot={plot} isLines={isLines} />
      ) : (
        <Bars id={id} plot={plot} />
      )}
    </div>
  );
}
