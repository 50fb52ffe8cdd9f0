import { useFormat } from "../../i18n/index.ts";
import { Table } from "../../ui/index.ts";
import { optionsOf } from "../shared/values.ts";
import type { PlannedTimeFactsFragment as Time } from "./slots.generated.ts";
import { useTexts } from "./texts.ts";

/** Times by day, as pairs of words. */
function useDays() {
  const format = useFormat();
  const day = new Intl.DateTimeFormat(format.locale, {
    weekday: "short",
    month: "short",
    day: "numeric",
    timeZone: "UTC",
  });
  return (times: Time[]) =>
    [...new Set(times.map((time) => time.day))].map((date) => [
      day.format(new Date(date)),
      times
        .filter((time) => time.day === date)
        .map(({ clock }) => format.time(clock))
        .join(", "),
    ]);
}

/** Names each time that is not new, under its reason. */
export function LeftOut({ times }: { times: Time[] }) {
  const t = useTexts();
  const daysOf = useDays();
  return optionsOf(t.states).map(({ value, label }) => {
    const days = daysOf(times.filter(({ state }) => state === value));
    return (
      days.length > 0 && (
        <span key={value} style={{ display: "block", marginTop: "0.5em" }}>
          <strong>{value === "ALREADY_OFFERED" ? label : `${t.leftOut} ${label}`}.</strong>{" "}
          {days.map((day) => day.join(": ")).join("; ")}
        </span>
      )
    );
  });
}

export function PlannedTimes({ times }: { times: Time[] }) {
  const t = useTexts();
  const fresh = times.filter(({ state }) => state === "NEW");
  const days = useDays()(fresh);
  return (
    <>
      <p role="status">
        {t.toOffer(fresh.length)} <LeftOut times={times} />
      </p>
      {days.length > 0 && (
        <Table
          caption={t.preview}
          rows={days}
          rowKey={(_, index) => index}
          columns={[
            { header: t.day, cell: ([day]) => day },
            { header: t.starts, cell: ([, clocks]) => clocks },
          ]}
        />
      )}
    </>
  );
}
