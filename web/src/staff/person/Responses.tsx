import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Hidden, Loaded, Pagination, Table, usePager } from "../../ui/index.ts";
import { StaffBegunFormsDocument, StaffResponsesDocument } from "./responses.generated.ts";

const useTexts = defineTexts({
  en: {
    form: "Form",
    round: "Round",
    submitted: "Submitted",
    draft: "Not yet",
    none: "They have not submitted a form yet.",
    begun: (title: string) =>
      `They are part way through “${title}”. You can read it once they submit it.`,
  },
  es: {
    form: "Formulario",
    round: "Ronda",
    submitted: "Enviado",
    draft: "Todavía no",
    none: "Aún no ha enviado ningún formulario.",
    begun: (title: string) => `Está llenando “${title}”. Podrás leerlo cuando lo envíe.`,
  },
});

/** Staff cannot read a draft, but its task says that there is one. */
function Begun({ id }: { id: string }) {
  const t = useTexts();
  const { data } = useQuery(
    StaffBegunFormsDocument,
    { id },
    { whole: ({ tasks }) => ({ after: tasks }) },
  );
  return data?.tasks?.nodes.map((task) => <p key={task.id}>{t.begun(task.title)}</p>);
}

export function Responses({ id }: { id: string }) {
  return (
    <>
      <Begun id={id} />
      <Readable id={id} />
    </>
  );
}

function Readable({ id }: { id: string }) {
  const t = useTexts();
  const format = useFormat();
  const pager = usePager();
  const query = useQuery(StaffResponsesDocument, { id, after: pager.after });
  return (
    <Loaded query={query} pick={(data) => data.formResponses?.nodes} empty={t.none}>
      {(responses, data) => (
        <>
          <Table
            caption={t.form}
            rows={responses}
            rowKey={({ id }) => id}
            columns={[
              {
                header: t.form,
                cell: ({ id, form }) => <Link href={`/responses/${id}`}>{form.title}</Link>,
              },
              { header: t.round, cell: ({ position }) => position },
              {
                header: t.submitted,
                cell: ({ submittedAt }) => (submittedAt ? format.date(submittedAt) : t.draft),
              },
              {
                header: "PDF",
                hideHeader: true,
                cell: ({ pdf, form }) =>
                  pdf && (
                    <a href={pdf.url}>
                      PDF<Hidden>{form.title}</Hidden>
                    </a>
                  ),
              },
            ]}
          />
          <Pagination pager={pager} pageInfo={data.formResponses!.pageInfo} />
        </>
      )}
    </Loaded>
  );
}
