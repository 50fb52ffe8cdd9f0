import { useState } from "react";
import { Link } from "wouter";
import { useLanguages } from "../../i18n/index.ts";
import { Inset, Select, SummaryList } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { TextAt } from "../editor/controls.tsx";
import { asNode } from "../editor/model.ts";
import { textIn } from "../logic/sentence.ts";
import { MatchingPage } from "./MatchingPage.tsx";
import { useStayTexts } from "./stayTexts.ts";
import { useRuleTexts } from "./texts.ts";

function Preview() {
  const t = useStayTexts();
  const { ownLanguage } = useEditing();
  const languages = Object.entries(useLanguages()).map(([value, label]) => ({ value, label }));
  const [language, setLanguage] = useState(ownLanguage);
  const { title, terms } = asNode(useAt(["agreement"]));
  const words = (text: unknown) => textIn(text, [language, ownLanguage, "en"]);
  return (
    <div className="rules-column">
      <h2 className="govuk-heading-m">{t.preview}</h2>
      <Select label={t.language} options={languages} value={language} onChange={setLanguage} />
      <div className="app-card">
        {words(title) && (
          <h3 className="govuk-heading-m app-text" lang={language} dir="auto">
            {words(title)}
          </h3>
        )}
        <SummaryList
          rows={[
            { label: t.names, value: t.namesFrom },
            { label: t.dates, value: t.datesFrom },
            {
              label: t.houseRules,
              value: <Link href="/admin/edit/match-rules?tab=cards">{t.houseRulesFrom}</Link>,
            },
          ]}
        />
        <p className="app-text" lang={language} dir="auto">
          {words(terms)}
        </p>
        <SummaryList rows={[{ label: t.signatures, value: t.signaturesFrom }]} />
      </div>
    </div>
  );
}

function Wording() {
  const t = useStayTexts();
  return (
    <div className="rules-agreement">
      <Inset>{t.signedStay}</Inset>
      <TextAt path={["agreement", "title"]} label={t.heading} />
      <TextAt long path={["agreement", "terms"]} label={t.terms} hint={t.termsHint} />
      <Preview />
    </div>
  );
}

export default function AgreementEditor() {
  return (
    <MatchingPage
      title={useRuleTexts().agreement}
      views={{ wording: [useStayTexts().wording, <Wording key="wording" />] }}
    />
  );
}
