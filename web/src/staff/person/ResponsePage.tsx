import { useState } from "react";
import { useParams } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { answerTo } from "../../forms/definition.ts";
import { Provenance } from "../../forms/Provenance.tsx";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Button, ErrorText, Loaded } from "../../ui/index.ts";
import { Actions, StaffPage } from "../shared/StaffPage.tsx";
import { StaffResponseDocument, StaffRevealSsnDocument } from "./responses.generated.ts";

const useTexts = defineTexts({
  en: {
    submitted: "Submitted",
    draft: "This is a draft. They may still change it.",
    pdf: "Download as PDF",
    reveal: "Show the whole number (this is logged)",
  },
  es: {
    submitted: "Enviado el",
    draft: "Es un borrador. Aún puede cambiar.",
    pdf: "Descargar en PDF",
    reveal: "Mostrar el número completo (queda registrado)",
  },
});

export default function ResponsePage() {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(StaffResponseDocument, { id: useParams().id! });
  return (
    <Loaded page query={query} pick={(data) => data.formResponse}>
      {({ id, form, person, personId, submittedAt, pdf, comments, ...view }) => (
        <StaffPage
          title={form.title}
          caption={person?.name}
          back={`/people/${personId}?tab=forms`}
          wide
        >
          <Actions spaced>
            <span>{submittedAt ? `${t.submitted} ${format.dateTime(submittedAt)}` : t.draft}</span>
            {pdf && <a href={pdf.url}>{t.pdf}</a>}
          </Actions>
          <Provenance response={view} />
          <AnswersView
            {...view}
            definition={form.localizedDefinition}
            extra={({ type, ref }, path) => (
              <>
                {type === "ssn" && (path !== ref || answerTo(view.answers, ref) != null) && (
                  <Reveal id={id} path={path} />
                )}
                {comments
                  .filter((comment) => comment.path === path)
                  .map(({ id, text }) => (
                    <div key={id} className="staff-quote app-text">
                      {text}
                    </div>
                  ))}
              </>
            )}
          />
        </StaffPage>
      )}
    </Loaded>
  );
}

function Reveal(variables: { id: string; path: string }) {
  const t = useTexts();
  const reveal = useMutation(StaffRevealSsnDocument, { refetch: false });
  const [number, setNumber] = useState<string | null>();
  return (
    <div aria-live="polite">
      {number ?? (
        <Button
          variant="link"
          pending={reveal.pending}
          onClick={async () => setNumber((await reveal.run(variables))?.revealSsn?.ssn)}
        >
          {t.reveal}
        </Button>
      )}
      {reveal.error && (
        <p className="govuk-error-message">
          <ErrorText error={reveal.error} />
        </p>
      )}
    </div>
  );
}
