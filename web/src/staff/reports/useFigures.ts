import { useFormat } from "../../i18n/index.ts";
import { isFigure, type Column, type Row } from "./shape.ts";
import { useTexts } from "./texts.ts";

/** A report's cells in words. */
export function useFigures() {
  const t = useTexts();
  const format = useFormat();
  const inUnit = (value: number, unit: string) =>
    format.number(value, { style: "unit", unit, unitDisplay: "long", maximumFractionDigits: 1 });

  /** Without its unit of time, which a chart names once. */
  function bare(value: number, unit: Column["unit"]): string {
    if (unit === "SHARE") return format.number(value, { style: "percent" });
    if (unit === "MONEY") return format.number(value, { minimumFractionDigits: 2 });
    return format.number(value, { maximumFractionDigits: unit === "NUMBER" ? 2 : 1 });
  }

  function figure(value: number, unit: Column["unit"]): string {
    if (unit === "HOURS") return inUnit(value, "hour");
    if (unit !== "DAYS") return bare(value, unit);
    return value > 0 && value < 1 ? inUnit(value * 24, "hour") : inUnit(value, "day");
  }

  /** Months and days are spelt out. Weeks, quarters and years keep the API's names. */
  function period(name: string): string {
    if (/^\d{4}-\d\d-\d\d$/.test(name)) return format.date(name);
    if (!/^\d{4}-\d\d$/.test(name)) return name;
    const month = { year: "numeric", month: "short", timeZone: "UTC" } as const;
    return new Date(name).toLocaleDateString(format.locale, month);
  }

  function cell(row: Row, column: Column): string {
    const { key, unit } = column;
    const value = row[key];
    if (isFigure(column) && (row.suppressed || row.withheld?.includes(key))) return t.withheld;
    if (value == null) return "–";
    if (typeof value === "number") return figure(value, unit);
    if (key === "period") return period(`${value}`);
    return unit === "DATE" ? format.date(`${value}`) : `${value}`;
  }

  return { bare, period, cell };
}
