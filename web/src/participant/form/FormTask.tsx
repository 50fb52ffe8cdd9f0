import { useEffect } from "react";
import { useLocation, useParams, useSearchParams } from "wouter";
import { emit, useMutation, useQuery } from "../../api/index.ts";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { withQuotes, type FormDefinition } from "../../forms/definition.ts";
import { FormRenderer } from "../../forms/FormRenderer.tsx";
import { Provenance } from "../../forms/Provenance.tsx";
import { shownSections, type FrameProps, type Place } from "../../forms/steps.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import {
  Button,
  ButtonLink,
  ErrorSummary,
  Inset,
  Loaded,
  Page,
  RichText,
  RichTexts,
  useCommonTexts,
} from "../../ui/index.ts";
import { TaskFrame, type TaskProps } from "../task/TaskFrame.tsx";
import { openDraft } from "./drafts.ts";
import {
  FormTaskPageDocument,
  SaveAnswersDocument,
  SubmitAnswersDocument,
  type FormTaskPageQuery,
} from "./FormTask.generated.ts";
import { OthersForm } from "./OthersForm.tsx";

type Response = NonNullable<
  Extract<FormTaskPageQuery["task"], { __typename: "FormTask" }>["response"]
>;
type Props = TaskProps & { definition: FormDefinition };

const useTexts = defineTexts({
  en: {
    start: "Start",
    answers: "Your answers",
    submitted: (when: string) => `You submitted this on ${when}.`,
    pdf: (size: string) => `Download your answers (PDF, ${size})`,
    pdfSoon: "We are making a PDF of your answers.",
  },
  es: {
    start: "Empezar",
    answers: "Tus respuestas",
    submitted: (when) => `Lo enviaste el ${when}.`,
    pdf: (size) => `Descargar tus respuestas (PDF, ${size})`,
    pdfSoon: "Estamos preparando un PDF con tus respuestas.",
  },
});

function Start({ task, definition }: Props) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const begin = useMutation(SaveAnswersDocument);
  async function start() {
    const response = (await begin.run({ taskId: task.id, answers: {} }))?.saveFormResponse
      ?.response;
    if (response)
      navigate(
        `/tasks/${task.id}/${shownSections(definition, openDraft(task.id, response))[0]?.step ?? "check"}`,
      );
  }
  return (
    <TaskFrame task={task}>
      <ErrorSummary error={begin.error} />
      {definition.startMessage && (
        <Inset>
          <RichTexts markdown={definition.markdown}>
            <RichText text={definition.startMessage} />
          </RichTexts>
        </Inset>
      )}
      <Button pending={begin.pending} onClick={start}>
        {t.start}
      </Button>
    </TaskFrame>
  );
}

function Frame({ title, heading, caption, children }: FrameProps) {
  const { id, step } = useParams<{ id: string; step?: string }>();
  return (
    <Page {...{ title, heading, caption }} back={step ? `/tasks/${id}` : "/"}>
      {children}
    </Page>
  );
}

function Editor({ task, definition, response }: Props & { response: Response }) {
  const [, navigate] = useLocation();
  const { step } = useParams<{ step?: string }>();
  const [search] = useSearchParams();
  const submit = useMutation(SubmitAnswersDocument, { refetch: false });
  const draft = openDraft(task.id, response);
  useEffect(() => draft.receive(response), [draft, response]);

  function go({ step, path }: Place) {
    submit.reset();
    navigate(
      `/tasks/${task.id}${step ? `/${step}` : ""}${path ? `?${new URLSearchParams({ at: path })}` : ""}`,
    );
  }

  async function run() {
    // With the revision, a change from another device is shown rather than submitted unseen.
    const data = await submit.run({ taskId: task.id, revision: draft.evaluation.revision });
    const result = data?.submitFormResponse?.response;
    if (result?.status === "DRAFT") draft.receive(result);
    else emit("changed");
  }

  return (
    <FormRenderer
      {...{ definition, draft, go, Frame }}
      headingLevel={2}
      place={{ step, path: search.get("at") ?? undefined }}
      changeRequests={response.changeRequests}
      submission={{ ...submit, run }}
    />
  );
}

function Submitted({
  task,
  definition,
  response,
  refetch,
}: Props & { response: Response; refetch(): void }) {
  const t = useTexts();
  const common = useCommonTexts();
  const format = useFormat();
  const { maskedAnswers, visibleFields, quotedTexts, files, pdf, submittedAt } = response;
  // A later draft should open at its requested changes, not at the step where this one was left.
  const { step } = useParams<{ step?: string }>();
  const [, navigate] = useLocation();
  useEffect(() => {
    if (step) navigate(`/tasks/${task.id}`, { replace: true });
  }, [step, navigate, task.id]);
  const age = Date.now() - Date.parse(submittedAt!);
  const isPdfDue = !pdf && age < 10 * 60_000;
  useEffect(() => {
    if (!isPdfDue) return;
    const timer = setInterval(refetch, 3000);
    return () => clearInterval(timer);
  }, [isPdfDue, refetch]);

  return (
    <TaskFrame task={{ ...task, description: "" }}>
      <div className="app-card">
        <p>
          <strong>{t.submitted(format.date(submittedAt!))}</strong>
        </p>
        <Provenance response={response} />
        <RichTexts markdown={definition.markdown}>
          <RichText text={withQuotes(definition, "", quotedTexts).submitMessage} />
        </RichTexts>
        <p>
          {pdf ? (
            <a href={pdf.url} download>
              {t.pdf(format.fileSize(pdf.size))}
            </a>
          ) : (
            isPdfDue && t.pdfSoon
          )}
        </p>
        <ButtonLink href="/">{common.goHome}</ButtonLink>
      </div>
      <h2 className="govuk-heading-m">{t.answers}</h2>
      <AnswersView
        {...{ definition, visibleFields, quotedTexts, files }}
        answers={maskedAnswers}
        headingLevel={3}
      />
    </TaskFrame>
  );
}

/** A form task or a check-in: before it is begun, while it is a draft, and once it is submitted. */
export default function FormTask({ task }: TaskProps) {
  const query = useQuery(FormTaskPageDocument, { id: task.id });
  return (
    <Loaded page query={query} pick={({ task }) => (task?.__typename === "FormTask" ? task : null)}>
      {({ form, response, respondent }) => {
        if (respondent === "OUTSIDER") return <OthersForm task={task} />;
        const props = { task, definition: form?.localizedDefinition as FormDefinition };
        if (response?.status === "SUBMITTED")
          return <Submitted {...props} response={response} refetch={query.refetch} />;
        if (!form || task.waitingOn !== "PARTICIPANT") return <TaskFrame task={task} />;
        return response ? <Editor {...props} response={response} /> : <Start {...props} />;
      }}
    </Loaded>
  );
}
