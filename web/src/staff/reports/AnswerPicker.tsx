import { Suspense } from "react";
import { useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Loaded, RichTexts, Select, usePlainTitle } from "../../ui/index.ts";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf, useFilters } from "../shared/values.ts";
import {
  StaffReportableQuestionsDocument,
  type StaffReportableQuestionsQuery,
} from "./AnswerPicker.generated.ts";
import type { PickerProps } from "./pickers.ts";

type Question = StaffReportableQuestionsQuery["reportableQuestions"][number];

const useTexts = defineTexts({
  en: {
    form: "Form",
    question: "Question",
    population: "Who to count",
    populations: {
      applicants: "Applicants",
      submitted: "Those who submitted the form",
      housed: "Those housed",
      left: "Those who left",
    },
    splitForm: "Split by an answer in",
    splitField: "Question to split by",
    noSplit: "Do not split",
    none: "No form has a choice, a yes/no question or a number that you can report on.",
    forReportsOnly:
      "Staff cannot read this answer. So that nobody’s can be worked out, it is counted by fiscal year and cannot be split.",
  },
  es: {
    form: "Formulario",
    question: "Pregunta",
    population: "A quién contar",
    populations: {
      applicants: "Solicitantes",
      submitted: "Quienes enviaron el formulario",
      housed: "Quienes tuvieron alojamiento",
      left: "Quienes se fueron",
    },
    splitForm: "Desglosar por una respuesta de",
    splitField: "Pregunta para desglosar",
    noSplit: "No desglosar",
    none: "Ningún formulario tiene opciones, preguntas de sí o no ni números que puedas usar en un informe.",
    forReportsOnly:
      "El equipo no puede leer esta respuesta. Para que no se pueda deducir la de nadie, se cuenta por año fiscal y no se puede desglosar.",
  },
});

export function AnswerPicker({ children }: PickerProps) {
  const t = useTexts();
  const query = useQuery(StaffReportableQuestionsDocument);
  return (
    <Loaded query={query} pick={(data) => data.reportableQuestions} empty={t.none}>
      {(questions) => (
        <Suspense>
          <RichTexts markdown={questions.some(({ isMarkdown }) => isMarkdown)}>
            <Choices questions={questions}>{children}</Choices>
          </RichTexts>
        </Suspense>
      )}
    </Loaded>
  );
}

function Choices({ questions, children }: PickerProps & { questions: Question[] }) {
  const t = useTexts();
  const s = useStaffTexts();
  const plain = usePlainTitle();
  const { values, bind } = useFilters({
    form: "",
    field: "",
    population: "applicants",
    splitForm: "",
    splitField: "",
  });
  const formsOf = (some: Question[], blank: string) => [
    { value: "", label: blank },
    ...new Map(some.map((q) => [q.formCode, { value: q.formCode, label: q.formTitle }])).values(),
  ];
  const fieldsOf = (some: Question[]) => [
    { value: "", label: s.choose },
    ...some.map((q) => ({ value: q.ref, label: q.isMarkdown ? plain(q.title) : q.title })),
  ];

  // The address may hold what was chosen for another question, so only what is on offer counts.
  const inForm = questions.filter(({ formCode }) => formCode === values.form);
  const question = inForm.find(({ ref }) => ref === values.field);
  const populations = optionsOf(t.populations).filter(
    ({ value }) => question?.populations.includes(value) ?? true,
  );
  const population = (
    populations.find(({ value }) => value === values.population) ?? populations[0]!
  ).value;
  const splitters = question?.isForReportsOnly ? [] : questions.filter(({ canSplit }) => canSplit);
  const inSplitForm = splitters.filter(({ formCode }) => formCode === values.splitForm);
  const split = inSplitForm.find(({ ref }) => ref === values.splitField);
  return (
    <>
      <div className="staff-filters staff-filters--long">
        <Select label={t.form} options={formsOf(questions, s.choose)} {...bind("form")} />
        <Select label={t.question} options={fieldsOf(inForm)} {...bind("field")} />
        <Select
          label={t.population}
          options={populations}
          {...bind("population")}
          value={population}
        />
      </div>
      {question && splitters.length > 0 && (
        <div className="staff-filters staff-filters--long">
          <Select
            label={t.splitForm}
            options={formsOf(splitters, t.noSplit)}
            {...bind("splitForm")}
          />
          {inSplitForm.length > 0 && (
            <Select label={t.splitField} options={fieldsOf(inSplitForm)} {...bind("splitField")} />
          )}
        </div>
      )}
      {question?.isForReportsOnly && <p className="report-text">{t.forReportsOnly}</p>}
      {question && (
        <RichTexts markdown={question.isMarkdown || split?.isMarkdown}>
          {children({
            form: question.formCode,
            field: question.ref,
            population,
            ...(split && { splitForm: split.formCode, splitField: split.ref }),
          })}
        </RichTexts>
      )}
    </>
  );
}
