import { Link } from "wouter";
import { NumberAt } from "../editor/controls.tsx";
import { Card } from "./Card.tsx";
import { MatchingPage } from "./MatchingPage.tsx";
import { FormAt, QuestionAt, useQuestions } from "./questions.tsx";
import { Rules } from "./Rules.tsx";
import { useRuleTexts } from "./texts.ts";

function Settings() {
  const t = useRuleTexts();
  const scope = useQuestions(["hostForm"]);
  return (
    <div className="rules-column">
      <NumberAt path={["holdHours"]} label={t.holdHours} hint={t.holdHoursHint} />
      <h2 className="govuk-heading-m">{t.formsRead}</h2>
      <p>{t.formsReadHint}</p>
      <FormAt path={["guestForm"]} label={t.form.guest} />
      <FormAt path={["hostForm"]} label={t.form.host} />
      <h2 className="govuk-heading-m">{t.newHome}</h2>
      <QuestionAt
        path={["capacityField"]}
        label={t.capacity}
        none={t.onePlace}
        scope={scope}
        fits={({ type }) => type === "number"}
      />
      <QuestionAt
        path={["availableFromField"]}
        label={t.availableFrom}
        none={t.atOnce}
        scope={scope}
        fits={({ type }) => type === "date"}
      />
      <h2 className="govuk-heading-m">{t.elsewhere}</h2>
      <ul className="govuk-list govuk-list--spaced">
        <li>
          <Link href="/admin/edit/agreement">{t.agreement}</Link>
        </li>
        <li>
          <Link href="/admin/edit/check-ins">{t.checkIns}</Link>
        </li>
      </ul>
    </div>
  );
}

export default function RulesEditor() {
  const t = useRuleTexts();
  return (
    <MatchingPage
      title={t.title}
      views={{
        rules: [t.rules, <Rules key="rules" />],
        cards: [t.cards.host, <Card key="host" side="host" />],
        "guest-card": [t.cards.guest, <Card key="guest" side="guest" />],
        settings: [t.settings, <Settings key="settings" />],
      }}
    />
  );
}
