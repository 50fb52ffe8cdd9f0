import { Link } from "wouter";
import { defineTexts } from "../i18n/index.ts";
import { Page } from "../ui/index.ts";
import "./admin.scss";
import { useSections } from "./texts.ts";

const useTexts = defineTexts({ en: { title: "Admin" }, es: { title: "Administración" } });

export default function Admin() {
  const sections = useSections();
  return (
    <Page title={useTexts().title} wide>
      <div className="app-sections">
        {Object.entries(sections).map(([path, [title, purpose]]) => (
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
