import { defineTexts } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Inset, Select } from "../../ui/index.ts";
import { AdminSetAgesServedDocument } from "./Settings.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Ages that you serve",
    youngest: "Youngest",
    oldest: "Oldest",
    noLimit: "No limit",
    effect:
      "Your public page shows these ages. Once you set one, a guest who is outside them, or whose age is not known, is matched only with an admin's exception.",
    law: "The law on placing minors, and on a guardian's consent, varies from place to place. Hosthome's defaults are not legal advice. Check them against your own law.",
    change: "Change the ages",
    help: "This also holds back matches that are under way. It ends no stay.",
    saved: "The ages are saved.",
  },
  es: {
    title: "Edades que atiendes",
    youngest: "Edad mínima",
    oldest: "Edad máxima",
    noLimit: "Sin límite",
    effect:
      "Tu página pública muestra estas edades. Si fijas alguna, un huésped que quede fuera de ellas, o cuya edad no se conozca, solo se empareja con una excepción de la administración.",
    law: "La ley sobre el alojamiento de menores y el consentimiento de sus tutores varía de un lugar a otro. Los valores predeterminados de Hosthome no son asesoría legal. Compáralos con la ley de tu zona.",
    change: "Cambiar las edades",
    help: "Esto también detiene los emparejamientos en curso. No termina ninguna estancia.",
    saved: "Las edades se guardaron.",
  },
});

const usualAges = Array.from({ length: 21 }, (_, index) => 10 + index);

export function AgesServed({ min, max }: { min?: number | null; max?: number | null }) {
  const t = useTexts();
  const options = [...new Set([0, ...usualAges, min ?? 0, max ?? 0])]
    .sort((a, b) => a - b)
    .map((age) => ({ value: `${age}`, label: `${age || t.noLimit}` }));
  return (
    <>
      <h2 className="govuk-heading-m">{t.title}</h2>
      <p>
        {t.youngest}: <strong>{min ?? t.noLimit}</strong>. {t.oldest}:{" "}
        <strong>{max ?? t.noLimit}</strong>.
      </p>
      <p>{t.effect}</p>
      <Inset>{t.law}</Inset>
      <Action
        variant="secondary"
        words={{ label: t.change, title: t.title, help: t.help, done: t.saved }}
        operation={AdminSetAgesServedDocument}
        initial={{ youngest: `${min ?? 0}`, oldest: `${max ?? 0}` }}
        variables={({ youngest, oldest }) => ({
          minAge: Number(youngest) || null,
          maxAge: Number(oldest) || null,
        })}
      >
        {(bind) => (
          <>
            <Select label={t.youngest} options={options} {...bind("youngest")} />
            <Select label={t.oldest} options={options} {...bind("oldest")} />
          </>
        )}
      </Action>
    </>
  );
}
