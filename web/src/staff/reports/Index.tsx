import { Link } from "wouter";
import { StaffPage } from "../shared/StaffPage.tsx";
import { addressOf, byQuestion, type Report } from "./catalogue.ts";
import { useTexts } from "./texts.ts";

export function Index({ reports }: { reports: Report[] }) {
  const t = useTexts();
  return (
    <StaffPage title={t.title} wide>
      <div className="app-card">
        <h2 className="govuk-heading-m govuk-!-margin-bottom-1">
          <Link href={addressOf({ name: "summary", takesRange: true })}>{t.summary}</Link>
        </h2>
        <p>{t.summaryIntro}</p>
      </div>
      <div className="report-index">
        {byQuestion(reports).map(([question, members]) => (
          <div key={question}>
            <h2 className="govuk-heading-s">{t.questions[question]}</h2>
            <ul className="govuk-list govuk-list--spaced">
              {members.map((report) => (
                <li key={report.name}>
                  <Link href={addressOf(report)}>{report.title}</Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <p>
        <Link href="/access-log">{t.accessLog}</Link>
      </p>
    </StaffPage>
  );
}
