import { defineTexts } from "../../i18n/index.ts";

export const useDashboardTexts = defineTexts({
  en: {
    hello: (name: string) => `Hello, ${name}`,
    turn: {
      PARTICIPANT: "Your next step",
      STAFF: "It is our turn",
      OTHER_PARTY: "Waiting for a reply",
    },
    waiting: {
      OUTSIDER: "We are waiting for someone whom you named. Open the step to see who has answered.",
      STAFF: "This step is with our staff. We will write to you when there is news.",
      OTHER_PARTY:
        "This step is with the other side of your match. We will write to you when there is news.",
    },
    sayTimes: "The guest chooses the time. Open the step to say which times suit you.",
    noGuest: {
      turn: "Nothing to do right now",
      text: "You have no match at the moment. We will write to you when there is news.",
    },
    movingIn: [
      "The agreement is signed",
      "The next step is the move-in. Your coordinator will arrange it with you.",
    ],
    movedOut: [
      "Your stay has ended",
      "If you need somewhere to sleep, or would like another host, tell your coordinator. We are still here for you.",
    ],
    moreNeeded: "We need a little more from you before this step can be completed.",
    view: "See this step",
    state: {
      NONE: ["Nothing to do yet", "Your coordinator will be in touch about your first step."],
      ACTIVE: ["Nothing to do right now", "We will write to you when there is a next step."],
      PAUSED: [
        "Things are paused",
        "Everything that you have done is kept. Tell your coordinator when you are ready to go on.",
      ],
      DECLINED: [
        "We cannot go ahead with your application",
        "Your coordinator can talk this through with you, and tell you about other options.",
      ],
      WITHDRAWN: [
        "You have left the programme",
        "If you change your mind, contact your coordinator.",
      ],
      COMPLETED: [
        "You have finished every step",
        "Thank you. We will write to you if there is anything new.",
      ],
    },
    purpose: {
      MAIN: "Your steps",
      MATCH: "Another match",
      CHECK_IN: "Check-in",
      FOLLOW_UP: "After your stay",
      INCIDENT: "Incident report",
      RENEWAL: "Time to renew",
      EXTRA_FORM: "One more form",
      MERGED: "Earlier steps",
    },
    done: (n: number, total: number) => `${n} of ${total} complete`,
    anyOrder: "These steps can be done in any order.",
    renewal: (date: string) => `This needs renewing. The last day of the earlier one is ${date}.`,
    waived: "Not needed",
    onHold: "On hold",
    seeMatch: "See your options",
    asked: {
      title: "A guest is waiting for your answer",
      by: (time: string) => `They would like to meet you. Please answer by ${time}.`,
      answer: "Read about them and answer",
    },
    booked: "Booked",
    seeBooking: "See this booking",
    concern: "Is something wrong? Raise a concern",
    matches: "Matches and stays",
    match: "Your match",
    stay: "Your stay",
    pastStay: "Past stay",
    home: {
      title: "Your room",
      offered: "Guests can choose you.",
      notOffered: "It is not offered to guests now.",
      change: "Change your dates or take a break",
    },
  },
  es: {
    hello: (name) => `Hola, ${name}`,
    turn: {
      PARTICIPANT: "Tu siguiente paso",
      STAFF: "Nos toca a nosotros",
      OTHER_PARTY: "Esperando una respuesta",
    },
    waiting: {
      OUTSIDER:
        "Esperamos la respuesta de alguien que indicaste. Abre el paso para ver quién respondió.",
      STAFF: "Este paso está en manos del equipo. Te escribiremos cuando haya novedades.",
      OTHER_PARTY:
        "Este paso está en manos de la otra parte. Te escribiremos cuando haya novedades.",
    },
    sayTimes: "El huésped elige el horario. Abre el paso para indicar cuáles te convienen.",
    noGuest: {
      turn: "Nada que hacer por ahora",
      text: "Ahora no tienes ningún emparejamiento. Te escribiremos cuando haya novedades.",
    },
    movingIn: [
      "El acuerdo está firmado",
      "El siguiente paso es la mudanza. Quien coordina la organizará contigo.",
    ],
    movedOut: [
      "Tu estancia terminó",
      "Si necesitas dónde dormir o quieres otro hogar, díselo a tu coordinador(a). Sigues contando con nosotros.",
    ],
    moreNeeded: "Necesitamos un poco más de tu parte para completar este paso.",
    view: "Ver este paso",
    state: {
      NONE: [
        "Todavía no hay nada que hacer",
        "Tu coordinador(a) te escribirá sobre el primer paso.",
      ],
      ACTIVE: ["Nada que hacer por ahora", "Te escribiremos cuando haya un siguiente paso."],
      PAUSED: [
        "El proceso está en pausa",
        "Todo lo que hiciste se conserva. Avisa a tu coordinador(a) cuando quieras seguir.",
      ],
      DECLINED: [
        "No podemos seguir con tu solicitud",
        "Tu coordinador(a) puede hablarlo contigo y contarte sobre otras opciones.",
      ],
      WITHDRAWN: [
        "Dejaste el programa",
        "Si cambias de opinión, comunícate con tu coordinador(a).",
      ],
      COMPLETED: ["Completaste todos los pasos", "Gracias. Te escribiremos si hay algo nuevo."],
    },
    purpose: {
      MAIN: "Tus pasos",
      MATCH: "Otro emparejamiento",
      CHECK_IN: "Seguimiento",
      FOLLOW_UP: "Después de tu estadía",
      INCIDENT: "Informe de incidente",
      RENEWAL: "Es hora de renovar",
      EXTRA_FORM: "Un formulario más",
      MERGED: "Pasos anteriores",
    },
    done: (n, total) => `${n} de ${total} completados`,
    anyOrder: "Estos pasos se pueden hacer en cualquier orden.",
    renewal: (date: string) => `Hay que renovar este paso. Último día de validez: ${date}.`,
    waived: "No hace falta",
    onHold: "En espera",
    seeMatch: "Ver tus opciones",
    asked: {
      title: "Un huésped espera tu respuesta",
      by: (time) => `Quiere conocerte. Responde antes del ${time}.`,
      answer: "Leer su presentación y responder",
    },
    booked: "Reservado",
    seeBooking: "Ver esta reserva",
    concern: "¿Algo va mal? Comunica una preocupación",
    matches: "Emparejamientos y estancias",
    match: "Tu emparejamiento",
    stay: "Tu estancia",
    pastStay: "Estancia anterior",
    home: {
      title: "Tu habitación",
      offered: "Los huéspedes pueden elegirte.",
      notOffered: "No se ofrece a huéspedes ahora.",
      change: "Cambiar tus fechas o tomar un descanso",
    },
  },
});
