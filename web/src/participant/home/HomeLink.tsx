import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { OwnHomeLinkDocument } from "./HomeLink.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Your room",
    offered: "Guests can choose you.",
    notOffered: "It is not offered to guests now.",
    change: "Change your dates or take a break",
  },
  es: {
    title: "Tu habitación",
    offered: "Los huéspedes pueden elegirte.",
    notOffered: "No se ofrece a huéspedes ahora.",
    change: "Cambiar tus fechas o tomar un descanso",
  },
});

/** For the dashboard. It draws nothing for someone without a home to offer. */
export function HomeLink() {
  const t = useTexts();
  const home = useQuery(OwnHomeLinkDocument).data?.currentPerson?.home;
  return (
    home && (
      <div className="app-card">
        <h2 className="govuk-heading-s">{t.title}</h2>
        <p>{home.isOffered ? t.offered : t.notOffered}</p>
        <p>
          <Link href="/my-home">{t.change}</Link>
        </p>
      </div>
    )
  );
}
