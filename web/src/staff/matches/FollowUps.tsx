import { Link, useLocation } from "wouter";
import { useQuery } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Loaded } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Aside, Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import {
  StaffExitFollowUpsDocument,
  StaffRecordExitFollowUpDocument,
  StaffSendExitFollowUpDocument,
  StaffStopExitFollowUpsDocument,
  type StaffExitFollowUpsQuery,
} from "./FollowUps.generated.ts";

type FollowUp = NonNullable<
  NonNullable<StaffExitFollowUpsQuery["match"]>["stay"]
>["exitFollowUps"][number];

const useTexts = defineTexts({
  en: {
    title: "Follow-ups after the stay",
    after: (days: number, date: string) => `Day ${days}, ${date}`,
    statuses: {
      SCHEDULED: "Not yet due",
      OPEN: "Open",
      ANSWERED: "Answered",
      LAPSED: "Not answered",
      CANCELLED: "Cancelled",
    },
    sent: (date: string) => `The guest was asked, and can answer until ${date}.`,
    notSent: (date: string) => `Nothing was sent to the guest. It is open until ${date}.`,
    goOn: "Go on recording the answers",
    send: {
      label: "Send to the guest",
      help: "They get a message by a way that they said was safe. Send it only if that still holds.",
      done: "The follow-up is sent.",
    },
    record: {
      label: "Record their answers",
      help: "Use this when you are talking with the guest. They can read what you submit.",
      done: "The form is open.",
    },
    stop: {
      label: "Stop the follow-ups",
      help: "The guest will not be asked again about this stay. This cannot be undone.",
      done: "The follow-ups are stopped.",
    },
  },
  es: {
    title: "Seguimientos después de la estadía",
    after: (days: number, date: string) => `Día ${days}, ${date}`,
    statuses: {
      SCHEDULED: "Aún no toca",
      OPEN: "Abierto",
      ANSWERED: "Respondido",
      LAPSED: "Sin respuesta",
      CANCELLED: "Cancelado",
    },
    sent: (date: string) => `Ya se le preguntó, y puede responder hasta el ${date}.`,
    notSent: (date: string) => `No se le envió nada. Está abierto hasta el ${date}.`,
    goOn: "Seguir registrando las respuestas",
    send: {
      label: "Enviar a la persona huésped",
      help: "Recibirá un mensaje por un medio que indicó como seguro. Envíalo solo si sigue siéndolo.",
      done: "Se envió el seguimiento.",
    },
    record: {
      label: "Registrar sus respuestas",
      help: "Úsalo cuando hables con la persona huésped. Podrá leer lo que envíes.",
      done: "El formulario está abierto.",
    },
    stop: {
      label: "Detener los seguimientos",
      help: "No se le volverá a preguntar por esta estadía. Esto no se puede deshacer.",
      done: "Se detuvieron los seguimientos.",
    },
  },
});

export function FollowUps({ matchId }: { matchId: string }) {
  const t = useTexts();
  const query = useQuery(StaffExitFollowUpsDocument, { id: matchId });
  return (
    <Loaded query={query} pick={(data) => data.match?.stay}>
      {({ exitFollowUps }) => {
        const next = exitFollowUps.find(({ actions }) => actions.includes("STOP"));
        return (
          exitFollowUps.length > 0 && (
            <>
              <Heading>{t.title}</Heading>
              <ul className="staff-list">
                {exitFollowUps.map((one) => (
                  <Line key={one.id} followUp={one} />
                ))}
              </ul>
              <Actions spaced>
                <Action
                  offered={!!next}
                  warning
                  words={t.stop}
                  operation={StaffStopExitFollowUpsDocument}
                  variables={() => ({ id: (next ?? exitFollowUps[0]!).id })}
                />
              </Actions>
            </>
          )
        );
      }}
    </Loaded>
  );
}

function Line({ followUp }: { followUp: FollowUp }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const [, navigate] = useLocation();
  const { id, status, livesIn, actions, staffTask } = followUp;
  return (
    <li>
      <strong>{t.after(followUp.afterDays, format.date(followUp.dueOn))}</strong>:{" "}
      {t.statuses[status]}
      {livesIn && <Aside>{s.destinations[livesIn]}</Aside>}
      {status === "OPEN" && (
        <Aside>{(followUp.guestTaskId ? t.sent : t.notSent)(format.date(followUp.closesOn))}</Aside>
      )}
      <Actions>
        {staffTask && "canFillIn" in staffTask && staffTask.canFillIn && (
          <Link href={`/fill/${staffTask.id}`}>{t.goOn}</Link>
        )}
        <Action
          offered={actions.includes("RECORD")}
          words={t.record}
          operation={StaffRecordExitFollowUpDocument}
          variables={() => ({ id })}
          onDone={(data) => navigate(`/fill/${data.recordExitFollowUp?.exitFollowUp?.staffTaskId}`)}
        />
        <Action
          offered={actions.includes("SEND")}
          words={t.send}
          operation={StaffSendExitFollowUpDocument}
          variables={() => ({ id })}
        />
      </Actions>
    </li>
  );
}
