import { useState } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { request, useMutation, useQuery } from "../api/index.ts";
import { RequestedForm } from "../forms/requests/RequestedForm.tsx";
import { defineTexts, useLanguage } from "../i18n/index.ts";
import { Button, ConfirmDialog, Inset, Loaded, Page } from "../ui/index.ts";
import {
  DeclineFormRequestDocument,
  OpenFormRequestDocument,
  SaveFormRequestDocument,
  SubmitFormRequestDocument,
} from "./respond.generated.ts";

const useTexts = defineTexts({
  en: {
    intro: (provider: string, name: string, about: string) =>
      `${provider} asks you, ${name}, to fill in this form, which concerns the application of ${about}. Your answers are saved as you go.`,
    shared: (about: string) => `Staff and ${about} will read your answers.`,
    unshared: (about: string) =>
      `Only staff read your answers. ${about} sees only whether you have answered.`,
    decline: "I will not answer",
    declineHelp:
      "What you have typed is deleted, and reminders stop. The person will see that you said no.",
    submitted: "Thank you. Your answers were sent",
    declined: "Thank you for telling us",
    close: "You can close this page.",
    dead: "This link no longer works",
    why: "The form was sent in, ran out of time, or is no longer needed. If you still want to answer, ask the programme for a new link.",
  },
  es: {
    intro: (provider, name, about) =>
      `${provider} te pide, ${name}, que completes este formulario, relacionado con la solicitud de ${about}. Tus respuestas se guardan mientras avanzas.`,
    shared: (about) => `El equipo y ${about} leerán tus respuestas.`,
    unshared: (about) => `Solo el equipo lee tus respuestas. ${about} solo ve si respondiste.`,
    decline: "No voy a responder",
    declineHelp:
      "Se borra lo que escribiste y no habrá más recordatorios. La persona verá que dijiste que no.",
    submitted: "Gracias. Tus respuestas se enviaron",
    declined: "Gracias por avisarnos",
    close: "Puedes cerrar esta página.",
    dead: "Este enlace ya no funciona",
    why: "El formulario ya se envió, venció o ya no hace falta. Si aún quieres responder, pide al programa un enlace nuevo.",
  },
});

function Decline({ token, onDone }: { token: string; onDone(): void }) {
  const t = useTexts();
  const [isOpen, setOpen] = useState(false);
  const { run, pending, error } = useMutation(DeclineFormRequestDocument);
  return (
    <>
      <p>
        <Button variant="link" onClick={() => setOpen(true)}>
          {t.decline}
        </Button>
      </p>
      {isOpen && (
        <ConfirmDialog
          title={t.decline}
          confirm={t.decline}
          warning
          {...{ pending, error }}
          onConfirm={async () => (await run({ token })) && onDone()}
          onCancel={() => setOpen(false)}
        >
          <p>{t.declineHelp}</p>
        </ConfirmDialog>
      )}
    </>
  );
}

function Answering({ token }: { token: string }) {
  const t = useTexts();
  const link = { token, language: useLanguage() };
  const query = useQuery(OpenFormRequestDocument, link);
  const [outcome, setOutcome] = useState<"submitted" | "declined">();
  if (outcome)
    return (
      <Page title={t[outcome]}>
        <p>{t.close}</p>
      </Page>
    );
  if (query.error?.code === "NOT_FOUND")
    return (
      <Page title={t.dead}>
        <p>{t.why}</p>
      </Page>
    );
  return (
    <Loaded page query={query} pick={(data) => data.openFormRequest}>
      {(form) => (
        <RequestedForm
          key={link.language}
          form={form}
          save={async (answers) =>
            (await request(SaveFormRequestDocument, { ...link, answers })).saveFormRequest!
              .evaluation!
          }
          submit={async () => {
            await request(SubmitFormRequestDocument, link);
            setOutcome("submitted");
          }}
          intro={
            <Inset>
              <p>{t.intro(form.providerName, form.outsiderName, form.aboutName)}</p>
              <p>{t[form.isShared ? "shared" : "unshared"](form.aboutName)}</p>
            </Inset>
          }
          footer={<Decline token={token} onDone={() => setOutcome("declined")} />}
        />
      )}
    </Loaded>
  );
}

/** What an outsider's link opens. The token is in the fragment, which reaches no log and no other site. */
export default function Respond() {
  const token = useLocationProperty(
    () => new URLSearchParams(location.hash.slice(1)).get("token") ?? "",
  );
  return <Answering key={token} token={token} />;
}
