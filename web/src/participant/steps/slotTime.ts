import { useFormat } from "../../i18n/index.ts";
import type { SlotFactsFragment } from "./steps.generated.ts";

/** A slot's time on the clocks of its own zone, as its mail tells it, wherever the reader is. */
export function useSlotTime() {
  const { locale } = useFormat();
  return ({
    startsAt,
    endsAt,
    timeZone,
  }: Pick<SlotFactsFragment, "startsAt" | "endsAt" | "timeZone">) => {
    const as = (options: Intl.DateTimeFormatOptions) =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone });
    const start = new Date(startsAt);
    return {
      day: as({ dateStyle: "full" }).format(start),
      hours: as({ hour: "numeric", minute: "2-digit", timeZoneName: "short" }).formatRange(
        start,
        new Date(endsAt),
      ),
      zone: as({ timeZoneName: "long" })
        .formatToParts(start)
        .find(({ type }) => type === "timeZoneName")!.value,
    };
  };
}
