import { defineTexts } from "../../i18n/index.ts";

export const useListTexts = defineTexts({
  en: {
    title: "Shared lists",
    about:
      "Guests and hosts must pick from the same choices, or no rule can match them. Change a list here once, and every form that uses it follows.",
    none: "No two forms share a list, and no match rule compares two.",
    differ: "The forms differ",
    gap: (title: string) => `A rule compares “${title}” with a question that has other choices.`,
    onlyGuests: (labels: string) => `No host can pick: ${labels}.`,
    onlyHosts: (labels: string) => `No guest can pick: ${labels}.`,
    mend: "Give both the same list",
    usedBy: "These questions offer this list:",
    lacks: (labels: string) => `It lacks: ${labels}.`,
    choices: "Choices",
    choicesHint: (languages: string) =>
      `Write one on each line, as ${languages}. You can also paste these columns from a spreadsheet.`,
    tooWide: (line: string) => `This line has more parts than you have languages: ${line}`,
    untranslated: (labels: string) => `Not translated: ${labels}.`,
    added: (labels: string) => `New: ${labels}.`,
    removed: (labels: string) => `Removed: ${labels}.`,
    choosers: (guests: number, hosts: number) =>
      `Guests who picked one of these: ${guests}. Hosts: ${hosts}.`,
    uncounted: "These answers are for reports only, so they are not counted here.",
    whatHappens:
      "They keep their answer, and their card still shows it. But a rule that compares this list will no longer prefer or rule out anyone because of it. To have them pick again, reopen their form from their page.",
    namedBy: "These name a removed choice. Change them too, before you publish.",
    rulesByChoice:
      "These rules name choices one by one. They cover a new choice only if you add it there.",
    renaming: "Did a choice only change its name?",
    renamingHint: "Say so here, and the answers that people have given still count.",
    nowCalled: (label: string) => `“${label}” is now called`,
    isRemoved: "Nothing: it is removed",
    save: "Save to all these forms",
    saved: "The list is saved as a draft. Publish its forms together to bring it to everyone.",
    publish: "Review and publish",
    takeTheirs: "Start again from their list",
  },
  es: {
    title: "Listas compartidas",
    about:
      "Huéspedes y hogares deben elegir entre las mismas opciones, o ninguna regla podrá emparejarlos. Cambia aquí una lista una sola vez, y cambiará en cada formulario que la usa.",
    none: "Ningún formulario comparte una lista, y ninguna regla compara dos.",
    differ: "Los formularios difieren",
    gap: (title: string) =>
      `Una regla compara «${title}» con una pregunta que tiene otras opciones.`,
    onlyGuests: (labels: string) => `Ningún hogar puede elegir: ${labels}.`,
    onlyHosts: (labels: string) => `Ningún huésped puede elegir: ${labels}.`,
    mend: "Dar a ambas la misma lista",
    usedBy: "Estas preguntas ofrecen esta lista:",
    lacks: (labels: string) => `Le falta: ${labels}.`,
    choices: "Opciones",
    choicesHint: (languages: string) =>
      `Escribe una en cada línea, así: ${languages}. También puedes pegar estas columnas desde una hoja de cálculo.`,
    tooWide: (line: string) => `Esta línea tiene más partes que los idiomas que usas: ${line}`,
    untranslated: (labels: string) => `Sin traducir: ${labels}.`,
    added: (labels: string) => `Se agrega: ${labels}.`,
    removed: (labels: string) => `Se quita: ${labels}.`,
    choosers: (guests: number, hosts: number) =>
      `Huéspedes que eligieron alguna de estas: ${guests}. Hogares: ${hosts}.`,
    uncounted: "Estas respuestas son solo para informes, así que aquí no se cuentan.",
    whatHappens:
      "Conservan su respuesta, y su ficha la sigue mostrando. Pero una regla que compare esta lista ya no preferirá ni descartará a nadie por ella. Para que elijan de nuevo, reabre su formulario desde su página.",
    namedBy: "Esto nombra una opción que se quita. Cámbialo también antes de publicar.",
    rulesByChoice:
      "Estas reglas nombran las opciones una por una. Solo cubren una nueva si la agregas ahí.",
    renaming: "¿Alguna opción solo cambió de nombre?",
    renamingHint: "Indícalo aquí, y las respuestas que ya se dieron seguirán contando.",
    nowCalled: (label: string) => `«${label}» ahora se llama`,
    isRemoved: "Nada: se quita",
    save: "Guardar en todos estos formularios",
    saved:
      "La lista se guardó como borrador. Publica sus formularios juntos para que llegue a todos.",
    publish: "Revisar y publicar",
    takeTheirs: "Empezar de nuevo con su lista",
  },
});
