import { Link } from "wouter";
import { useQuery } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { Page } from "../ui/index.ts";
import "./admin.scss";
import { AdminDownloadsDocument } from "./downloads/downloads.generated.ts";
import { useSections } from "./texts.ts";

const useTexts = defineTexts({ en: { title: "Admin" }, es: { title: "Administración" } });

export default function Admin() {
  const downloads = useQuery(AdminDownloadsDocument, {}).data?.extensionDownloads ?? [];
  const sections = [
    ...Object.entries(useSections()),
    ...downloads.map((each) => [`downloads/${each.name}`, [each.title, each.about]] as const),
  ];
  return (
    <Page title={useTexts().title} wide>
      <div className="app-sections">
        {sections.map(([path, [title, purpose]]) => (
          <div key={path} className="app-card">
            <h2 className="govuk-heading-s">
              <Link href={`/admin/${path}`}>{title}</Link>
            </h2>
            <p>{purpose}</p>
          </div>
        ))}
      </div>
    </Page>
  );
}
