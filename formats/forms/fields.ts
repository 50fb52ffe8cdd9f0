import type { Conversion } from "./conversion.ts";
import type { Choice, Field } from "./definition.ts";
import { choicesOf, type SourceField } from "./source.ts";

/** A field's type and options. */
export type Kind = { type: string } & Partial<Field>;
export type Kinds = Record<string, (source: SourceField, conversion: Conversion) => Kind>;

/** Which option each validation of the source becomes, by our type. */
const lengths = { min_length: "minLength", max_length: "maxLength" };
const bounds: Record<string, Record<string, string>> = {
  short_text: lengths,
  long_text: lengths,
  number: { min_value: "min", max_value: "max" },
  date: { min_date: "min", max_date: "max" },
  choices: { min_selection: "min", max_selection: "max" },
};

function choice(source: SourceField, conversion: Conversion): Kind {
  const options = source.properties;
  const choices = new Map<string, Choice>();
  for (const { ref, label, id } of choicesOf(source)) {
    const value = ref ?? label ?? id;
    if (value === undefined || choices.has(value)) {
      conversion.warnOf(source, `loses a blank or repeated choice ${JSON.stringify(label ?? "")}.`);
    } else {
      choices.set(value, { value, label: label ?? value });
    }
  }
  if (choices.size === 0) {
    conversion.warnOf(source, "has no list of choices, so it asks for text.");
    return { type: "short_text" };
  }
  return {
    type: "choice",
    multiple: options?.allow_multiple_selection || undefined,
    allowOther: options?.allow_other_choice || undefined,
    order: options?.randomize ? "random" : options?.alphabetical_order ? "alphabetical" : undefined,
    choices: [...choices.values()],
  };
}

function scale({ properties }: SourceField, min: number, steps: number): Kind {
  const { left, center, right } = properties?.labels ?? {};
  const labels = (left ?? center ?? right) && { min: left, mid: center, max: right };
  return { type: "scale", min, max: min + (properties?.steps ?? steps) - 1, labels };
}

export function plain(type: string): Kinds[string] {
  return () => ({ type });
}

function lossy(type: string, loss: string): Kinds[string] {
  return (source, conversion) => {
    conversion.warnOf(source, `is of type ${JSON.stringify(source.type ?? "")}, ${loss}`);
    return { type };
  };
}

// A statement holds the field's place, so that jumps to and from it still work.
const unsupported = lossy("statement", "which has no equivalent; only its text is shown.");
const unknown = lossy("short_text", "which is not known; it asks for text instead.");

export const typeformKinds: Kinds = {
  short_text: plain("short_text"),
  long_text: plain("long_text"),
  number: plain("number"),
  date: plain("date"),
  email: plain("email"),
  phone_number: plain("phone"),
  website: plain("url"),
  yes_no: plain("yes_no"),
  legal: plain("consent"),
  file_upload: plain("file"),
  signature: plain("signature"),
  statement: plain("statement"),
  address: plain("address"),
  dropdown: choice,
  multiple_choice: choice,
  picture_choice: choice,
  checkbox: (source, conversion) =>
    source.properties?.choices?.length ? choice(source, conversion) : { type: "consent" },
  ranking(source, conversion) {
    conversion.warnOf(source, "is a ranking; it becomes a multiple choice, which has no order.");
    const kind = choice(source, conversion);
    return kind.choices ? { ...kind, multiple: true } : kind;
  },
  opinion_scale: (source) => scale(source, source.properties?.start_at_one ? 1 : 0, 11),
  rating: (source) => scale(source, 1, 5),
  nps: (source) => scale(source, 0, 11),
  multi_format: lossy("long_text", "but takes only a written answer, not video or audio."),
  payment: unsupported,
  calendly: unsupported,
  google_calendar: unsupported,
};

export function convertField(source: SourceField, kinds: Kinds, conversion: Conversion): Field {
  const ref = conversion.refOf(source);
  const convert = Object.hasOwn(kinds, source.type ?? "") ? kinds[source.type!] : unknown;
  const kind = convert(source, conversion);
  if (!source.title) conversion.warnOf(source, "has no title, so its ref is shown.");
  if (source.properties?.choices?.length && !kind.choices) {
    conversion.warnOf(source, `loses its "choices", which a ${kind.type} field does not have.`);
  }

  const { required, ...validations } = source.validations ?? {};
  const field: Field = {
    ref,
    title: source.title ?? ref,
    description: source.properties?.description,
    required: (required && kind.type !== "statement") || undefined,
    ...kind,
  };
  const options = bounds[kind.multiple ? "choices" : kind.type] ?? {};
  for (const [name, value] of Object.entries(validations)) {
    // Typeform writes a maximum count of 0 for "no limit".
    const isUnset = value == null || (value === 0 && /_(length|selection)$/.test(name));
    if (isUnset || name === "required_if") continue;
    if (Object.hasOwn(options, name)) field[options[name]] = value;
    else conversion.warnOf(source, `loses "${name}", which this ${kind.type} field cannot have.`);
  }
  return field;
}
