import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { useLanguage, useLanguages, type ByLanguage } from "../../i18n/index.ts";
import { Aside, Heading } from "../../staff/shared/StaffPage.tsx";
import { useSettled } from "../../staff/shared/useSettled.ts";
import { optionsOf } from "../../staff/shared/values.ts";
import { Select } from "../../ui/index.ts";
import { AdminPreviewTextDocument } from "./messages.generated.ts";
import { TestSend } from "./TestSend.tsx";
import { useMessageTexts } from "./texts.ts";

interface PreviewProps {
  topic?: string;
  subject: ByLanguage;
  body: ByLanguage;
}

/** The wording as it is being typed, as the API would send it. */
export function Preview(wording: PreviewProps) {
  const t = useMessageTexts();
  const languages = useLanguages();
  const [language, setLanguage] = useState(useLanguage());
  const asked = useSettled(wording);
  const isEmpty = [asked.subject, asked.body].some((text) => Object.keys(text).length === 0);
  const { data, error } = useQuery(
    AdminPreviewTextDocument,
    { ...asked, language },
    { skip: isEmpty },
  );
  const preview = !error && data?.previewMessage;
  const card = (words: string) => (
    <p className="app-card app-text" lang={language} dir="auto">
      {words}
    </p>
  );
  return (
    <>
      <Heading>{t.preview}</Heading>
      <Select
        label={t.previewIn}
        hint={t.madeUp}
        options={optionsOf(languages)}
        value={language}
        onChange={setLanguage}
      />
      {isEmpty && <p>{t.nothingYet}</p>}
      {error && (
        <p className="staff-warning">
          {t.cannotPreview} {error.message}
        </p>
      )}
      {preview && (
        <>
          <h3 className="govuk-heading-s">{t.channels.MAIL}</h3>
          <div className="app-card app-text" lang={language} dir="auto">
            <p>
              <strong>{preview.subject}</strong>
            </p>
            <p>{preview.mail.trim()}</p>
          </div>
          <h3 className="govuk-heading-s">{t.channels.SMS}</h3>
          <Aside>{t.whenTexted}</Aside>
          {card(preview.textMessage)}
          {preview.textNotice && (
            <>
              <Aside>{t.textNotice}</Aside>
              {card(preview.textNotice)}
            </>
          )}
        </>
      )}
      {!isEmpty && <TestSend wording={{ ...wording, language }} />}
    </>
  );
}
