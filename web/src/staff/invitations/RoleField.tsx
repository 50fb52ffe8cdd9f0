import { Radios } from "../../ui/index.ts";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf } from "../shared/values.ts";
import { useTexts } from "./texts.ts";

export function RoleField(field: { value: string; onChange(value: string): void }) {
  const t = useTexts();
  const s = useStaffTexts();
  return (
    <Radios
      label={s.role}
      strong={false}
      {...field}
      options={optionsOf(t.roleHints).map(({ value, label }) => ({
        value,
        label: s.roles[value],
        hint: label,
      }))}
    />
  );
}
