import { Link } from "wouter";
import { useQuery } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { Page } from "../ui/index.ts";
import "./admin.scss";
import { AdminDownloadsDocument } from "./downloads/downloads.generated.ts";
import { useSections } from "./texts.ts";

const useTexts = defineTexts({
  en: {
    title: "Admin",
    groups: {
      service: "Your service",
      programme: "Your programme",
      messages: "Messages and languages",
      systems: "Records and other systems",
    },
  },
  es: {
    title: "Administración",
    groups: {
      service: "Tu servicio",
      programme: "Tu programa",
      messages: "Mensajes e idiomas",
      systems: "Registros y otros sistemas",
    },
  },
});

/** The pages of each group, in order. The last group also gets every page that none names. */
const GROUPS = {
  service: ["start", "settings", "staff"],
  programme: ["programme", "lists", "drafts"],
  messages: ["texts", "languages", "deliveries"],
  systems: ["actions", "tokens", "webhooks"],
};
const NAMED = Object.values(GROUPS).flat();

export default function Admin() {
  const t = useTexts();
  const downloads = useQuery(AdminDownloadsDocument, {}).data?.extensionDownloads ?? [];
  const sections = new Map<string, (string | null | undefined)[]>(Object.entries(useSections()));
  for (const { name, title, about } of downloads) sections.set(`downloads/${name}`, [title, about]);
  const others = [...sections.keys()].filter((path) => !NAMED.includes(path));
  const groups = { ...GROUPS, systems: [...GROUPS.systems, ...others] };
  return (
    <Page title={t.title} wide>
      {(Object.keys(groups) as (keyof typeof groups)[]).map((group) => (
        <section key={group}>
          <h2 className="govuk-heading-m">{t.groups[group]}</h2>
          <div className="app-sections">
            {groups[group]
              .filter((path) => sections.has(path))
              .map((path) => (
                <div key={path} className="app-card">
                  <h3 className="govuk-heading-s">
                    <Link href={`/admin/${path}`}>{sections.get(path)![0]}</Link>
                  </h3>
                  <p>{sections.get(path)![1]}</p>
                </div>
              ))}
          </div>
        </section>
      ))}
    </Page>
  );
}
