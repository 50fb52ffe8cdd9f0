import { defineTexts } from "../../i18n/index.ts";

export const useOutsiderTexts = defineTexts({
  en: {
    asked: "Who was asked",
    stuck: "Forms that have not come back",
    answers: "Read the answers",
    take: "Take the answers by phone",
    takenBy: (name: string) => `Taken by ${name}`,
    taking: (name: string) =>
      `Type what ${name} tells you. The form records that you typed it. You cannot sign for them.`,
    paper: "A paper copy that they signed",
    paperHint: "Needed only if the form must be signed.",
    erase: "Erase",
    eraseHelp:
      "Their name, address and answers are erased for good. What the applicant wrote of them in their own form stays.",
  },
  es: {
    asked: "A quién se le pidió",
    stuck: "Formularios que no han vuelto",
    answers: "Leer las respuestas",
    take: "Tomar las respuestas por teléfono",
    takenBy: (name) => `Las tomó ${name}`,
    taking: (name) =>
      `Escribe lo que te diga ${name}. El formulario registra que lo escribiste tú. No puedes firmar en su nombre.`,
    paper: "Una copia en papel con su firma",
    paperHint: "Solo hace falta si el formulario debe firmarse.",
    erase: "Borrar",
    eraseHelp:
      "Su nombre, correo y respuestas se borran para siempre. Se conserva lo que la persona solicitante escribió en su propio formulario.",
  },
});
