import { defineTexts } from "../../i18n/index.ts";

export const useAssistTexts = defineTexts({
  en: {
    fillIn: "Fill in together",
    printBlank: "Print blank",
    printAgreement: "Print for signing on paper",
    with: (name: string) => `With ${name}`,
    intro:
      "Read each question out, and type their own answer. The response will say that you typed it, and someone else will review it if anyone can.",
    start: "Start",
    closed:
      "You cannot fill this in now. It may have been submitted, or they may have withdrawn their permission.",
    signsLater: "They sign this themselves, at the end.",
    kept: "This has an answer that staff cannot read. It stays unless you replace it.",
    next: "Continue",
    finish: "Sign and submit",
    finishHelp:
      "Staff never sign for someone. Signing submits the form, and it cannot be changed afterwards.",
    submit: "Submit",
    submitUnsigned: "Submit without a new signature",
    submitted: "The form is submitted.",
    handOver: {
      label: "Hand over to sign",
      help: "This signs you out in this browser, and shows only the document to sign, for 30 minutes. Close any other site that they should not see, and then give them the device.",
      done: "You are signed out.",
    },
    paper: {
      label: "Attach signed paper",
      help: "Attach a scan or photo of the page that they signed. Leave out pages with a social security number or answers for reports only.",
      done: "The signed paper is recorded.",
    },
    paperRevision: (revision: number) =>
      `The reference on the paper must end in “/ ${revision}”. If it does not, the agreement has changed since it was printed.`,
    nameOnPaper: "The name as it is written on the paper",
    file: "Scan or photo",
    attached: (name: string) => `Attached: ${name}`,
    lesson: { label: "Record lesson", help: "They went through it with you.", done: "Recorded." },
    choose: {
      label: "Record their choice",
      help: "The guest told you that they choose this host. A place is held, and the host is asked.",
      done: "Their choice is recorded.",
    },
    inPerson: (name: string) => `In person with ${name}`,
    accept: {
      label: "Record a yes",
      help: "They told you that they want to meet.",
      done: "Recorded.",
    },
    confirm: {
      label: "Record that they want to go on",
      help: "Ask them alone, not in front of the other side.",
      done: "Recorded.",
    },
    no: { label: "Record a no", help: "This cancels the match.", done: "The match is cancelled." },
  },
  es: {
    fillIn: "Completar en compañía",
    printBlank: "Imprimir en blanco",
    printAgreement: "Imprimir para firmar en papel",
    with: (name) => `Con ${name}`,
    intro:
      "Lee cada pregunta en voz alta y escribe su propia respuesta. Constará que la escribiste tú, y la revisará otra persona si alguien puede.",
    start: "Empezar",
    closed:
      "No puedes completarlo ahora. Puede que ya se haya enviado o que la persona haya retirado su permiso.",
    signsLater: "La persona firma esto ella misma, al final.",
    kept: "Tiene una respuesta que el equipo no puede leer. Se conserva si no la reemplazas.",
    next: "Continuar",
    finish: "Firmar y enviar",
    finishHelp:
      "El equipo nunca firma por nadie. Al firmar se envía el formulario, y ya no se puede cambiar.",
    submit: "Enviar",
    submitUnsigned: "Enviar sin una firma nueva",
    submitted: "El formulario está enviado.",
    handOver: {
      label: "Entregar para firmar",
      help: "Esto cierra tu sesión en este navegador y muestra solo el documento, durante 30 minutos. Cierra cualquier otro sitio que no deba ver y entrégale el dispositivo.",
      done: "Tu sesión está cerrada.",
    },
    paper: {
      label: "Adjuntar papel firmado",
      help: "Adjunta un escaneo o una foto de la página que firmó. No incluyas páginas con un número de seguro social o respuestas solo para informes.",
      done: "El papel firmado quedó registrado.",
    },
    paperRevision: (revision) =>
      `La referencia del papel debe terminar en «/ ${revision}». Si no, el acuerdo cambió después de imprimirlo.`,
    nameOnPaper: "El nombre tal como está escrito en el papel",
    file: "Escaneo o foto",
    attached: (name) => `Adjunto: ${name}`,
    lesson: { label: "Registrar lección", help: "La repasó contigo.", done: "Registrado." },
    choose: {
      label: "Registrar su elección",
      help: "La persona huésped te dijo que elige este hogar. Se reserva un lugar y se le pregunta al hogar.",
      done: "Su elección quedó registrada.",
    },
    inPerson: (name) => `En persona con ${name}`,
    accept: {
      label: "Registrar un sí",
      help: "Te dijo que quiere que se conozcan.",
      done: "Registrado.",
    },
    confirm: {
      label: "Registrar que quiere continuar",
      help: "Pregúntale a solas, no delante de la otra parte.",
      done: "Registrado.",
    },
    no: {
      label: "Registrar un no",
      help: "Esto cancela el emparejamiento.",
      done: "El emparejamiento está cancelado.",
    },
  },
});
