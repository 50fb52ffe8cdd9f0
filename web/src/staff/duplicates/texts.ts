import type { DuplicateReason } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    mayBeKnown: "This may be someone you already know",
    look: "Look at their record before you add them again. It opens in a new tab.",
    anotherRecord: "This person may have another record",
    adminMerges: "If they are one person, ask an admin to merge the records.",
    compare: "Compare and merge",
    apart: {
      label: "Not the same person",
      help: "The two records stop warning of each other.",
      done: "They are recorded as two people.",
    },
    howKnown: "How do you know?",
    otherRecords: "Other records",
    merged: (date: string) => `Merged into this one on ${date}`,
    mergeWith: "Merge with another record",
    born: (date: string) => `born ${date}`,
    reasons: {
      NAME: "Same name.",
      SIMILAR_NAME: "Similar name.",
      PREFERRED_NAME: "The name that one of them goes by.",
      BIRTH_DATE: "Same date of birth.",
      PHONE: "Same phone number.",
    } satisfies Record<DuplicateReason, string>,
  },
  es: {
    mayBeKnown: "Puede ser alguien que ya conoces",
    look: "Revisa su ficha antes de volver a añadirle. Se abre en otra pestaña.",
    anotherRecord: "Puede que esta persona tenga otra ficha",
    adminMerges: "Si son la misma persona, pide a la administración que una las fichas.",
    compare: "Comparar y unir",
    apart: {
      label: "No es la misma persona",
      help: "Las dos fichas dejan de avisar una de la otra.",
      done: "Quedó registrado que son dos personas.",
    },
    howKnown: "¿Cómo lo sabes?",
    otherRecords: "Otras fichas",
    merged: (date: string) => `Se unió a esta el ${date}`,
    mergeWith: "Unir con otra ficha",
    born: (date: string) => `nació el ${date}`,
    reasons: {
      NAME: "Mismo nombre.",
      SIMILAR_NAME: "Nombre parecido.",
      PREFERRED_NAME: "El nombre que usa una de las dos personas.",
      BIRTH_DATE: "Misma fecha de nacimiento.",
      PHONE: "Mismo teléfono.",
    },
  },
});
