import { useQuery, type AlertKind } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Thread } from "../../threads/Thread.tsx";
import { Loaded } from "../../ui/index.ts";
import { Aside, Heading } from "../shared/StaffPage.tsx";
import { StaffMissedNoticesDocument } from "./messages.generated.ts";

const useTexts = defineTexts({
  en: {
    answer: "Answer in the portal",
    missed: "What they have yet to hear",
    advice:
      "Tell them in person, or by a number that is safe, and ask how we can reach them. Then resolve this alert. It closes by itself if they read these, or a message gets through.",
    none: "Nothing is waiting.",
  },
  es: {
    answer: "Responder en el portal",
    missed: "Lo que todavía no sabe",
    advice:
      "Díselo en persona o por un número seguro, y pregúntale cómo podemos contactarle. Luego resuelve esta alerta. Se cierra sola si lee estos avisos o le llega un mensaje.",
    none: "No hay nada pendiente.",
  },
});

/** With any other kind the person may be the one complained of, or someone else may hold their account. */
const ANSWERED: AlertKind[] = ["CONCERN", "ANSWER", "CHECK_IN_MISSED"];

interface Props {
  alert: { id: string; kind: AlertKind; resolvedAt?: string | null; person: { id: string } };
}

/** On an alert's page: the thread of whoever spoke up, or what someone unreachable has missed. */
export function AlertMessages({ alert }: Props) {
  const t = useTexts();
  if (alert.kind === "UNREACHABLE" && !alert.resolvedAt) return <Missed id={alert.id} />;
  if (!ANSWERED.includes(alert.kind)) return null;
  return (
    <>
      <Heading>{t.answer}</Heading>
      <Thread personId={alert.person.id} />
    </>
  );
}

function Missed({ id }: { id: string }) {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(StaffMissedNoticesDocument, { id });
  return (
    <>
      <Heading>{t.missed}</Heading>
      <p>{t.advice}</p>
      <Loaded query={query} pick={(data) => data.alert?.missedNotices} empty={t.none}>
        {(notices) =>
          notices.map((notice) => (
            <div key={notice.id} className="staff-quote">
              <Aside>
                {notice.subject} · {format.dateTime(notice.createdAt)}
              </Aside>
              <p className="app-text">{notice.body}</p>
            </div>
          ))
        }
      </Loaded>
    </>
  );
}
