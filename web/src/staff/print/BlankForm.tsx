import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import type { FormDefinition, FormField } from "../../forms/definition.ts";
import { Loaded, Page, RichText, RichTexts, RichTitle } from "../../ui/index.ts";
import { StaffBlankFormDocument } from "./print.generated.ts";
import { Lines, Printed, usePaperLanguage } from "./Printed.tsx";
import { usePrintTexts, type PrintTexts } from "./texts.ts";
import { inWords, type Names } from "./words.ts";

/** The keys that only paper needs, since on screen the API judges them. */
interface Logic {
  ref: string;
  visibleIf?: unknown;
  editableIf?: unknown;
  validIf?: unknown;
  required?: unknown;
  calculate?: unknown;
  jumps?: { if?: unknown; to: string }[];
}
type Definition = FormDefinition & { rules?: { if: unknown; message: string }[] };
type Numbers = Map<string, string>;

export default function BlankForm() {
  const t = usePrintTexts();
  const query = useQuery(StaffBlankFormDocument, {
    id: useParams().id!,
    language: usePaperLanguage(),
  });
  return (
    <Loaded page query={query} pick={(data) => data.form}>
      {({ code, version, definitionIn }) => {
        const form = definitionIn as Definition;
        return (
          <Page title={form.title} caption={`${code}, v${version}`}>
            <Printed tools={<Link href="/print">{t.allForms}</Link>}>
              <RichTexts markdown={form.markdown}>
                <Sections form={form} />
              </RichTexts>
            </Printed>
          </Page>
        );
      }}
    </Loaded>
  );
}

const isAsked = ({ type, display }: FormField) => type !== "statement" && display !== false;

function numberQuestions(fields: FormField[], prefix = ""): [string, string][] {
  return fields
    .filter(isAsked)
    .flatMap(({ ref, fields = [] }, index): [string, string][] => [
      [ref, `${prefix}${index + 1}`],
      ...numberQuestions(fields, `${index + 1}.`),
    ]);
}

function nameParts(form: Definition, numbers: Numbers, t: PrintTexts): Names {
  const names: Names = new Map([["$end", { name: t.end }]]);
  for (const { ref, title, fields } of form.sections) {
    for (const field of fields.flatMap((field) => [field, ...(field.fields ?? [])])) {
      const number = numbers.get(field.ref);
      const isNumbered = number && field.type !== "calculated";
      names.set(field.ref, { field, name: isNumbered ? t.question(number) : `“${field.title}”` });
    }
    if (!names.has(ref))
      names.set(ref, { name: title ? `“${title}”` : (names.get(fields[0]?.ref)?.name ?? ref) });
  }
  // Nobody on paper has a calculated value, so a condition says how it comes about.
  for (const entry of names.values()) {
    const { calculate } = (entry.field ?? {}) as Logic;
    if (calculate !== undefined) entry.name = `(${inWords(calculate, names, t)})`;
  }
  return names;
}

function Sections({ form }: { form: Definition }) {
  const t = usePrintTexts();
  const numbers = new Map(numberQuestions(form.sections.flatMap(({ fields }) => fields)));
  const names = nameParts(form, numbers, t);
  return (
    <>
      <RichText text={form.startMessage} />
      {form.sections.map((section) => (
        <section key={section.ref}>
          {section.title && (
            <h2 className="govuk-heading-m govuk-!-margin-top-6">
              <RichTitle text={section.title} />
            </h2>
          )}
          <Conditions part={section} names={names} />
          <RichText text={section.description} />
          {section.fields.map((field) => (
            <Question key={field.ref} {...{ field, numbers, names }} />
          ))}
          <Jumps part={section} names={names} />
        </section>
      ))}
      <Notes notes={form.rules?.map((rule) => t.rule(inWords(rule.if, names, t), rule.message))} />
    </>
  );
}

function Notes({ notes = [] }: { notes?: unknown[] }) {
  const text = notes.filter(Boolean).join(" ");
  return (
    text && (
      <p className="govuk-body-s app-text">
        <em>{text}</em>
      </p>
    )
  );
}

