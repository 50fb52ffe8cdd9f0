// The API's faults speak of keys and refs, for those who write files. These are the words for those who use the editors.
import { fill } from "../../../../formats/languages/shared/template.ts";
import { useTranslate, type Bilingual } from "../../i18n/index.ts";

/** The first pattern that fits wins. Its groups fill {0} and {1}. */
// prettier-ignore
const WORDS: [RegExp, Bilingual][] = [
  [/^This would break the match rules/, { en: "The match rules or the cards use something that this changes. Change them too, and publish both together.", es: "Las reglas de emparejamiento o las tarjetas usan algo que esto cambia. Cámbialas también y publica todo junto." }],
  [/^This would break the form/, { en: "Another form shares this list, and depends on a choice that is gone.", es: "Otro formulario comparte esta lista y depende de una opción que ya no está." }],
  [/^The task .* asks outsiders|^The hosts' workflow reads|Change that rule first/, { en: "A workflow uses something that this changes. Change it too, and publish both together.", es: "Un proceso usa algo que esto cambia. Cámbialo también y publica todo junto." }],
  [/^No form with the code|^No published version|^No available form/, { en: "This needs a form that is not ready. Mend that form and publish both together, or choose another.", es: "Esto necesita un formulario que no está listo. Corrígelo y publica ambos juntos, o elige otro." }],
  [/^"choices" is required|^List at least one choice/, { en: "Add at least one choice.", es: "Añade al menos una opción." }],
  [/^A condition is an object|^List at least one (condition|pair)|^"value" is required|^Must be a list of (at least one|two)|^A value is a constant|^Give a condition|^Give exactly one of|^Must be true, false or a cond/, { en: "Finish this condition or calculation.", es: "Termina esta condición o este cálculo." }],
  [/ is required\.$|^Must not be blank/, { en: "Fill this in.", es: "Completa esto." }],
  [/^A (form needs at least one section|part needs at least)/, { en: "Add at least one section.", es: "Añade al menos una sección." }],
  [/needs at least one field/, { en: "Add at least one question.", es: "Añade al menos una pregunta." }],
  [/needs at least one group/, { en: "Add at least one stage.", es: "Añade al menos una etapa." }],
  [/needs at least one task/, { en: "Add at least one step.", es: "Añade al menos un paso." }],
  [/needs at least one action/, { en: "Say what should happen.", es: "Indica qué debe pasar." }],
  [/^(List|Name) at least one/, { en: "Choose at least one.", es: "Elige al menos una opción." }],
  [/^A split needs/, { en: "Split the review into at least two parts.", es: "Divide la revisión en al menos dos partes." }],
  [/^Unknown ref|is not the ref of a repeat|has no answer to compare|^The form has no (such )?.*(question|field there)|^The host form has no|^Name a (text|number|yes or no)/, { en: "This needs a question that is gone or is of the wrong type. Choose another.", es: "Esto necesita una pregunta que ya no está o es de otro tipo. Elige otra." }],
  [/^The form has no shareable/, { en: "A card can show only a question that is marked as shared. Choose another.", es: "Una tarjeta solo puede mostrar una pregunta marcada como compartida. Elige otra." }],
  [/^The field never has|not (a|one of the) choice|has no choice|^No (tag|choice has)/, { en: "This names a choice that the question does not have. Choose another.", es: "Esto nombra una opción que la pregunta no tiene. Elige otra." }],
  [/^The (workflow|form) has no|^There is no (message|webhook)/, { en: "What this points to is gone. Choose another.", es: "Aquello a lo que esto apunta ya no está. Elige otra cosa." }],
  [/cannot be compared with|^Wrong type|^Only an address has/, { en: "These cannot be compared or calculated together.", es: "Esto no se puede comparar ni calcular junto." }],
  [/^Name a choice field of each/, { en: "Choose two questions that have at least one choice in common.", es: "Elige dos preguntas que tengan al menos una opción en común." }],
  [/^Cycle:/, { en: "This goes round in a circle: it depends on an answer that depends on it.", es: "Esto forma un círculo: depende de una respuesta que depende de esto." }],
  [/^Backward jump|cannot jump|^A jump cannot/, { en: "A skip can only go forward, and not into or out of a repeated group.", es: "Un salto solo puede ir hacia adelante, y no entrar ni salir de un grupo repetido." }],
  [/inside (a|the) repeat|^A repeat cannot|over rows/, { en: "A question in a repeated group cannot be used in this way.", es: "Una pregunta de un grupo repetido no se puede usar así." }],
  [/^A task cannot depend on/, { en: "Having this step would give a private answer away. Use another question.", es: "Tener este paso revelaría una respuesta privada. Usa otra pregunta." }],
  [/^A task can depend only/, { en: "A step can depend only on a form that is finished before it.", es: "Un paso solo puede depender de un formulario que se termina antes." }],
  [/cannot be shareable|which is not shareable/, { en: "This answer is too private to show to the other side of a match.", es: "Esta respuesta es demasiado privada para mostrarla a la otra parte." }],
  [/^No report reads/, { en: "No report can count this question, so it cannot be for reports only.", es: "Ningún informe puede contar esta pregunta, así que no puede ser solo para informes." }],
  [/for reports only|^Staff may not read|cannot be protected|cannot be quoted/, { en: "Using this answer here would show it to people who may not see it.", es: "Usar esta respuesta aquí la mostraría a personas que no pueden verla." }],
  [/^Another field is already bound/, { en: "Another question already fills in this part of the person's record.", es: "Otra pregunta ya completa este dato del expediente." }],
  [/needs (a field of type|choices with values)|cannot be prefilled|no default|has no answer to require|^Nobody answers|^Applies only when|form cannot (have|take)|cannot have\.$/, { en: "This setting does not fit this question. Turn it off, or change the question.", es: "Este ajuste no sirve para esta pregunta. Quítalo o cambia la pregunta." }],
  [/^Must be a valid answer/, { en: "Give an answer that this question would accept.", es: "Indica una respuesta que esta pregunta acepte." }],
  [/row of a grid|rows of a grid/, { en: "The rows of a grid follow its heading, and all have the same plain choices.", es: "Las filas de una tabla siguen a su encabezado y tienen las mismas opciones simples." }],
  [/used twice|listed twice|^Duplicate/, { en: "This is here twice. Delete one.", es: "Esto está dos veces. Elimina uno." }],
  [/(?:from|valid for) (-?[\d,]+) to ([\d,]*\d)/, { en: "Enter a number from {0} to {1}.", es: "Escribe un número del {0} al {1}." }],
  [/^Must not be more than/, { en: "This is more than the most that is allowed.", es: "Esto supera el máximo permitido." }],
  [/at most (\d[\d,]*) characters/, { en: "Use at most {0} characters.", es: "Usa {0} caracteres como máximo." }],
  [/^Must be a (whole )?number/, { en: "Enter a whole number.", es: "Escribe un número entero." }],
  [/at most (\d[\d,]*)/, { en: "There are too many. The most is {0}.", es: "Hay demasiados. El máximo es {0}." }],
  [/^Must be a (date|time)/, { en: "Enter a real date or time.", es: "Escribe una fecha u hora válida." }],
  [/^A link starts/, { en: "Start the link with https://.", es: "Empieza el enlace con https://." }],
  [/placeholder|hold a quote/, { en: "This text has a blank that cannot be filled in here.", es: "Este texto tiene un espacio que no se puede rellenar aquí." }],
  [/^Matching takes|^The match task|^A group with the match/, { en: "Matching takes three steps in a fixed order: choosing, which begins its stage, the joint meeting, and the agreement.", es: "El emparejamiento lleva tres pasos en orden fijo: elegir, que abre su etapa, la reunión conjunta y el acuerdo." }],
  [/cannot have a condition/, { en: "Everyone needs this step, so it cannot have a condition.", es: "Todas las personas necesitan este paso, así que no puede tener una condición." }],
  [/cannot upload a file/, { en: "Someone without an account cannot upload a file. Choose a form that asks for none.", es: "Alguien sin cuenta no puede subir archivos. Elige un formulario que no los pida." }],
  [/cannot be reviewed|^A blind level/, { en: "This review is not possible here. Blind levels come first, and not on renewed forms. An outsider's form has no review.", es: "Esta revisión no es posible aquí. Los niveles a ciegas van primero, y no en formularios que se renuevan. El formulario de alguien externo no se revisa." }],
  [/^No coordinator or admin/, { en: "This reviewer is not on your staff. Choose another.", es: "Esta persona no es parte de tu personal. Elige a otra." }],
  [/needs a signature/, { en: "Choose a form that always asks for a signature.", es: "Elige un formulario que siempre pida una firma." }],
  [/^Only one task may ask|^A guardian is/, { en: "One step before matching asks a guardian for consent, and only once the guest says so.", es: "Un solo paso, antes del emparejamiento, pide el consentimiento del tutor, y solo cuando el huésped lo indica." }],
  [/^A task has "ask"/, { en: "Say who is asked to fill in this form.", es: "Indica a quién se le pide llenar este formulario." }],
  [/evidence|rest on one form/, { en: "A check can rest on an earlier form that staff fill in under the same condition, unless it is of each adult.", es: "Una verificación puede basarse en un formulario anterior que llena el personal con la misma condición, salvo que sea de cada adulto." }],
  [/^The host must fill|^Only a host's workflow|^All the checks of/, { en: "Checks of a home are for hosts, and all read the household from the same earlier form.", es: "Las verificaciones del hogar son para anfitriones, y todas leen a sus miembros del mismo formulario anterior." }],
  [/to be renewed|next renewal/, { en: "Say how long this is valid, and ask for its renewal a shorter time before it ends.", es: "Indica cuánto tiempo es válido y pide su renovación con una antelación menor." }],
  [/the timer/, { en: "A timer needs one action that starts it, and one that runs when it ends.", es: "Un temporizador necesita una acción que lo inicie y otra que se ejecute al terminar." }],
  [/^A referral form must/, { en: "A referral form must ask for the person's name.", es: "Un formulario de derivación debe pedir el nombre de la persona." }],
  [/^A screening stores|^Staff decide on a referral/, { en: "A screening cannot raise alerts, and a referral cannot rule anyone out.", es: "Un cuestionario previo no puede generar alertas, y una derivación no puede descartar a nadie." }],
  [/^A person always reads/, { en: "People always see a form that they fill in themselves.", es: "Cada persona siempre ve el formulario que llena." }],
  [/needs a label/, { en: "Say what the card should show for this answer.", es: "Indica qué debe mostrar la tarjeta con esta respuesta." }],
  [/^Unknown (value|type)|must be one of|^The kind must/i, { en: "Choose one of the options.", es: "Elige una de las opciones." }],
];

const OTHER: Bilingual = {
  en: "Something here does not fit. The JSON tab says exactly what.",
  es: "Algo aquí no encaja. La pestaña JSON dice exactamente qué.",
};

/** Puts a fault's message in plain words, in the reader's language. */
export function useFaultWords(): (message?: string | null) => string {
  const translate = useTranslate();
  return (message) => {
    for (const [pattern, words] of WORDS) {
      const match = pattern.exec(message ?? "");
      if (match) return fill(translate(words), match.slice(1));
    }
    return translate(OTHER);
  };
}
