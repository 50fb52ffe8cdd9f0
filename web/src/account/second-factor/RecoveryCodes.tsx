import { Button, Page } from "../../ui/index.ts";
import { useSecondFactorTexts } from "./texts.ts";

export function RecoveryCodes({ codes, onSaved }: { codes: string[]; onSaved(): void }) {
  const t = useSecondFactorTexts();
  return (
    <Page title={t.saveCodes}>
      <p>{t.saveCodesHelp}</p>
      <ul className="govuk-list">
        {codes.map((code) => (
          <li key={code}>
            <code translate="no">{code}</code>
          </li>
        ))}
      </ul>
      <Button onClick={onSaved}>{t.saved}</Button>
    </Page>
  );
}
