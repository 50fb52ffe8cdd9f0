import { createContext, use, useEffect } from "react";
import { useLocation, useParams, useSearchParams } from "wouter";
import { emit, useMutation, useQuery } from "../../api/index.ts";
import type { FormDefinition } from "../../forms/definition.ts";
import { FormRenderer } from "../../forms/FormRenderer.tsx";
import type { FrameProps, Place } from "../../forms/steps.ts";
import { defineTexts } from "../../i18n/index.ts";
import { openDraft } from "../../participant/form/drafts.ts";
import {
  SaveAnswersDocument,
  SubmitAnswersDocument,
} from "../../participant/form/FormTask.generated.ts";
import { useViewer } from "../../session/session.ts";
import { Button, ErrorSummary, Inset, Loaded } from "../../ui/index.ts";
import { announce, StaffPage } from "../shared/StaffPage.tsx";
import { StaffFillDocument, type StaffFillQuery } from "./fill.generated.ts";

type Task = Extract<StaffFillQuery["task"], { __typename: "FormTask" }>;

const useTexts = defineTexts({
  en: {
    about: (name: string) => `About ${name}`,
    shared: (name: string) => `Staff can read this. So can ${name}, once you submit it.`,
    hidden: (name: string) => `Only staff can read this. ${name} cannot.`,
    report: "Staff can read this once you submit it. The guest and the host cannot.",
    intro: "Your answers are saved as you go, so you can stop and come back.",
    start: "Start",
    closed: "This form is not open for you to fill in.",
    submitted: "The form is submitted.",
  },
  es: {
    about: (name: string) => `Sobre ${name}`,
    shared: (name: string) => `El equipo puede leer esto. ${name} también, cuando lo envíes.`,
    hidden: (name: string) => `Solo el equipo puede leer esto. ${name} no puede.`,
    report: "El equipo podrá leer esto cuando lo envíes. El huésped y el anfitrión no.",
    intro: "Tus respuestas se guardan mientras avanzas, así que puedes parar y volver.",
    start: "Empezar",
    closed: "Este formulario no está abierto para que lo completes.",
    submitted: "Se envió el formulario.",
  },
});

const TaskContext = createContext<Task | undefined>(undefined);

const homeOf = ({ incident, personId }: Task) =>
  incident ? `/incidents/${incident.id}` : `/people/${personId}`;

/** Staff fill in a form of their own: one about a person, or an incident's report. */
export default function FillPage() {
  const viewer = useViewer();
  const query = useQuery(StaffFillDocument, { id: useParams().id! });
  return (
    <Loaded page query={query} pick={({ task }) => (task?.__typename === "FormTask" ? task : null)}>
      {(task) => {
        const isOpen = task.canFillIn || (task.personId === viewer.id && !!task.waitingOn);
        return (
          <TaskContext value={task}>
            {isOpen && task.response?.status === "DRAFT" ? (
              <Editor task={task} response={task.response} />
            ) : (
              <Start task={task} isOpen={isOpen} />
            )}
          </TaskContext>
        );
      }}
    </Loaded>
  );
}

function Frame({ title, heading, children }: FrameProps) {
  const t = useTexts();
  const task = use(TaskContext)!;
  const { step } = useParams<{ step?: string }>();
  const name = (task.incident ?? task).person?.name ?? "";
  return (
    <StaffPage
      {...{ title, heading }}
      caption={t.about(name)}
      back={step ? `/fill/${task.id}` : homeOf(task)}
    >
      <Inset>{task.incident ? t.report : (task.shared ? t.shared : t.hidden)(name)}</Inset>
      {children}
    </StaffPage>
  );
}

function Start({ task, isOpen }: { task: Task; isOpen: boolean }) {
  const t = useTexts();
  const begin = useMutation(SaveAnswersDocument);
  return (
    <Frame title={task.title}>
      <ErrorSummary error={begin.error} />
      <p>{isOpen ? t.intro : t.closed}</p>
      {isOpen && (
        <Button pending={begin.pending} onClick={() => begin.run({ taskId: task.id, answers: {} })}>
          {t.start}
        </Button>
      )}
    </Frame>
  );
}

function Editor({ task, response }: { task: Task; response: NonNullable<Task["response"]> }) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const { step } = useParams<{ step?: string }>();
  const [search] = useSearchParams();
  const submit = useMutation(SubmitAnswersDocument, { refetch: false });
  const draft = openDraft(task.id, response);
  useEffect(() => draft.receive(response), [draft, response]);

  function go({ step, path }: Place) {
    submit.reset();
    navigate(
      `/fill/${task.id}${step ? `/${step}` : ""}${path ? `?${new URLSearchParams({ at: path })}` : ""}`,
    );
  }

  async function run() {
    const data = await submit.run({ taskId: task.id, revision: draft.evaluation.revision });
    const result = data?.submitFormResponse?.response;
    if (result?.status === "DRAFT") return draft.receive(result);
    if (result) {
      navigate(homeOf(task));
      announce(t.submitted);
    }
    emit("changed");
  }

  return (
    <FormRenderer
      {...{ draft, go, Frame }}
      definition={response.form.localizedDefinition as FormDefinition}
      headingLevel={2}
      place={{ step, path: search.get("at") ?? undefined }}
      changeRequests={response.changeRequests}
      submission={{ ...submit, run }}
    />
  );
}
