import type { ComponentProps } from "react";
import { TextArea, TextField } from "../../ui/index.ts";
import { asText, type FieldType } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { useCountryLocale, type InputProps } from "./props.ts";

// `inputMode` rather than `type`, with which a browser would change or withhold what was typed.
const attributes: Partial<Record<FieldType, Partial<ComponentProps<typeof TextField>>>> = {
  email: { inputMode: "email", width: 30, spellCheck: false, autoCapitalize: "none" },
  phone: { inputMode: "tel", width: 20 },
  url: { inputMode: "url", spellCheck: false, autoCapitalize: "none" },
  time: { width: 10, spellCheck: false, autoCapitalize: "none" },
  ssn: { inputMode: "numeric", width: 10, spellCheck: false },
};

/** Only the person's own details may be filled in by the browser, or remembered by it. */
const purposes: Record<string, string> = { name: "name", email: "email", phone: "tel" };

export function ShortText({ field, frame, value, update }: InputProps) {
  return (
    <TextField
      {...frame}
      {...attributes[field.type]}
      autoComplete={purposes[field.prefill?.person ?? ""] ?? "off"}
      value={asText(value)}
      onChange={(text) => update(() => text, "typing")}
    />
  );
}

/** One box, since the API reads "9 pm" as well as "21:00". */
export function TimeInput({ frame, ...props }: InputProps) {
  const t = useFormTexts();
  const hint = (
    <>
      {frame.hint}
      <div>{t.timeExample}</div>
    </>
  );
  return <ShortText {...props} frame={{ ...frame, hint }} />;
}

export function LongText({ field: { maxLength }, frame, value, update }: InputProps) {
  const t = useFormTexts();
  const text = asText(value);
  const length = [...text].length;
  return (
    <>
      <TextArea
        {...frame}
        autoComplete="off"
        value={text}
        onChange={(text) => update(() => text, "typing")}
      />
      {!!maxLength && length > maxLength * 0.75 && (
        <p className="govuk-hint app-after-field">{t.characters(length, maxLength)}</p>
      )}
    </>
  );
}

export function NumberInput({ field, frame, value, update }: InputProps) {
  const locale = useCountryLocale();
  const text =
    typeof value === "number"
      ? value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 })
      : asText(value);
  // A phone's number pad has no minus sign.
  const pad = Number(field.min) >= 0 ? (field.integer ? "numeric" : "decimal") : undefined;
  return (
    <TextField
      {...frame}
      width={10}
      inputMode={pad}
      autoComplete="off"
      spellCheck={false}
      value={text}
      onChange={(text) => update(() => text, "typing")}
    />
  );
}
