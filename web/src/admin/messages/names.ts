import { useQuery } from "../../api/index.ts";
import { defineTexts, inLanguage, useLanguage } from "../../i18n/index.ts";
import { AdminMessageNamesDocument } from "./messages.generated.ts";

const useTexts = defineTexts({
  en: { test: "A test message", removed: "A message that was removed" },
  es: { test: "Un mensaje de prueba", removed: "Un mensaje que se eliminó" },
});

/** Names a message by when it is sent. */
export function useMessageName(): (topic: string) => string {
  const t = useTexts();
  const language = useLanguage();
  const texts = useQuery(AdminMessageNamesDocument).data?.messageTexts;
  return (topic) => {
    if (topic === "$test") return t.test;
    if (!texts) return "…";
    return inLanguage(texts.find((text) => text.topic === topic)?.name, language) ?? t.removed;
  };
}
