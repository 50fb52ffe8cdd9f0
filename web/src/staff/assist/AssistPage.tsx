import { createContext, use, useEffect } from "react";
import { useLocation, useParams, useSearchParams } from "wouter";
import { emit, useMutation, useQuery } from "../../api/index.ts";
import type { FormDefinition, FormField } from "../../forms/definition.ts";
import type { LineToSign } from "../../forms/DocumentView.tsx";
import { FormRenderer } from "../../forms/FormRenderer.tsx";
import type { FrameProps, Place } from "../../forms/steps.ts";
import { openDraft } from "../../participant/form/drafts.ts";
import {
  SaveAnswersDocument,
  SubmitAnswersDocument,
} from "../../participant/form/FormTask.generated.ts";
import { Button, ErrorSummary, Loaded } from "../../ui/index.ts";
import { Actions, announce, StaffPage } from "../shared/StaffPage.tsx";
import { StaffAssistDocument, type StaffAssistQuery } from "./assist.generated.ts";
import { Signing } from "./Signing.tsx";
import { useAssistTexts } from "./texts.ts";

type Task = Extract<StaffAssistQuery["task"], { __typename: "FormTask" }>;
type Response = NonNullable<Task["assistedDraft"]>;

const TaskContext = createContext<Task | undefined>(undefined);

/** Staff fill in a form with its person. */
export default function AssistPage() {
  const query = useQuery(StaffAssistDocument, { id: useParams().id! });
  return (
    <Loaded page query={query} pick={({ task }) => (task?.__typename === "FormTask" ? task : null)}>
      {(task) => (
        <TaskContext value={task}>
          {task.assistedDraft ? (
            <Editor task={task} response={task.assistedDraft} isLoading={query.loading} />
          ) : (
            <Start task={task} />
          )}
        </TaskContext>
      )}
    </Loaded>
  );
}

function Frame({ title, heading, children }: FrameProps) {
  const t = useAssistTexts();
  const { id, personId, person } = use(TaskContext)!;
  const { step } = useParams<{ step?: string }>();
  return (
    <StaffPage
      {...{ title, heading }}
      caption={t.with(person?.name ?? "")}
      back={step ? `/assist/${id}` : `/people/${personId}`}
    >
      {children}
    </StaffPage>
  );
}

function Start({ task }: { task: Task }) {
  const t = useAssistTexts();
  const begin = useMutation(SaveAnswersDocument);
  return (
    <Frame title={task.title}>
      <ErrorSummary error={begin.error} />
      <p>{task.canAssist ? t.intro : t.closed}</p>
      {task.canAssist && (
        <Button pending={begin.pending} onClick={() => begin.run({ taskId: task.id, answers: {} })}>
          {t.start}
        </Button>
      )}
    </Frame>
  );
}

/** The form without its places to sign, and with a note at each answer that is there but hidden. */
function useDefinition(task: Task, response: Response): FormDefinition {
  const t = useAssistTexts();
  const adapt = (field: FormField): FormField =>
    field.type === "signature"
      ? { ...field, type: "statement", description: t.signsLater }
      : {
          ...field,
          fields: field.fields?.map(adapt),
          description: task.keptFields.includes(field.ref) ? t.kept : field.description,
        };
  const form = response.form.localizedDefinition as FormDefinition;
  return {
    ...form,
    sections: form.sections.map((section) => ({ ...section, fields: section.fields.map(adapt) })),
  };
}

function Editor(props: { task: Task; response: Response; isLoading: boolean }) {
  const { task, response } = props;
  const t = useAssistTexts();
  const [, navigate] = useLocation();
  const { step } = useParams<{ step?: string }>();
  const [search] = useSearchParams();
  const definition = useDefinition(task, response);
  const draft = openDraft(task.id, response);
  useEffect(() => draft.receive(response), [draft, response]);

  const go = ({ step, path }: Place) =>
    navigate(
      `/assist/${task.id}${step ? `/${step}` : ""}${path ? `?${new URLSearchParams({ at: path })}` : ""}`,
    );
  function run() {
    if (draft.evaluation.problems.length > 0) return;
    // Which signatures are asked for can depend on the answers.
    emit("changed");
    go({ step: "sign" });
  }

  if (step === "sign") return <Finish {...props} />;
  return (
    <FormRenderer
      {...{ definition, draft, go, Frame }}
      headingLevel={2}
      place={{ step, path: search.get("at") ?? undefined }}
      changeRequests={response.changeRequests}
      submission={{ run, label: t.next }}
    />
  );
}

function Finish({ task, response, isLoading }: Parameters<typeof Editor>[0]) {
  const t = useAssistTexts();
  const [, navigate] = useLocation();
  const submit = useMutation(SubmitAnswersDocument);
  const lines = task.linesToSign as LineToSign[];
  const { revision } = response;
  const leave = () => navigate(`/people/${task.personId}`);

  async function run() {
    const result = (await submit.run({ taskId: task.id, revision }))?.submitFormResponse?.response;
    if (result?.status === "DRAFT") navigate(`/assist/${task.id}/check`);
    else if (result) {
      leave();
      announce(t.submitted);
    }
  }
  return (
    <Frame title={lines.length > 0 ? t.finish : t.submit}>
      <ErrorSummary error={submit.error} />
      {lines.length > 0 && <p>{t.finishHelp}</p>}
      {!isLoading && (
        <Actions spaced>
          {lines.length > 0 && (
            <Signing taskId={task.id} {...{ revision, lines }} onSigned={leave} />
          )}
          {!lines.some(({ required }) => required) && (
            <Button pending={submit.pending} onClick={run}>
              {lines.length > 0 ? t.submitUnsigned : t.submit}
            </Button>
          )}
        </Actions>
      )}
    </Frame>
  );
}
