import { useState } from "react";
import { Checkbox, Fieldset, TextField } from "../../ui/index.ts";
import { asObject, asText } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { useCountryLocale, type InputProps } from "./props.ts";

type DateParts = Record<"year" | "month" | "day", string>;

function splitDate(text: string): DateParts {
  const [year = "", month = "", ...day] = text.split("-");
  return { year, month, day: day.join("-") };
}

/** A part that is missing stays empty, so a half-typed date comes back as it was left. */
function joinDate({ year, month, day }: DateParts): string {
  const pad = (part: string) => part.trim().replace(/^\d$/, "0$&");
  return year || month || day ? `${year.trim()}-${pad(month)}-${pad(day)}` : "";
}

export function DateInput({ frame, value, update }: InputProps) {
  const t = useFormTexts();
  const [typed, setTyped] = useState<DateParts>();
  const parts = typed && joinDate(typed) === asText(value) ? typed : splitDate(asText(value));
  const order = new Intl.DateTimeFormat(useCountryLocale())
    .formatToParts()
    .map(({ type }) => type)
    .filter((type) => type === "day" || type === "month" || type === "year");
  return (
    <Fieldset {...frame}>
      <div className="govuk-date-input">
        {order.map((part) => (
          <div key={part} className="govuk-date-input__item">
            <TextField
              label={t[part]}
              width={part === "year" ? 4 : 2}
              inputMode="numeric"
              autoComplete="off"
              value={parts[part]}
              onChange={(text) => {
                const next = { ...parts, [part]: text };
                setTyped(next);
                update(() => joinDate(next), "typing");
              }}
            />
          </div>
        ))}
      </div>
    </Fieldset>
  );
}

const addressWidths = {
  line1: undefined,
  line2: 20,
  city: 20,
  region: 20,
  postalCode: 10,
  country: 20,
} as const;

export function AddressInput({ frame, value, update }: InputProps) {
  const t = useFormTexts();
  return (
    <Fieldset {...frame}>
      {(Object.keys(addressWidths) as (keyof typeof addressWidths)[]).map((part) => (
        <TextField
          key={part}
          label={t.address[part]}
          width={addressWidths[part]}
          autoComplete="off"
          value={asText(asObject(value)[part])}
          onChange={(text) =>
            update((address) => ({ ...asObject(address), [part]: text }), "typing")
          }
        />
      ))}
    </Fieldset>
  );
}

export function SignatureInput({ frame, value, update }: InputProps) {
  const t = useFormTexts();
  const { name, agreed } = asObject(value);
  return (
    <Fieldset {...frame}>
      <TextField
        label={t.signName}
        width={20}
        autoComplete="off"
        spellCheck={false}
        value={asText(name)}
        onChange={(name) => update((signature) => ({ ...asObject(signature), name }), "typing")}
      />
      <Checkbox
        label={t.signAgree}
        checked={agreed === true}
        onChange={(agreed) => update((signature) => ({ ...asObject(signature), agreed }))}
      />
    </Fieldset>
  );
}
