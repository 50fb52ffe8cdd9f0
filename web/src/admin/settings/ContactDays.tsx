import { useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Loaded, Select } from "../../ui/index.ts";
import { AdminContactDaysDocument, AdminSetContactDaysDocument } from "./ContactDays.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Staying in touch with guests",
    after: "Alert after",
    days: (count: number) => (count === 1 ? "1 day" : `${count} days`),
    never: "Never",
    effect:
      "Coordinators get an alert when nobody has reached a guest in a stay for this long. Only a logged contact in which the guest spoke or replied counts. A check-in form, a message and a talk with the host do not.",
    change: "Change the time",
    help: "A shorter time can raise alerts at once. If the alert was off, the count starts today.",
    saved: "The time is saved.",
  },
  es: {
    title: "Mantener el contacto con los huéspedes",
    after: "Alertar después de",
    days: (count: number) => (count === 1 ? "1 día" : `${count} días`),
    never: "Nunca",
    effect:
      "La coordinación recibe una alerta cuando pasa este tiempo sin que nadie logre hablar con un huésped durante su estancia. Solo cuenta un contacto anotado en el que el huésped habló o respondió. No cuentan un formulario de seguimiento, un mensaje ni una conversación con el anfitrión.",
    change: "Cambiar el plazo",
    help: "Un plazo más corto puede generar alertas de inmediato. Si la alerta estaba apagada, la cuenta empieza hoy.",
    saved: "Se guardó el plazo.",
  },
});

const USUAL_DAYS = [3, 7, 10, 14, 21, 30, 45, 60, 90];

export function ContactDays() {
  const t = useTexts();
  const query = useQuery(AdminContactDaysDocument, {});
  const days = query.data?.currentPerson?.provider?.contactDays ?? 0;
  const label = (count: number) => (count ? t.days(count) : t.never);
  const options = [...new Set([0, ...USUAL_DAYS, days])]
    .sort((a, b) => a - b)
    .map((count) => ({ value: `${count}`, label: label(count) }));
  return (
    <>
      <h2 className="govuk-heading-m">{t.title}</h2>
      <Loaded query={query} pick={(data) => data.currentPerson?.provider}>
        {() => (
          <>
            <p>
              {t.after}: <strong>{label(days)}</strong>.
            </p>
            <p>{t.effect}</p>
            <Action
              variant="secondary"
              words={{ label: t.change, title: t.title, help: t.help, done: t.saved }}
              operation={AdminSetContactDaysDocument}
              initial={{ days: `${days}` }}
              variables={(values) => ({ days: Number(values.days) || null })}
            >
              {(bind) => <Select label={t.after} options={options} {...bind("days")} />}
            </Action>
          </>
        )}
      </Loaded>
    </>
  );
}
