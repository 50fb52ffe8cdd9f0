import type { ComponentType } from "react";
import {
  Field,
  Fieldset,
  Hidden,
  Inset,
  RichText,
  RichTitle,
  usePlainTitle,
} from "../../ui/index.ts";
import { AnswerValue } from "../AnswerValue.tsx";
import { fieldId, withQuotes, type FieldType } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { Choice, Consent, Scale, YesNo } from "./choices.tsx";
import { FileInput } from "./FileInput.tsx";
import { Grid } from "./Grid.tsx";
import { AddressInput, DateInput, SignatureInput } from "./parts.tsx";
import { useSection, type InputProps, type QuestionProps } from "./props.ts";
import { Repeat } from "./Repeat.tsx";
import { LongText, NumberInput, ShortText, TimeInput } from "./text.tsx";

function Statement({ frame }: InputProps) {
  return (
    <Inset>
      <p className="app-text">{frame.label}</p>
      {frame.hint}
    </Inset>
  );
}

function ReadOnly({ field, frame, value }: InputProps) {
  const t = useFormTexts();
  const { files, evaluation } = useSection().draft;
  return (
    <Fieldset {...frame} optional={false}>
      <AnswerValue {...{ field, value, files }} quotedTexts={evaluation.quotedTexts} />
      <p className="govuk-body-s app-muted app-after">{t.readOnly}</p>
    </Fieldset>
  );
}

/** A new value is announced with its title, since the focus is on some other question. */
function Calculated({ field, frame, value }: InputProps) {
  const t = useFormTexts();
  const { interruption } = useSection().draft;
  return (
    <Field {...frame} optional={false}>
      {(attributes) => (
        <>
          <output
            {...attributes}
            className="app-calculated"
            aria-live="polite"
            aria-atomic
            tabIndex={-1}
          >
            <Hidden>{field.title}: </Hidden>
            <AnswerValue {...{ field, value }} />
          </output>
          <p className="govuk-body-s app-muted app-after">
            {interruption ? t.outOfDate : t.calculated}
          </p>
        </>
      )}
    </Field>
  );
}

const inputs: Record<FieldType, ComponentType<InputProps>> = {
  short_text: ShortText,
  email: ShortText,
  phone: ShortText,
  url: ShortText,
  ssn: ShortText,
  long_text: LongText,
  number: NumberInput,
  money: NumberInput,
  scale: Scale,
  date: DateInput,
  time: TimeInput,
  yes_no: YesNo,
  consent: Consent,
  choice: Choice,
  address: AddressInput,
  file: FileInput,
  signature: SignatureInput,
  repeat: (props) => <Repeat {...props} Cells={Questions} />,
  calculated: Calculated,
  statement: Statement,
};

/** The shown fields of a section, or cells of a row, with what the API and staff have said about each. */
export function Questions({ questions }: { questions: QuestionProps[] }) {
  const t = useFormTexts();
  const plain = usePlainTitle();
  const { draft, errorAt, commentsAt } = useSection();
  const { requiredPaths, readOnlyFields, quotedTexts } = draft.evaluation;

  function framed(question: QuestionProps): InputProps {
    const { field, path } = question;
    const { title, description } = withQuotes(field, path, quotedTexts);
    const comments = commentsAt(path);
    const hint = (!!description || comments.length > 0) && (
      <>
        <RichText text={description} />
        {comments.map((text, index) => (
          <p key={index} className="app-change-request">
            <strong>{t.staffSay}</strong> {text}
          </p>
        ))}
      </>
    );
    return {
      ...question,
      field: { ...field, title: plain(title) },
      frame: {
        id: fieldId(path),
        label: <RichTitle text={title} />,
        strong: true,
        hint,
        error: errorAt(path),
        optional: !requiredPaths.includes(path),
      },
    };
  }

  function draw(props: InputProps) {
    const Input = readOnlyFields.includes(props.path) ? ReadOnly : inputs[props.field.type];
    return <Input key={props.field.ref} {...props} />;
  }

  // A grid's rows follow its heading, which may be hidden.
  const all = questions.map(framed);
  const groupOf = ({ field }: InputProps) => field.grid ?? field.ref;
  return [...new Set(all.map(groupOf))].map((ref) => {
    const head = all.find(({ field }) => field.ref === ref);
    const rows = all.filter(({ field }) => field.grid === ref);
    if (rows.length === 0) return draw(head!);
    return <Grid key={ref} heading={head?.frame} rows={rows} stacked={rows.map(draw)} />;
  });
}
