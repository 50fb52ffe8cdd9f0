import { useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Failure } from "../../ui/index.ts";
import { ReasonAction } from "../shared/Action.tsx";
import { Aside } from "../shared/StaffPage.tsx";
import { StaffGuestHoldsDocument, StaffWithdrawConsentDocument } from "./guestHolds.generated.ts";
import { StaffGrantExceptionDocument } from "./safety.generated.ts";
import { useSafetyTexts } from "./texts.ts";

const useTexts = defineTexts({
  en: {
    title: (guest: string) => `${guest} cannot be placed yet`,
    discreet: "Do not tell a host why. Do not contact a guardian unless the guest knows.",
    covers: (reasons: string) => `This sets aside: ${reasons}.`,
    help: "Your reason stays on the safety record for good, and the other admins are told. An exception from consent lasts as long as a consent would. The law varies, so check that yours allows this.",
    said: "Who said so, and how",
    withdraw: {
      label: "Record that consent is withdrawn",
      help: "Use this when a guardian takes their consent back. The admins are alerted, and no agreement, move-in or extension goes ahead. It ends no stay. Tell the guest yourself.",
      done: "The withdrawal is recorded.",
    },
  },
  es: {
    title: (guest) => `Aún no se puede alojar a ${guest}`,
    discreet:
      "No le digas el motivo a un anfitrión. No contactes a un tutor sin que el huésped lo sepa.",
    covers: (reasons) => `Esto deja sin efecto: ${reasons}.`,
    help: "Tu motivo queda para siempre en el registro de seguridad y se avisa al resto de la administración. Una excepción al consentimiento dura lo mismo que un consentimiento. La ley varía: comprueba que la de tu zona lo permite.",
    said: "Quién lo dijo y cómo",
    withdraw: {
      label: "Registrar el retiro del consentimiento",
      help: "Úsalo cuando un tutor retire su consentimiento. Se alerta a la administración y no avanza ningún acuerdo, mudanza ni prórroga. No termina ninguna estancia. Avísale tú al huésped.",
      done: "Se registró el retiro.",
    },
  },
});

/** Why a guest may not be placed, with what an admin can do about it. It draws nothing for anyone else. */
export function GuestHolds({ id }: { id: string }) {
  const t = useTexts();
  const safety = useSafetyTexts();
  const query = useQuery(StaffGuestHoldsDocument, { id });
  const { name, guestHolds = [] } = query.data?.person ?? {};
  if (!name || guestHolds.length === 0) return <Failure query={query} />;
  const reasonsOf = (taskId: string) =>
    guestHolds.flatMap(({ task, title }) => (task?.id === taskId ? [title] : [])).join("; ");
  return (
    <div className="app-card staff-unfit">
      <h2 className="govuk-heading-s">{t.title(name)}</h2>
      <ul className="govuk-list govuk-list--bullet">
        {guestHolds.map(({ reason, title, task }) => (
          <li key={reason}>
            {title}
            <div className="staff-small">
              {task?.staffActions.includes("GRANT_EXCEPTION") ? (
                <ReasonAction
                  id={task.id}
                  words={{ ...safety.exception, help: t.help }}
                  subject={title}
                  caution={t.covers(reasonsOf(task.id))}
                  field={safety.whySafe}
                  required
                  warning
                  operation={StaffGrantExceptionDocument}
                />
              ) : (
                <Aside>{safety.adminExcepts}</Aside>
              )}
            </div>
          </li>
        ))}
      </ul>
      <Aside>{t.discreet}</Aside>
    </div>
  );
}

export function WithdrawConsent({
  id,
  name,
  offered,
}: {
  id: string;
  name: string;
  offered: boolean;
}) {
  const t = useTexts();
  return (
    <ReasonAction
      offered={offered}
      id={id}
      words={t.withdraw}
      subject={name}
      field={t.said}
      required
      warning
      operation={StaffWithdrawConsentDocument}
    />
  );
}
