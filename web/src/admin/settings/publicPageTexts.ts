import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    view: "See the public page",
    ways: "Ways in",
    guestsOpen: "Guests can sign up.",
    guestsClosed: "Guests cannot sign up.",
    settings: "Change that in the general settings",
    deadEnd:
      "Someone with no email has no way to reach you. Choose a referral form below, or add your phone in the settings.",
    screening: "Screening form",
    screeningHint: "Asked before a guest signs up. The answers are not stored.",
    referral: "Referral form",
    referralHint: "Also offered to a guest who has no email.",
    unfit:
      "A form that you chose cannot go on the public page. Neither may ask for a file, a signature or a social security number. A screening cannot alert staff. A referral must ask for the name, let all staff see the name and email, and rule nobody out.",
    none: "None",
    referralsOpen: "Let anyone refer someone",
    words: "What the page says",
    wordsHint:
      "Write each text in every language that you serve. A reader gets another language where theirs is missing. For a link, type [words](https://example.org).",
    language: "Language that you are editing",
    fields: {
      introduction: ["Introduction", "Who you are, and whom you can help."],
      crisisLine: [
        "Crisis line in this language",
        "Leave it empty to show the one in the settings.",
      ],
      elsewhere: [
        "Where else to turn",
        "Such as a shelter for tonight. Shown on the first page, with the screening and after a referral.",
      ],
      privacyNotice: [
        "Privacy notice",
        "Who reads what people tell you, and how long you keep it.",
      ],
    },
    questions: "Questions and answers",
    question: (n: number) => `Question ${n}`,
    answer: (n: number) => `Answer ${n}`,
    otherwise: (text: string) => `In another language: ${text}`,
    incomplete: (n: number) => `Question ${n} needs both a question and an answer.`,
    remove: (n: number) => `Remove question ${n}`,
    add: "Add a question",
    saved: "The public page is saved.",
  },
  es: {
    view: "Ver la página pública",
    ways: "Formas de entrar",
    guestsOpen: "Los huéspedes pueden registrarse.",
    guestsClosed: "Los huéspedes no pueden registrarse.",
    settings: "Cámbialo en los ajustes generales",
    deadEnd:
      "Quien no tenga correo no puede contactarte. Elige abajo un formulario de derivación, o añade tu teléfono en los ajustes.",
    screening: "Formulario de preguntas previas",
    screeningHint: "Se muestra antes de que un huésped se registre. Las respuestas no se guardan.",
    referral: "Formulario de derivación",
    referralHint: "También se ofrece a quien no tiene correo.",
    unfit:
      "Un formulario que elegiste no puede ir en la página pública. Ninguno puede pedir un archivo, una firma ni un número de seguro social. El previo al registro no puede alertar al equipo. El de derivación debe pedir el nombre, dejar que todo el equipo vea el nombre y el correo, y no descartar a nadie.",
    none: "Ninguno",
    referralsOpen: "Permitir que cualquiera derive a alguien",
    words: "Qué dice la página",
    wordsHint:
      "Escribe cada texto en todos los idiomas que atiendes. Si falta uno, se muestra otro. Para un enlace, escribe [palabras](https://example.org).",
    language: "Idioma que estás editando",
    fields: {
      introduction: ["Presentación", "Quiénes son y a quién pueden ayudar."],
      crisisLine: [
        "Línea de crisis en este idioma",
        "Déjala vacía para mostrar la de los ajustes.",
      ],
      elsewhere: [
        "A dónde más acudir",
        "Por ejemplo, un albergue para esta noche. Se muestra en la primera página, con las preguntas previas y tras una derivación.",
      ],
      privacyNotice: [
        "Aviso de privacidad",
        "Quién lee lo que la gente cuenta y cuánto tiempo se guarda.",
      ],
    },
    questions: "Preguntas y respuestas",
    question: (n) => `Pregunta ${n}`,
    answer: (n) => `Respuesta ${n}`,
    otherwise: (text) => `En otro idioma: ${text}`,
    incomplete: (n) => `A la pregunta ${n} le falta la pregunta o la respuesta.`,
    remove: (n) => `Quitar la pregunta ${n}`,
    add: "Añadir una pregunta",
    saved: "La página pública se guardó.",
  },
});
