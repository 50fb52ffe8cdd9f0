import { useQuery } from "../../api/index.ts";
import type { FormDefinition } from "../../forms/definition.ts";
import { useFormat } from "../../i18n/index.ts";
import { Failure, Loaded, Select, Table } from "../../ui/index.ts";
import { useStaffTexts } from "../shared/texts.ts";
import { useFilters } from "../shared/values.ts";
import { useForms } from "../transfer/useForms.ts";
import { Bar } from "./Bar.tsx";
import { StaffEquityDocument, StaffEquityFormDocument } from "./reports.generated.ts";
import type { Range } from "./range.ts";
import { useTexts } from "./texts.ts";
import { useDuration } from "./useDuration.ts";

export function Equity({ range }: { range: Range }) {
  const t = useTexts();
  const s = useStaffTexts();
  const { query, forms } = useForms();
  const { values, bind } = useFilters({ form: "", field: "" });
  const id = forms.find(({ code }) => code === values.form)?.id;
  const formQuery = useQuery(StaffEquityFormDocument, { id: id! }, { skip: !id });
  const form = formQuery.data?.form;
  const questions = ((form?.localizedDefinition as FormDefinition | undefined)?.sections ?? [])
    .flatMap(({ fields }) => fields)
    .filter(({ type }) => type === "choice" || type === "yes_no");
  const choose = { value: "", label: s.choose };
  return (
    <>
      <div className="staff-filters staff-filters--long">
        <Select
          label={t.form}
          options={[choose, ...forms.map(({ code, title }) => ({ value: code, label: title }))]}
          {...bind("form")}
        />
        <Select
          label={t.question}
          options={[choose, ...questions.map(({ ref, title }) => ({ value: ref, label: title }))]}
          {...bind("field")}
        />
      </div>
      <Failure query={query.error ? query : formQuery} />
      <p>{t.equityIntro}</p>
      {questions.some(({ ref }) => ref === values.field) && (
        <Groups
          key={values.form + values.field}
          formCode={values.form}
          field={values.field}
          range={range}
        />
      )}
    </>
  );
}

function Groups(variables: { formCode: string; field: string; range: Range }) {
  const t = useTexts();
  const format = useFormat();
  const duration = useDuration();
  const query = useQuery(StaffEquityDocument, variables);
  return (
    <Loaded query={query} pick={(data) => data.equityReport} empty={t.none}>
      {(rows) => (
        <>
          <p>
            {rows[0].since && rows[0].until
              ? t.covers(format.date(rows[0].since), format.date(rows[0].until))
              : t.coversNothing}
          </p>
          <Table
            caption={t.tabs.equity}
            rows={rows}
            rowKey={({ value }) => value}
            columns={[
              { header: t.answer, cell: ({ label }) => label },
              {
                header: t.rate,
                cell: ({ suppressed, approvalRate }) =>
                  approvalRate == null ? (
                    <span className="app-muted">{suppressed ? t.suppressed : "–"}</span>
                  ) : (
                    <Bar fraction={1} part={approvalRate}>
                      {format.number(approvalRate, { style: "percent" })}
                    </Bar>
                  ),
              },
              { header: t.decided, numeric: true, cell: ({ decided }) => decided ?? "–" },
              { header: t.approved, numeric: true, cell: ({ approved }) => approved ?? "–" },
              {
                header: t.wait,
                numeric: true,
                cell: ({ medianWait }) => (medianWait ? duration(medianWait) : "–"),
              },
            ]}
          />
        </>
      )}
    </Loaded>
  );
}
