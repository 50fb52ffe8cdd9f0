import type { ComponentType } from "react";
import { Fieldset, Inset } from "../../ui/index.ts";
import { AnswerValue } from "../AnswerValue.tsx";
import { fieldId, type FieldType } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { Choice, Consent, Scale, YesNo } from "./choices.tsx";
import { FileInput } from "./FileInput.tsx";
import { AddressInput, DateInput, SignatureInput } from "./parts.tsx";
import { useSection, type InputProps, type QuestionProps } from "./props.ts";
import { Repeat } from "./Repeat.tsx";
import { LongText, NumberInput, ShortText } from "./text.tsx";

function Statement({ field, frame }: InputProps) {
  return (
    <Inset>
      <p className="app-text">{field.title}</p>
      {frame.hint && <div className="app-text">{frame.hint}</div>}
    </Inset>
  );
}

function ReadOnly({ field, frame, value }: InputProps) {
  const t = useFormTexts();
  return (
    <Fieldset {...frame} optional={false}>
      <AnswerValue field={field} value={value} files={useSection().draft.files} />
      <p className="govuk-body-s app-muted app-after">{t.readOnly}</p>
    </Fieldset>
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
  yes_no: YesNo,
  consent: Consent,
  choice: Choice,
  address: AddressInput,
  file: FileInput,
  signature: SignatureInput,
  repeat: (props) => <Repeat {...props} Cell={Question} />,
  statement: Statement,
};

/** A field or a cell, with what the API and staff have said about it. */
export function Question({ path, ...props }: QuestionProps) {
  const t = useFormTexts();
  const { draft, errorAt, commentsAt } = useSection();
  const { requiredPaths, readOnlyFields } = draft.evaluation;
  const { title, description, type } = props.field;
  const comments = commentsAt(path);
  const hint =
    comments.length === 0 ? (
      description
    ) : (
      <>
        {description}
        {comments.map((text, index) => (
          <p key={index} className="app-change-request">
            <strong>{t.staffSay}</strong> {text}
          </p>
        ))}
      </>
    );
  const Input = readOnlyFields.includes(path) ? ReadOnly : inputs[type];
  return (
    <Input
      {...props}
      frame={{
        id: fieldId(path),
        label: title,
        strong: true,
        hint,
        error: errorAt(path),
        optional: !requiredPaths.includes(path),
      }}
    />
  );
}
