import { useFormat } from "../../i18n/index.ts";

/** A length of time, in the largest unit that it fills. */
export function useDuration() {
  const format = useFormat();
  return ({ seconds }: { seconds: number }): string => {
    const [unit, size] =
      seconds >= 86_400 ? ["day", 86_400] : seconds >= 3600 ? ["hour", 3600] : ["minute", 60];
    return format.number(seconds / size, {
      style: "unit",
      unit,
      unitDisplay: "long",
      maximumFractionDigits: 1,
    });
  };
}
