import { use, useMemo, type ReactNode } from "react";
import { useSession } from "../session/session.ts";
import { findLanguage, LocaleContext } from "./index.ts";
import { useWords } from "./useWords.ts";

/** A part of the page in another language than the reader's, such as a paper for someone else. */
export function InLanguage({ tag, children }: { tag: string; children: ReactNode }) {
  const outer = use(LocaleContext);
  const language = findLanguage(tag, outer.languages) ?? "en";
  const loaded = useSession().loadedLanguages?.find(({ code }) => code === language);
  const fetched = useWords(language === outer.language ? undefined : loaded?.code);
  const locale = useMemo(
    () => (language === outer.language ? outer : { ...outer, language, words: fetched }),
    [outer, language, fetched],
  );
  return (
    <LocaleContext value={locale}>
      <div lang={language} dir={loaded?.isRightToLeft ? "rtl" : "ltr"}>
        {children}
      </div>
    </LocaleContext>
  );
}
