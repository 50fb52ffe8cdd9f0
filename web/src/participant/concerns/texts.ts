import { defineTexts } from "../../i18n/index.ts";

export const useConcernTexts = defineTexts({
  en: {
    title: "Raise a concern",
    tabTitle: "Help",
    lead: "Tell us if something feels wrong, even if you are not sure.",
    readers: {
      GUEST:
        "Only our staff can read it, including your coordinator. No host is told that you wrote.",
      HOST: "Only our staff can read it, including your coordinator. No guest is told that you wrote.",
    },
    notEmergency: "This is not an emergency service: we may not read it right away.",
    about: "What is it about?",
    holds:
      "If it is about a host, nobody moves in with them until we have looked into it. They may see that a match is on hold, but not why.",
    choose: "Choose what it is about",
    match: "My match",
    stay: "My stay",
    pastStay: "A past stay",
    pastMatch: "A match that did not go ahead",
    from: (date: string) => `Began on ${date}`,
    other: "Something else",
    what: "What is worrying you?",
    write: "Write what is worrying you",
    send: "Send to staff",
    sent: "Staff have been told, and will contact you.",
    sentUnreachable:
      "Staff have been told. We have no safe way to contact you outside this site, so please call us when you can, or add a safe number to your account.",
    raised: "Concerns that you raised",
    open: "With staff",
    resolved: "Resolved",
  },
  es: {
    title: "Comunicar una preocupación",
    tabTitle: "Ayuda",
    lead: "Avísanos si algo te parece mal, aunque tengas dudas.",
    readers: {
      GUEST:
        "Solo puede leerlo nuestro equipo, incluido tu coordinador(a). No se le dice a ningún anfitrión que escribiste.",
      HOST: "Solo puede leerlo nuestro equipo, incluido tu coordinador(a). No se le dice a ningún huésped que escribiste.",
    },
    notEmergency: "Este no es un servicio de emergencias: puede que no lo leamos enseguida.",
    about: "¿De qué se trata?",
    holds:
      "Si se trata de un anfitrión, nadie se mudará a su casa hasta que lo hayamos revisado. Puede que vea que un emparejamiento está en espera, pero no por qué.",
    choose: "Elige de qué se trata",
    match: "Mi emparejamiento",
    stay: "Mi estancia",
    pastStay: "Una estancia anterior",
    pastMatch: "Un emparejamiento que no siguió adelante",
    from: (date) => `Empezó el ${date}`,
    other: "Otra cosa",
    what: "¿Qué te preocupa?",
    write: "Escribe qué te preocupa",
    send: "Enviar al equipo",
    sent: "El equipo ya lo sabe y se comunicará contigo.",
    sentUnreachable:
      "El equipo ya lo sabe. No tenemos una forma segura de contactarte fuera de este sitio, así que llámanos cuando puedas o agrega un número seguro a tu cuenta.",
    raised: "Preocupaciones que comunicaste",
    open: "Con el equipo",
    resolved: "Resuelta",
  },
});