function Conditions({ part, names }: { part: Logic; names: Names }) {
  const t = usePrintTexts();
  const say = (words: (condition: string) => string, condition: unknown) =>
    typeof condition === "object" && words(inWords(condition, names, t));
  return (
    <Notes
      notes={[
        say(t.onlyIf, part.visibleIf),
        part.required === true ? `${t.required}.` : say(t.requiredIf, part.required),
        say(t.editableIf, part.editableIf),
        say(t.validIf, part.validIf),
      ]}
    />
  );
}

function Jumps({ part, names }: { part: Logic; names: Names }) {
  const t = usePrintTexts();
  const notes = part.jumps?.map((jump) => {
    const place = names.get(jump.to)?.name ?? jump.to;
    return jump.if ? t.jumpIf(inWords(jump.if, names, t), place) : t.jump(place);
  });
  return <Notes notes={notes} />;
}

interface QuestionProps {
  field: FormField;
  numbers: Numbers;
  names: Names;
}

function Question(props: QuestionProps) {
  const { field, numbers, names } = props;
  if (field.display === false) return <Jumps part={field} names={names} />;
  const number = numbers.get(field.ref);
  return (
    <div className="print-question">
      <p className="app-text govuk-!-font-weight-bold">
        {number && `${number}. `}
        <RichTitle text={field.title} />
      </p>
      <Conditions part={field} names={names} />
      <RichText text={field.description} />
      <Space {...props} />
      <Jumps part={field} names={names} />
    </div>
  );
}

function Boxes({ labels }: { labels: string[] }) {
  return (
    <ul className="print-boxes govuk-body">
      {labels.map((label, index) => (
        <li key={index}>{label}</li>
      ))}
    </ul>
  );
}

function scaleLabels({ min, max, labels }: FormField): string[] {
  const [low, high] = [Number(min ?? 1), Number(max ?? 5)];
  const words = { [(low + high) / 2]: labels?.mid, [low]: labels?.min, [high]: labels?.max };
  return Array.from({ length: high - low + 1 }, (_, index) =>
    [low + index, words[low + index]].filter((part) => part !== undefined).join(": "),
  );
}

/** Where the answer is written. */
function Space({ field, ...rest }: QuestionProps) {
  const t = usePrintTexts();
  switch (field.type) {
    case "statement":
      return null;
    case "calculated":
      return <Notes notes={[t.calculated]} />;
    case "file":
      return <Notes notes={[t.attach]} />;
    case "yes_no":
      return <Boxes labels={[t.yes, t.no]} />;
    case "consent":
      return <Boxes labels={[t.agree]} />;
    case "scale":
      return <Boxes labels={scaleLabels(field)} />;
    case "choice":
      return (
        <>
          <Notes notes={[`${field.multiple ? t.several : t.one}.`, field.narrowBy && t.narrowed]} />
          <Boxes labels={field.choices?.map(({ label }) => label) ?? []} />
          {field.allowOther && <Lines captions={[t.other]} />}
        </>
      );
    case "repeat": {
      const most = Number(field.max ?? Infinity);
      const count = Math.min(most, Math.max(Number(field.min ?? 0), 2));
      return (
        <>
          {Array.from({ length: count }, (_, index) => (
            <div key={index} className="govuk-inset-text">
              <p>{`${field.itemTitle ?? t.item} ${index + 1}`}</p>
              {field.fields?.map((cell) => (
                <Question key={cell.ref} field={cell} {...rest} />
              ))}
            </div>
          ))}
          <Notes notes={[count < most && t.moreRows]} />
        </>
      );
    }
    case "address":
      return <Lines captions={Object.values(t.address)} />;
    case "date":
    case "signature":
      return <Lines captions={t[field.type]} />;
    case "long_text":
      return <Lines captions={["", "", "", ""]} />;
    default:
      return <Lines />;
  }
}
