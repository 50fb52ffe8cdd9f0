import { defineTexts } from "../../i18n/index.ts";

type Words = Record<string, string>;

/** The keys of a definition that each of `aspects` stands for. */
const KEYS = {
  wording: "title label reason description body linkText startMessage submitMessage itemTitle requiredMessage invalidMessage labels",
  type: "type kind multiple as",
  required: "required",
  condition: "if visibleIf editableIf jumps guest host anyOf on after before waitingOn task",
  limits: "min max minLength maxLength minAge maxAge pattern integer validIf rules accept allowOther",
  privacy: "restricted identifying shareable reportOnly",
  record: "bind prefill default",
  calculation: "calculate",
  people: "form respondent ask each guardianConsent",
  review: "review evidence",
  validity: "validMonths renewBefore perAddress",
  effect: "do severity holdsHome weight screenOut",
  order: "anyOrder linear order",
  agreement: "agreement",
  checkIns: "checkIns",
  cards: "cards",
};

export const aspectOf = (key: string): string =>
  Object.entries(KEYS).find(([, keys]) => keys.split(" ").includes(key))?.[0] ?? "other";

export const useChangeTexts = defineTexts({
  en: {
    untitled: "No title",
    items: { PART: "Settings", SECTION: "Section", QUESTION: "Question", CHOICE: "Choice", ALERT: "Alert", STAGE: "Stage", STEP: "Step", LESSON: "Lesson", ACTION: "Action", RULE: "Rule" },
    within: (title: string) => `In “${title}”.`,
    was: (title: string) => `It was “${title}”.`,
    differs: (aspects: string) => `What differs: ${aspects}.`,
    cautions: { PRIVACY: "More people will be able to see these answers.", SAFETY: "This removes or weakens a safeguard." },
    aspects: {
      wording: "wording", type: "type", required: "whether it is required", condition: "when it applies", limits: "which answers are accepted",
      privacy: "who sees the answer", record: "what is filled in automatically", calculation: "the calculation", people: "who fills in what",
      review: "how it is reviewed", validity: "how long it is valid", effect: "what it does", order: "the order", agreement: "the agreement",
      checkIns: "the check-ins", cards: "the cards", other: "other settings",
    } as Words,
    triggers: {
      inactivity: "After a time with no activity", enrollment: "When someone joins, leaves or finishes", enrollment_created: "When someone joins",
      task: "When a step changes", task_completed: "When a step is done", form: "When a form is sent in", review: "During a review",
      match: "When a match changes", timer: "When a timer ends", check: "When a check is recorded or runs out",
    } as Words,
    otherTrigger: "Automatically",
    effects: {
      notify: "send a message", add_note: "add a note", raise_alert: "raise an alert", waive_task: "skip a step", set_status: "change the person's status",
      start_timer: "start a timer", call_webhook: "tell another system", assign_coordinator: "assign a coordinator",
    } as Words,
    otherEffect: "another action",
  },
  es: {
    untitled: "Sin título",
    items: { PART: "Ajustes", SECTION: "Sección", QUESTION: "Pregunta", CHOICE: "Opción", ALERT: "Alerta", STAGE: "Etapa", STEP: "Paso", LESSON: "Lección", ACTION: "Acción", RULE: "Regla" },
    within: (title) => `En «${title}».`,
    was: (title) => `Antes era «${title}».`,
    differs: (aspects) => `Qué cambia: ${aspects}.`,
    cautions: { PRIVACY: "Más personas podrán ver estas respuestas.", SAFETY: "Esto quita o debilita una protección." },
    aspects: {
      wording: "el texto", type: "el tipo", required: "si es obligatoria", condition: "cuándo se aplica", limits: "qué respuestas se aceptan",
      privacy: "quién ve la respuesta", record: "qué se completa automáticamente", calculation: "el cálculo", people: "quién llena qué",
      review: "cómo se revisa", validity: "cuánto tiempo es válido", effect: "qué hace", order: "el orden", agreement: "el acuerdo",
      checkIns: "los seguimientos", cards: "las tarjetas", other: "otros ajustes",
    },
    triggers: {
      inactivity: "Tras un tiempo sin actividad", enrollment: "Cuando alguien se une, se va o termina", enrollment_created: "Cuando alguien se une",
      task: "Cuando cambia un paso", task_completed: "Cuando se completa un paso", form: "Cuando se envía un formulario", review: "Durante una revisión",
      match: "Cuando cambia un emparejamiento", timer: "Cuando termina un temporizador", check: "Cuando se registra o vence una verificación",
    },
    otherTrigger: "Automáticamente",
    effects: {
      notify: "enviar un mensaje", add_note: "añadir una nota", raise_alert: "generar una alerta", waive_task: "omitir un paso", set_status: "cambiar el estado de la persona",
      start_timer: "iniciar un temporizador", call_webhook: "avisar a otro sistema", assign_coordinator: "asignar a quien coordina",
    },
    otherEffect: "otra acción",
  },
});
