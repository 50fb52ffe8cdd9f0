import { Suspense } from "react";
import { useQuery } from "../../api/index.ts";
import type { FormDefinition } from "../../forms/definition.ts";
import { Failure, RichTexts, Select, usePlainTitle } from "../../ui/index.ts";
import { useStaffTexts } from "../shared/texts.ts";
import { useFilters, type Bind } from "../shared/values.ts";
import { useForms } from "../transfer/useForms.ts";
import type { PickerProps } from "./pickers.ts";
import { StaffEquityFormDocument } from "./reports.generated.ts";
import { useTexts } from "./texts.ts";

export function EquityPicker({ children }: PickerProps) {
  const t = useTexts();
  const s = useStaffTexts();
  const { query, forms } = useForms();
  const { values, bind } = useFilters({ form: "", field: "" });
  const id = forms.find(({ code }) => code === values.form)?.id;
  const formQuery = useQuery(StaffEquityFormDocument, { id: id! }, { skip: !id });
  const definition = formQuery.data?.form?.localizedDefinition as FormDefinition | undefined;
  const questions = (definition?.sections ?? [])
    .flatMap(({ fields }) => fields)
    .filter(({ type }) => type === "choice" || type === "yes_no");
  const isChosen = !formQuery.loading && questions.some(({ ref }) => ref === values.field);
  return (
    <>
      <div className="staff-filters staff-filters--long">
        <Select
          label={t.form}
          options={[
            { value: "", label: s.choose },
            ...forms.map(({ code, title }) => ({ value: code, label: title })),
          ]}
          {...bind("form")}
        />
        <Suspense>
          <RichTexts markdown={definition?.markdown}>
            <Question questions={questions} bind={bind} />
          </RichTexts>
        </Suspense>
      </div>
      <Failure query={query.error ? query : formQuery} />
      {isChosen ? children(values) : <p className="report-text">{t.equityIntro}</p>}
    </>
  );
}

interface QuestionProps {
  questions: { ref: string; title: string }[];
  bind: Bind<"field">;
}

function Question({ questions, bind }: QuestionProps) {
  const t = useTexts();
  const s = useStaffTexts();
  const plain = usePlainTitle();
  const options = questions.map(({ ref, title }) => ({ value: ref, label: plain(title) }));
  return (
    <Select
      label={t.question}
      options={[{ value: "", label: s.choose }, ...options]}
      {...bind("field")}
    />
  );
}
