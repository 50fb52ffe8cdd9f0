import { useState } from "react";
import { Button, Select, TextField } from "../../ui/index.ts";
import { given, optionsOf, useFilters } from "../shared/values.ts";
import type { PickerProps } from "./pickers.ts";
import { useTexts } from "./texts.ts";

export function RolePicker({ children }: PickerProps) {
  const t = useTexts();
  const { values, bind } = useFilters({ role: "guest" });
  const roles = { guest: t.roles.GUEST, host: t.roles.HOST };
  return (
    <>
      <div className="staff-filters">
        <Select label={t.role} options={optionsOf(roles)} {...bind("role")} />
      </div>
      {children(values)}
    </>
  );
}

export function RatePicker({ children }: PickerProps) {
  const t = useTexts();
  const { values, bind } = useFilters({ rate: "", per: "guest" });
  // A rate that is half typed would be refused. One that is left unapplied would be missing from the download.
  const [typed, setTyped] = useState(values.rate);
  const apply = () => bind("rate").onChange(typed.trim());
  return (
    <>
      <form
        className="staff-filters"
        onSubmit={(event) => {
          event.preventDefault();
          apply();
        }}
      >
        <Select label={t.per} options={optionsOf(t.pers)} {...bind("per")} />
        <TextField
          label={t.rate}
          inputMode="decimal"
          value={typed}
          onChange={setTyped}
          onBlur={apply}
        />
        <Button type="submit" variant="secondary">
          {t.apply}
        </Button>
      </form>
      {children({ per: values.per, rate: given(values.rate) })}
    </>
  );
}
