import { defineTexts } from "../../i18n/index.ts";
import { Select } from "../../ui/index.ts";
import { given, optionsOf, useFilters } from "../shared/values.ts";
import type { PickerProps } from "./pickers.ts";

const useTexts = defineTexts({
  en: {
    by: "Compare by",
    none: "Nothing",
    splits: { kind: "Kind", channel: "Channel", staff: "Staff member" },
  },
  es: {
    by: "Comparar por",
    none: "Nada",
    splits: { kind: "Tipo", channel: "Vía", staff: "Miembro del equipo" },
  },
});

export function ContactsPicker({ children }: PickerProps) {
  const t = useTexts();
  const { values, bind } = useFilters({ by: "" });
  return (
    <>
      <div className="staff-filters">
        <Select label={t.by} options={optionsOf({ "": t.none, ...t.splits })} {...bind("by")} />
      </div>
      {children({ by: given(values.by) })}
    </>
  );
}
