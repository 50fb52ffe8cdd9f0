import { defineTexts } from "../../i18n/index.ts";

type SettingWords = Record<string, (name: string) => string>;

export const useDraftTexts = defineTexts({
  en: {
    review: "Review and publish",
    hasDraft: "Unpublished changes",
    neverPublished: "Not published yet",
    editedBy: (name: string, time: string) => `Changed by ${name}, ${time}`,
    newForm: "New form",
    formName: "Name of the form",
    startFrom: "Start from",
    blank: "An empty form",
    copyOf: (name: string) => `A copy of ${name}`,
    made: "The form is a draft. Nobody sees it until you publish it and a step uses it.",
    saveDraft: "Save as a draft",
    savedDraft: "It is saved as a draft. Nothing is published yet.",
    replacesDraft: "This replaces the unpublished changes that this part has now.",
    goBack: "Go back to this version",
    goBackHelp: "This version becomes the draft. Nothing changes for anyone until you publish it.",
    none: "There are no unpublished changes.",
    choose: "What to publish",
    chooseHint: "What you tick is checked and published together. The rest stay drafts.",
    checking: "Checking…",
    isNew: "This is new.",
    carried: "This form shares a list that changes, so it is published again with the new list.",
    behind:
      "Another version was published after this draft was begun. Publishing the draft undoes it, as listed here.",
    more: (count: number) => `More changes: ${count}`,
    mend: "Mend this before you publish",
    blocked:
      "Nothing can be published until the faults above are mended, or their drafts are unticked.",
    caution: "Some of these changes loosen privacy or weaken a safeguard.",
    affected: {
      FORM: (reached: number, staying: number) =>
        `New people get this version, as do those who have yet to begin the form: ${reached}. People half way through, who keep their version: ${staying}.`,
      WORKFLOW: (_reached: number, staying: number) =>
        `New people get this version. People under way, who keep theirs unless you move them: ${staying}.`,
      MATCH_RULES: (reached: number) =>
        `These rules apply at once to everyone who is ready to be matched: ${reached}.`,
    },
    publishTitle: "Publish these changes?",
    published: "The changes are published.",
    warnings: "Worth a look first",
    workflowReads: (name: string) =>
      `${name} depends on a question or choice that these changes remove. That part of it would stop working.`,
    noQuestions: (name: string) =>
      `“${name}” has no questions. Whoever opens it could only send it in empty.`,
    defaults: "What the default program adds",
    defaultsHelp:
      "The default program of this release has these, and yours does not. What you tick goes into your drafts, with whatever it needs. Your own wording stays as it is.",
    nothingToAdd: "Your program has everything that the default one has.",
    wholeParts: "New forms and other parts",
    brings: (names: string) => `Also adds: ${names}`,
    settings: {
      bind: (name) => `Copy the answer to “${name}” into the person's record`,
      reportOnly: (name) => `Keep new answers to “${name}” from staff, for reports only`,
      restricted: (name) =>
        `Of staff, show new answers to “${name}” only to the person's coordinator and admins`,
      validIf: (name) => `Check that the answer to “${name}” fits the other answers`,
      each: (name) => `Require “${name}” for every adult in the household`,
      evidence: (name) => `Let “${name}” pass only once the form that backs it is filled in`,
      perAddress: (name) => `Require “${name}” again when the host moves`,
      validMonths: (name) => `Let “${name}” run out after a time`,
      renewBefore: (name) => `Start renewing “${name}” before it runs out`,
      cards: () => "Cards that introduce hosts and guests to each other",
      checkIns: () => "Regular check-ins during a stay",
      followUps: () => "Follow-ups that ask guests how they are after a stay",
    } as SettingWords,
    otherSetting: (name: string) => `A new setting for “${name}”`,
    tickAll: "Tick all",
    take: "Add to my drafts",
    taken: "They are in your drafts. Nothing is published yet.",
  },
  es: {
    review: "Revisar y publicar",
    hasDraft: "Cambios sin publicar",
    neverPublished: "Aún sin publicar",
    editedBy: (name, time) => `Cambiado por ${name}, ${time}`,
    newForm: "Nuevo formulario",
    formName: "Nombre del formulario",
    startFrom: "Empezar con",
    blank: "Un formulario vacío",
    copyOf: (name) => `Una copia de ${name}`,
    made: "El formulario es un borrador. Nadie lo ve hasta que lo publiques y un paso lo use.",
    saveDraft: "Guardar como borrador",
    savedDraft: "Se guardó como borrador. Aún no se publicó nada.",
    replacesDraft: "Esto reemplaza los cambios sin publicar que esta parte tiene ahora.",
    goBack: "Volver a esta versión",
    goBackHelp:
      "Esta versión pasa a ser el borrador. Nada cambia para nadie hasta que la publiques.",
    none: "No hay cambios sin publicar.",
    choose: "Qué publicar",
    chooseHint: "Lo que marques se revisa y se publica junto. Lo demás sigue como borrador.",
    checking: "Revisando…",
    isNew: "Esto es nuevo.",
    carried:
      "Este formulario comparte una lista que cambia, así que se publica de nuevo con la lista nueva.",
    behind:
      "Se publicó otra versión después de empezar este borrador. Publicarlo la deshace, como se indica aquí.",
    more: (count) => `Más cambios: ${count}`,
    mend: "Corrige esto antes de publicar",
    blocked:
      "No se puede publicar hasta corregir los errores de arriba o desmarcar sus borradores.",
    caution: "Algunos de estos cambios reducen la privacidad o debilitan una protección.",
    affected: {
      FORM: (reached, staying) =>
        `Tendrán esta versión las personas nuevas y las que aún no empiezan el formulario: ${reached}. Personas a medio camino, que conservan su versión: ${staying}.`,
      WORKFLOW: (_reached, staying) =>
        `Las personas nuevas tendrán esta versión. Personas en proceso, que conservan la suya salvo que las traigas: ${staying}.`,
      MATCH_RULES: (reached) =>
        `Estas reglas se aplican de inmediato a todas las personas listas para emparejar: ${reached}.`,
    },
    publishTitle: "¿Publicar estos cambios?",
    published: "Los cambios están publicados.",
    warnings: "Conviene revisarlo antes",
    workflowReads: (name) =>
      `${name} depende de una pregunta u opción que estos cambios quitan. Esa parte dejaría de funcionar.`,
    noQuestions: (name) =>
      `«${name}» no tiene preguntas. Quien lo abra solo podría enviarlo vacío.`,
    defaults: "Qué añade el programa predeterminado",
    defaultsHelp:
      "El programa predeterminado de esta versión tiene esto, y el tuyo no. Lo que marques pasa a tus borradores, con lo que necesite. Tus propios textos no cambian.",
    nothingToAdd: "Tu programa tiene todo lo que tiene el predeterminado.",
    wholeParts: "Formularios nuevos y otras partes",
    brings: (names) => `También añade: ${names}`,
    settings: {
      bind: (name) => `Copiar la respuesta a «${name}» en la ficha de la persona`,
      reportOnly: (name) =>
        `Ocultar al equipo las nuevas respuestas a «${name}», solo para informes`,
      restricted: (name) =>
        `Del equipo, mostrar las nuevas respuestas a «${name}» solo a quien coordina el caso y a quienes administran`,
      validIf: (name) => `Comprobar que la respuesta a «${name}» concuerda con las demás`,
      each: (name) => `Exigir «${name}» a cada persona adulta del hogar`,
      evidence: (name) => `Aprobar «${name}» solo cuando esté lleno el formulario que lo respalda`,
      perAddress: (name) => `Exigir «${name}» de nuevo tras una mudanza`,
      validMonths: (name) => `Hacer que «${name}» venza pasado un tiempo`,
      renewBefore: (name) => `Empezar a renovar «${name}» antes de que venza`,
      cards: () => "Tarjetas para que anfitriones y huéspedes se conozcan",
      checkIns: () => "Seguimientos periódicos durante una estancia",
      followUps: () => "Seguimientos para saber cómo están los huéspedes tras una estancia",
    },
    otherSetting: (name) => `Un ajuste nuevo para «${name}»`,
    tickAll: "Marcar todo",
    take: "Añadir a mis borradores",
    taken: "Están en tus borradores. Aún no se publicó nada.",
  },
});
