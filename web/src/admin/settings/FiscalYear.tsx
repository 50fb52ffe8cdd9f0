import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Select } from "../../ui/index.ts";
import { AdminSetFiscalYearStartDocument } from "./Settings.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Fiscal year",
    starts: (month: string) =>
      `Your fiscal year starts in ${month}. Reports count their quarters and fiscal years from then.`,
    change: "Change the fiscal year",
    month: "First month",
    hint: "Answers for reports only, such as race and gender, are counted once for each fiscal year. Counts that were made keep their days. New ones can take an hour, and may leave people out to protect privacy.",
    saved: "The fiscal year is saved.",
  },
  es: {
    title: "Año fiscal",
    starts: (month) =>
      `Tu año fiscal empieza en ${month}. Los informes cuentan sus trimestres y años fiscales desde entonces.`,
    change: "Cambiar el año fiscal",
    month: "Primer mes",
    hint: "Las respuestas solo para informes, como la raza y el género, se cuentan una vez por año fiscal. Los recuentos ya hechos conservan sus días. Los nuevos pueden tardar una hora y dejar fuera a personas para proteger su privacidad.",
    saved: "El año fiscal se guardó.",
  },
});

export function FiscalYear({ startMonth }: { startMonth: number }) {
  const t = useTexts();
  const { locale } = useFormat();
  const months = Array.from({ length: 12 }, (_, index) => ({
    value: `${index + 1}`,
    label: new Date(2000, index, 15).toLocaleString(locale, { month: "long" }),
  }));
  return (
    <>
      <h2 className="govuk-heading-m">{t.title}</h2>
      <p>{t.starts(months[startMonth - 1]!.label)}</p>
      <Action
        variant="secondary"
        words={{ label: t.change, title: t.title, done: t.saved }}
        operation={AdminSetFiscalYearStartDocument}
        initial={{ month: `${startMonth}` }}
        variables={({ month }) => ({ month: Number(month) })}
      >
        {(bind) => <Select label={t.month} hint={t.hint} options={months} {...bind("month")} />}
      </Action>
    </>
  );
}
