import { defineTexts } from "../i18n/index.ts";

export const useCardTexts = defineTexts({
  en: {
    own: "Your card",
    see: "See your card and photos",
    lead: {
      GUEST: "A host sees this only once you have chosen them.",
      HOST: "Guests see this when they choose a home.",
    },
    source: "It is made from the answers that you share. To change them, ask your coordinator.",
    empty: "The card fills in once the application has been sent.",
    card: "Card",
    noName: "No name given",
    houseRules: "House rules",
    houseRulesHint: "Write one on each line.",
    inShort: "In short",
    notSaid: "Nothing listed",
    photos: "Photos",
    add: "Add a photo",
    addHelp:
      "You do not need a photo, and it need not show your face. Staff look at each one before anyone else sees it. Leave out house numbers, street signs, other people and school badges.",
    picture: "Picture",
    noPicture: "Choose a picture.",
    unreadable: "This file cannot be read as a picture. Choose a JPEG, PNG or WebP one.",
    description: "What does it show?",
    descriptionHint:
      "For people who cannot see it. For example: a bedroom with a desk by the window.",
    noDescription: "Say what the picture shows.",
    send: "Send for approval",
    remove: "Remove",
    statuses: { WAITING: "Waiting for approval", APPROVED: "Approved", REFUSED: "Not shown" },
  },
  es: {
    own: "Tu tarjeta",
    see: "Ver tu tarjeta y tus fotos",
    lead: {
      GUEST: "Un hogar solo ve esto cuando ya lo elegiste.",
      HOST: "Los huéspedes ven esto al elegir un hogar.",
    },
    source:
      "Se hace con las respuestas que compartes. Para cambiarlas, habla con tu coordinador(a).",
    empty: "La tarjeta se completa cuando se envía la solicitud.",
    card: "Tarjeta",
    noName: "Sin nombre",
    houseRules: "Reglas de la casa",
    houseRulesHint: "Escribe una en cada línea.",
    inShort: "En resumen",
    notSaid: "No se indica nada",
    photos: "Fotos",
    add: "Añadir una foto",
    addHelp:
      "No necesitas una foto, y no tiene que mostrar tu cara. El equipo revisa cada una antes de que alguien más la vea. Evita números de casa, letreros de calles, otras personas y escudos escolares.",
    picture: "Imagen",
    noPicture: "Elige una imagen.",
    unreadable: "Este archivo no se puede leer como imagen. Elige una JPEG, PNG o WebP.",
    description: "¿Qué muestra?",
    descriptionHint:
      "Para quienes no pueden verla. Por ejemplo: un cuarto con un escritorio junto a la ventana.",
    noDescription: "Di qué muestra la imagen.",
    send: "Enviar para aprobación",
    remove: "Quitar",
    statuses: {
      WAITING: "Pendiente de aprobación",
      APPROVED: "Aprobada",
      REFUSED: "No se muestra",
    },
  },
});
