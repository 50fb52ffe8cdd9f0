import { useSearchParams } from "wouter";
import type { ReportPeriod } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Select, TextField } from "../../ui/index.ts";
import { given, useFilters } from "../shared/values.ts";
import type { StaffReportsQuery } from "./reports.generated.ts";
import { useTexts } from "./texts.ts";

export type Preset = StaffReportsQuery["reportPresets"][number];

export interface Range {
  since?: string;
  until?: string;
  groupBy?: ReportPeriod;
}

const OWN = "dates";

/** The days that the address asks for. A preset is kept by name, so a bookmark of "last quarter" moves on with time. */
export function usePeriod(presets: Preset[]) {
  const t = useTexts();
  const [params, setParams] = useSearchParams();
  const { values, bind } = useFilters({ period: "", since: "", until: "" });
  const preset = presets.find(({ key }) => key === values.period);
  const isOwn = !preset && (values.period === OWN || !!values.since || !!values.until);
  const range: Range = {
    since: preset?.since ?? given(values.since),
    until: preset?.until ?? given(values.until),
  };

  function choose(period: string) {
    const next = new URLSearchParams(params);
    // The reader's own dates start from those on screen.
    const chosen = { period, since: "", until: "", ...(period === OWN && range) };
    for (const [key, value] of Object.entries(chosen)) {
      if (value) next.set(key, value);
      else next.delete(key);
    }
    setParams(next, { replace: true });
  }

  const fields = (
    <>
      <Select
        label={t.period}
        options={[
          { value: "", label: t.allTime },
          ...presets.map(({ key, label }) => ({ value: key, label })),
          { value: OWN, label: t.ownDates },
        ]}
        value={preset?.key ?? (isOwn ? OWN : "")}
        onChange={choose}
      />
      {isOwn && <TextField label={t.since} type="date" {...bind("since")} />}
      {isOwn && <TextField label={t.until} type="date" {...bind("until")} />}
    </>
  );
  const dates = Object.fromEntries(Object.entries(values).filter(([, value]) => value));
  return { range, fields, dates };
}

export function useRangeWords(): (range: Range) => string {
  const t = useTexts();
  const { date } = useFormat();
  return ({ since, until }) => {
    if (since) return until ? t.between(date(since), date(until)) : t.from(date(since));
    return until ? t.upTo(date(until)) : t.allTime;
  };
}
