import { defineTexts } from "../i18n/index.ts";

/** Each admin page's title, and what it is for. */
export const useSections = defineTexts({
  en: {
    start: ["First steps", "A checklist for setting up a new service."],
    staff: ["Staff", "Invite colleagues, change roles and hand over caseloads."],
    programme: ["Forms and workflows", "Upload, try and publish forms, workflows and match rules."],
    lists: ["Shared lists", "Change your areas, or another list, in every form at once."],
    texts: ["Message texts", "Reword the emails and notifications that people get."],
    languages: ["Languages", "Translate all of your texts into another language."],
    settings: [
      "Settings",
      "Your name, logo, phone numbers and public page, and how long data is kept.",
    ],
    deliveries: ["Failed deliveries", "Emails and text messages that did not go out."],
    actions: ["Action log", "What your workflows did by themselves, and what failed."],
    tokens: ["API tokens", "Keys with which other programs read or change your data."],
    webhooks: ["Webhooks", "Other systems that your workflows call, and calls that failed."],
  },
  es: {
    start: ["Primeros pasos", "Una lista para preparar un servicio nuevo."],
    staff: ["Equipo", "Invita a colegas, cambia roles y traspasa casos."],
    programme: [
      "Formularios y procesos",
      "Sube, prueba y publica formularios, procesos y reglas de emparejamiento.",
    ],
    lists: [
      "Listas compartidas",
      "Cambia tus zonas, u otra lista, en todos los formularios a la vez.",
    ],
    texts: ["Textos de los mensajes", "Cambia los correos y avisos que recibe la gente."],
    languages: ["Idiomas", "Traduce todos tus textos a otro idioma."],
    settings: [
      "Ajustes",
      "Nombre, logotipo, teléfonos, página pública y cuánto tiempo se guardan los datos.",
    ],
    deliveries: ["Envíos fallidos", "Correos y mensajes de texto que no salieron."],
    actions: ["Registro de acciones", "Lo que tus procesos hicieron por sí solos, y lo que falló."],
    tokens: ["Tokens de la API", "Claves con las que otros programas leen o cambian tus datos."],
    webhooks: ["Webhooks", "Otros sistemas a los que llaman tus procesos, y llamadas fallidas."],
  },
});
