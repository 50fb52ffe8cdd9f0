import { type ReactNode } from "react";
import { useSearchParams } from "wouter";
import { findLanguage, useLanguage, useLanguages, type Language } from "../../i18n/index.ts";
import { InLanguage } from "../../i18n/InLanguage.tsx";
import { Button, Select } from "../../ui/index.ts";
import { Actions } from "../shared/StaffPage.tsx";
import "./print.scss";
import { usePrintTexts } from "./texts.ts";

/** The language of the paper, which need not be the reader's. */
export function usePaperLanguage(): Language {
  const own = useLanguage();
  return findLanguage(useSearchParams()[0].get("language") ?? own, useLanguages()) ?? "en";
}

/** A paper under the tools for printing it. */
export function Printed({ tools, children }: { tools?: ReactNode; children: ReactNode }) {
  const languages = useLanguages();
  const t = usePrintTexts();
  const language = usePaperLanguage();
  const [, setSearch] = useSearchParams();
  return (
    <>
      <div className="print-tools">
        <Select
          label={t.language}
          options={Object.entries(languages).map(([value, label]) => ({ value, label }))}
          value={language}
          onChange={(language) => setSearch({ language }, { replace: true })}
        />
        <Actions spaced>
          <Button onClick={() => print()}>{t.print}</Button>
          {tools}
        </Actions>
      </div>
      <InLanguage tag={language}>{children}</InLanguage>
    </>
  );
}

/** Lines to write on, each with its caption if it has one. */
export function Lines({ captions = [""] }: { captions?: string[] }) {
  return captions.map((caption, index) => (
    <div key={index} className="print-line govuk-body govuk-!-margin-0">
      {caption}
    </div>
  ));
}
