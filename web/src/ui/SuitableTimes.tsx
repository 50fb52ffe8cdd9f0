import { defineTexts } from "../i18n/index.ts";
import { Checkboxes } from "./choices.tsx";
import type { FieldProps, Option } from "./fields.tsx";

const useTexts = defineTexts({
  en: { none: "None of these times suits" },
  es: { none: "Ninguno de estos horarios conviene" },
});

const NONE = "none";

/** A host's answer so far. Undefined is none yet, and an empty list is that no time suits. */
export function answerOf(
  times: { slotId: string; suits?: boolean | null }[],
): string[] | undefined {
  const ids = times.filter(({ suits }) => suits).map(({ slotId }) => slotId);
  return ids.length > 0 || times.every(({ suits }) => suits === false) ? ids : undefined;
}

interface SuitableTimesProps extends FieldProps {
  options: Option[];
  value: string[] | undefined;
  onChange(value: string[] | undefined): void;
}

/** Boxes for times, and one for none of them, so that an empty form is never taken for an answer. */
export function SuitableTimes({ options, value, onChange, ...field }: SuitableTimesProps) {
  function change(ticked: string[]) {
    const ids = ticked.filter((id) => id !== NONE);
    onChange(ticked.at(-1) === NONE ? [] : ids.length > 0 ? ids : undefined);
  }
  return (
    <Checkboxes
      {...field}
      options={[...options, { value: NONE, label: useTexts().none }]}
      value={value?.length === 0 ? [NONE] : (value ?? [])}
      onChange={change}
    />
  );
}
