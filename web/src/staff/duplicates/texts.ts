import type { DuplicateReason } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    mayBeKnown: "This may be someone you already know",
    look: "Look at their record before you add them again. It opens in a new tab.",
    born: (date: string) => `born ${date}`,
    reasons: {
      NAME: "Same name.",
      SIMILAR_NAME: "Similar name.",
      PREFERRED_NAME: "Goes by this name.",
      BIRTH_DATE: "Same date of birth.",
      PHONE: "Same phone number.",
    } satisfies Record<DuplicateReason, string>,
  },
  es: {
    mayBeKnown: "Puede ser alguien que ya conoces",
    look: "Revisa su expediente antes de volver a añadirle. Se abre en otra pestaña.",
    born: (date: string) => `nació el ${date}`,
    reasons: {
      NAME: "Mismo nombre.",
      SIMILAR_NAME: "Nombre parecido.",
      PREFERRED_NAME: "Usa este nombre.",
      BIRTH_DATE: "Misma fecha de nacimiento.",
      PHONE: "Mismo teléfono.",
    },
  },
});
