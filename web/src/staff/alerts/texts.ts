import type { AlertSeverity } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";

export const useAlertTexts = defineTexts({
  en: {
    title: "Alerts",
    alert: "Alert",
    open: "Open alerts",
    tabs: { open: "Open", resolved: "Resolved" },
    none: { open: "No alert is open.", resolved: "No alert has been resolved yet." },
    counted: "open",
    countedUrgent: (urgent: number) => `open, ${urgent} urgent`,
    severities: {
      URGENT: "Urgent",
      IMPORTANT: "Important",
      ROUTINE: "Routine",
    } satisfies Record<AlertSeverity, string>,
    more: (count: number) => `and ${count} more`,
    resolved: "Resolved",
    raised: "Raised",
    owner: "Owner",
    admins: "The admins",
    acknowledged: "Acknowledged",
    unacknowledged: "Not acknowledged yet",
    acknowledge: "Acknowledge",
    isYours:
      "The alert is acknowledged, so it is not sent again. It stays open until someone resolves it.",
    hourly: "It is sent again every hour until someone acknowledges it.",
    cleared: "Its cause went away",
    resolution: "What was done",
    restricted: "This alert rests on a restricted answer. Keep it as private as the answer.",
    submission: "Read the answers",
    people: "Who it is about",
    otherSide: "the other side of the match",
    goesBy: (name: string) => `Goes by ${name}`,
    age: (years: number) => `${years} years old`,
    contact: "Contact details",
    noPhone: "No phone number is on record.",
    next: "Next steps",
    seeDeliveries: "See the messages",
    advice: {
      SENDING_BLOCKED:
        "Pass the reason given beside the waiting or failed messages to whoever runs this server. Until it is put right, reach people another way and look here for urgent alerts. Then choose “Try all again”.",
      BACKUPS_STOPPED:
        "Tell whoever runs this server today. The command “hosthome doctor” shows them the reason. This alert closes by itself after the next backup. If you resolve it before then, it comes back in a week.",
      NO_BACKUPS:
        "Ask whoever runs this server to follow the Backups page of Hosthome's manual. This alert then closes by itself. If they back the server up in another way, resolve it, and it will not come back.",
      HOST_UNFIT:
        "Talk to the guest first. You can cancel the match or end the stay on the match's page, and decline the host on the host's page.",
      GUEST_HELD:
        "Talk to the guest first. An admin decides whether to make an exception. This alert closes by itself when its cause goes away.",
      MINOR_MATCHED:
        "Find out what your law requires before a minor stays with a host, and record here what you did. An admin can add a consent step to the guests' workflow.",
      GUEST_LOCKED_OUT:
        "Check on the guest in a way that is marked safe. Then reactivate them on their page, or end the stay if they have left.",
      NO_CONTACT:
        "Reach the guest themselves, in a way that is marked safe, and log the contact. That closes this alert. A talk with the host does not. If you resolve it without reaching them, it comes back after the same time.",
      RETURNING_HOST:
        "Their page shows the other record. Find out whether they are the same person before you approve or match them. If so, an admin merges the records, and the earlier decision then counts.",
      UNSAFE_RESET:
        "No password was changed. Ask them in person or by a safe number. If they are locked out, give them a sign-in link from their page. If it was not them, someone is trying to get into their account.",
    },
    keepFrom: (other: string, speaker: string) =>
      `Do not tell ${other} about this, or that ${speaker} said anything.`,
    keepApart: "Neither side sees this alert. Do not tell one what the other has said.",
    adminResolves: "While its cause is still there, only an admin can resolve this.",
    resolve: { label: "Resolve", title: "Resolve this alert", done: "The alert is resolved." },
    freesHome: (host: string) =>
      `Once this is resolved, ${host} can take guests again, unless something else counts against the home. If you are not sure that it is safe, pause the home for safety first.`,
    staysForStaff: (host: string) =>
      `What was said and your note stay on the safety record of ${host}, which all staff can read.`,
    staysForAdmins: (host: string) =>
      `Your note stays on the safety record of ${host}, where admins can read it.`,
  },
  es: {
    title: "Alertas",
    alert: "Alerta",
    open: "Alertas abiertas",
    tabs: { open: "Abiertas", resolved: "Resueltas" },
    none: { open: "No hay alertas abiertas.", resolved: "Aún no se ha resuelto ninguna alerta." },
    counted: "sin resolver",
    countedUrgent: (urgent: number) => `sin resolver, ${urgent} con urgencia`,
    severities: { URGENT: "Urgente", IMPORTANT: "Importante", ROUTINE: "De rutina" },
    more: (count: number) => `y ${count} más`,
    resolved: "Resuelta",
    raised: "Creada",
    owner: "Responsable",
    admins: "La administración",
    acknowledged: "Asumida",
    unacknowledged: "Aún sin asumir",
    acknowledge: "Asumir",
    isYours:
      "La alerta está asumida, así que no se envía de nuevo. Sigue abierta hasta que alguien la resuelva.",
    hourly: "Se envía de nuevo cada hora hasta que alguien la asuma.",
    cleared: "Su causa desapareció",
    resolution: "Qué se hizo",
    restricted: "Esta alerta se basa en una respuesta restringida. Trátala con la misma reserva.",
    submission: "Leer las respuestas",
    people: "De quién se trata",
    otherSide: "la otra parte del emparejamiento",
    goesBy: (name: string) => `Prefiere que le llamen ${name}`,
    age: (years: number) => `${years} años`,
    contact: "Datos de contacto",
    noPhone: "No hay un teléfono en su ficha.",
    next: "Próximos pasos",
    seeDeliveries: "Ver los mensajes",
    advice: {
      SENDING_BLOCKED:
        "Pasa el motivo que aparece junto a los mensajes pendientes o fallidos a quien administra este servidor. Mientras tanto, contacta a las personas por otra vía y revisa aquí las alertas urgentes. Luego elige «Reintentar todo».",
      BACKUPS_STOPPED:
        "Avisa hoy a quien administra este servidor. El comando «hosthome doctor» le muestra el motivo. Esta alerta se cierra sola tras la próxima copia. Si la resuelves antes, vuelve en una semana.",
      NO_BACKUPS:
        "Pide a quien administra este servidor que siga la página Backups del manual de Hosthome. Entonces esta alerta se cierra sola. Si ya hace copias de otra forma, resuélvela y no volverá.",
      HOST_UNFIT:
        "Habla primero con el huésped. Puedes cancelar el emparejamiento o terminar la estancia en la página del emparejamiento, y rechazar al anfitrión en su página.",
      GUEST_HELD:
        "Habla primero con el huésped. La administración decide si hace una excepción. Esta alerta se cierra sola cuando desaparece su causa.",
      MINOR_MATCHED:
        "Averigua qué exige la ley de tu zona antes de que un menor se quede con un anfitrión, y anota aquí lo que hiciste. La administración puede añadir un paso de consentimiento al flujo de huéspedes.",
      GUEST_LOCKED_OUT:
        "Comprueba cómo está por una vía marcada como segura. Luego reactiva su cuenta en su página, o termina la estancia si ya se fue.",
      NO_CONTACT:
        "Habla directamente con la persona huésped, por una vía marcada como segura, y anota el contacto. Así se cierra esta alerta. Hablar con su anfitrión no la cierra. Si la resuelves sin lograr el contacto, vuelve al cabo del mismo tiempo.",
      RETURNING_HOST:
        "Su página muestra la otra ficha. Averigua si es la misma persona antes de aprobarla o emparejarla. Si lo es, la administración une las fichas y la decisión anterior vuelve a contar.",
      UNSAFE_RESET:
        "No se cambió ninguna contraseña. Pregúntale en persona o por un número seguro. Si no puede entrar, dale un enlace de acceso desde su página. Si no fue quien lo pidió, alguien intenta entrar en su cuenta.",
    },
    keepFrom: (other: string, speaker: string) =>
      `No le cuentes esto a ${other}, ni que ${speaker} dijo algo.`,
    keepApart: "Ninguna de las partes ve esta alerta. No le cuentes a una lo que dijo la otra.",
    adminResolves: "Mientras siga su causa, solo la administración puede resolverla.",
    resolve: { label: "Resolver", title: "Resolver esta alerta", done: "Se resolvió la alerta." },
    freesHome: (host: string) =>
      `Al resolverla, ${host} podrá recibir huéspedes de nuevo, salvo que haya otro impedimento. Si dudas de que sea seguro, pausa antes el hogar por seguridad.`,
    staysForStaff: (host: string) =>
      `Lo que se dijo y tu nota quedan en el registro de seguridad de ${host}, que todo el equipo puede leer.`,
    staysForAdmins: (host: string) =>
      `Tu nota queda en el registro de seguridad de ${host}, donde la administración puede leerla.`,
  },
});
