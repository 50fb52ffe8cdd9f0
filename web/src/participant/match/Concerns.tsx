import { useState } from "react";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Button, ConfirmDialog, Notification, Tag, TextArea } from "../../ui/index.ts";
import { useAction } from "../useAction.ts";
import { RaiseOwnConcernDocument, type OwnMatchFragment } from "./match.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "If something is wrong",
    help: "Staff are told at once. The other person is never told.",
    danger: "If you are in danger, go somewhere safe and call emergency services first.",
    raise: "Raise a concern",
    what: "What is worrying you?",
    send: "Send to staff",
    sent: "Staff have been told, and will contact you.",
    open: "With staff",
    resolved: "Resolved",
  },
  es: {
    title: "Si algo va mal",
    help: "El equipo lo sabrá de inmediato. La otra persona nunca lo sabrá.",
    danger: "Si estás en peligro, ve a un lugar seguro y llama primero a emergencias.",
    raise: "Comunicar una preocupación",
    what: "¿Qué te preocupa?",
    send: "Enviar al equipo",
    sent: "El equipo ya lo sabe y se comunicará contigo.",
    open: "Con el equipo",
    resolved: "Resuelta",
  },
});

export function Concerns({ match }: { match: OwnMatchFragment }) {
  const t = useTexts();
  const format = useFormat();
  const raise = useAction(RaiseOwnConcernDocument);
  const [stage, setStage] = useState<"writing" | "sent">();
  const [text, setText] = useState("");
  if (!match.actions.includes("RAISE_CONCERN")) return null;

  async function send() {
    if (!(await raise.run({ matchId: match.id, text }))) return;
    setText("");
    setStage("sent");
  }
  return (
    <>
      <h2 className="govuk-heading-m">{t.title}</h2>
      {stage === "sent" && (
        <Notification success>
          <p>{t.sent}</p>
        </Notification>
      )}
      <p>{t.help}</p>
      <Button variant="secondary" onClick={() => setStage("writing")}>
        {t.raise}
      </Button>
      {match.concerns.nodes.map(({ id, text, createdAt, resolvedAt }) => (
        <div key={id} className="govuk-inset-text govuk-!-margin-top-0">
          <p>
            <Tag colour={resolvedAt ? "green" : "yellow"}>{resolvedAt ? t.resolved : t.open}</Tag>{" "}
            <span className="app-muted">{format.date(createdAt)}</span>
          </p>
          <p className="app-text">{text}</p>
        </div>
      ))}
      {stage === "writing" && (
        <ConfirmDialog
          title={t.raise}
          confirm={t.send}
          pending={raise.pending}
          error={raise.error}
          onConfirm={send}
          onCancel={() => setStage(undefined)}
        >
          <p>{t.danger}</p>
          <TextArea label={t.what} autoComplete="off" value={text} onChange={setText} />
        </ConfirmDialog>
      )}
    </>
  );
}
