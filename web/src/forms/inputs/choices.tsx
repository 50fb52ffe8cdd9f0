import { useState } from "react";
import {
  Button,
  Checkbox,
  Checkboxes,
  Fieldset,
  focusField,
  Hidden,
  Radios,
  Select,
  TextField,
  useCommonTexts,
} from "../../ui/index.ts";
import { answerTo, asList, asText } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { useSection, type InputProps } from "./props.ts";
import { NumberInput } from "./text.tsx";

/** No choice can have this value, since no text in the API holds a NUL. */
const OTHER = "\0other";
const MOST_RADIOS = 15;

/** A radio button cannot be unticked, and someone may regret answering an optional question. */
export function Clear({
  field,
  frame,
  isAnswered,
  isStuck,
  onClear,
}: Pick<InputProps, "field" | "frame"> & {
  isAnswered: boolean;
  /** The answer is not on offer, and there may be nothing to replace it with. */
  isStuck?: boolean;
  onClear(): void;
}) {
  const t = useFormTexts();
  return (
    (frame.optional || isStuck) &&
    isAnswered && (
      <p className="govuk-body-s app-after">
        <Button
          variant="link"
          onClick={() => {
            onClear();
            focusField(frame.id!);
          }}
        >
          {t.clear}
          <Hidden>{field.title}</Hidden>
        </Button>
      </p>
    )
  );
}

export function YesNo({ field, frame, value, update }: InputProps) {
  const t = useCommonTexts();
  return (
    <Radios
      {...frame}
      inline
      options={[
        { value: "true", label: t.yes },
        { value: "false", label: t.no },
      ]}
      value={asText(value)}
      onChange={(chosen) => update(() => chosen === "true")}
    >
      <Clear {...{ field, frame }} isAnswered={value != null} onClear={() => update(() => null)} />
    </Radios>
  );
}

export function Consent({ frame, value, update }: InputProps) {
  const t = useFormTexts();
  return (
    <Fieldset {...frame}>
      <Checkbox
        label={t.agree}
        checked={value === true}
        onChange={(checked) => update(() => checked)}
      />
    </Fieldset>
  );
}

export function Scale(props: InputProps) {
  const { field, frame, value, update } = props;
  const [min, max] = [Math.ceil(Number(field.min)), Math.floor(Number(field.max))];
  const labels = new Map([
    [Math.round((min + max) / 2), field.labels?.mid],
    [min, field.labels?.min],
    [max, field.labels?.max],
  ]);
  if (field.integer === false || !(max - min < MOST_RADIOS)) {
    const ends = [
      [field.min, field.labels?.min],
      [field.max, field.labels?.max],
    ].map((end) => end.filter((part) => part != null).join(": "));
    return (
      <NumberInput
        {...props}
        frame={{
          ...frame,
          hint: (
            <>
              {frame.hint}
              <div>{ends.filter(Boolean).join(" – ")}</div>
            </>
          ),
        }}
      />
    );
  }
  const options = Array.from({ length: max - min + 1 }, (_, index) => min + index).map((point) => ({
    value: String(point),
    label: labels.get(point) ? `${point} – ${labels.get(point)}` : String(point),
  }));
  return (
    <Radios
      {...frame}
      options={options}
      value={asText(value)}
      onChange={(chosen) => update(() => Number(chosen))}
    >
      <Clear {...{ field, frame }} isAnswered={value != null} onClear={() => update(() => null)} />
    </Radios>
  );
}

export function Choice({ field, path, frame, value, update }: InputProps) {
  const t = useFormTexts();
  const { offeredChoices } = useSection().draft.evaluation;
  const { choices = [], multiple, allowOther } = field;
  // Held apart from the answer, or typing "doghouse" would tick "dog" on the way.
  const [typed, setTyped] = useState<string>();
  const values = asList(value).map(asText);
  const isListed = (one: string) => choices.some((choice) => choice.value === one);
  const ownWords = values.filter((one) => !isListed(one));
  const other = allowOther
    ? (typed ?? (ownWords.length > 0 ? ownWords.join(", ") : undefined))
    : undefined;
  const typedAt = typed ? values.lastIndexOf(typed) : -1;
  const listed = values.filter((one, index) => isListed(one) && index !== typedAt);

  function store(picked: string[], text: string | undefined, how?: "typing") {
    setTyped(text);
    const all = text ? [...picked, text] : picked;
    update(() => (multiple ? all : all[0]), how);
  }
  const pick = (picked: string[]) =>
    store(
      picked.filter((one) => one && one !== OTHER),
      picked.includes(OTHER) ? (other ?? "") : undefined,
    );

  const offered = new Set(asList(answerTo(offeredChoices, path)));
  const isOffered = (one: string) => !field.narrowBy || offered.has(one);
  // A choice that is no longer offered stays while it is chosen, or it could not be taken back.
  const options = choices
    .filter(({ value }) => isOffered(value) || listed.includes(value))
    .map(({ value, label }) => ({ value, label: isOffered(value) ? label : t.notOffered(label) }))
    .concat(allowOther ? { value: OTHER, label: t.other } : []);
  const chosen = other === undefined ? listed : [...listed, OTHER];
  const otherInput = other !== undefined && (
    <div className="govuk-radios__conditional govuk-!-margin-top-2">
      <TextField
        label={t.otherText}
        width={20}
        autoComplete="off"
        value={other}
        onChange={(text) => store(listed, text, "typing")}
      />
    </div>
  );

  if (options.length === 0) {
    return (
      <Fieldset {...frame}>
        <p className="app-muted">{t.nothingOffered}</p>
      </Fieldset>
    );
  }
  if (multiple) {
    return (
      <Checkboxes
        {...frame}
        hint={frame.hint || t.chooseAll}
        options={options}
        value={chosen}
        onChange={pick}
      >
        {otherInput}
      </Checkboxes>
    );
  }
  // By the whole list, so that narrowing does not swap the control that has the focus.
  if (choices.length + Number(!!allowOther) > MOST_RADIOS) {
    return (
      <>
        <Select
          {...frame}
          options={[{ value: "", label: t.choose }, ...options]}
          value={chosen[0] ?? ""}
          onChange={(one) => pick([one])}
        />
        {otherInput}
      </>
    );
  }
  return (
    <Radios {...frame} options={options} value={chosen[0]} onChange={(one) => pick([one])}>
      {otherInput}
      <Clear
        {...{ field, frame }}
        isAnswered={chosen.length > 0}
        isStuck={!listed.every(isOffered)}
        onClear={() => pick([])}
      />
    </Radios>
  );
}
