import type { OverdueKind } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    title: "Today",
    whose: "Whose work",
    tabs: { mine: "For me", everyone: "For everyone" },
    noAlerts: "No alert on this list is open.",
    urgentElsewhere: (count: number) =>
      count === 1
        ? "1 urgent alert is on a colleague's list."
        : `${count} urgent alerts are on colleagues' lists.`,
    seeEveryone: "See everyone's",
    meetings: "Today's meetings",
    noMeetings: "No meeting is left today.",
    reviews: "Reviews",
    noReviews: "No review is waiting.",
    since: (date: string) => `Waiting since ${date}`,
    later: (count: number) => `${count} more`,
    noBed: "Guests who may have no bed",
    followUps: "Follow-ups",
    overdue: "Overdue",
    noOverdue: "Nothing is overdue.",
    kinds: {
      ATTENDANCE: (date: string) => `The meeting of ${date} is not recorded`,
      STAFF_TASK: (date: string) => `Waiting for staff, due on ${date}`,
      CHECK_EXPIRING: (date: string) => `A check needs renewing: last valid day ${date}`,
      RENEWAL: (date: string) => `Needs renewing: last valid day ${date}`,
      NO_COORDINATOR: (date: string) => `Has no coordinator, and was added on ${date}`,
      NEEDS_A_PLACE: (date: string) => `Left a stay on ${date}, and may need another place`,
      NEEDS_ASSISTANCE: (date: string) =>
        `Has no sign-in, so do this with them. Open since ${date}`,
    } satisfies Record<Exclude<OverdueKind, "FOLLOW_UP">, unknown>,
  },
  es: {
    title: "Hoy",
    whose: "De quién es el trabajo",
    tabs: { mine: "Para mí", everyone: "Para todo el equipo" },
    noAlerts: "No hay alertas abiertas en esta lista.",
    urgentElsewhere: (count: number) =>
      count === 1
        ? "Hay 1 alerta urgente en la lista de otra persona."
        : `Hay ${count} alertas urgentes en las listas de otras personas.`,
    seeEveryone: "Ver las de todo el equipo",
    meetings: "Reuniones de hoy",
    noMeetings: "No quedan reuniones hoy.",
    reviews: "Revisiones",
    noReviews: "No hay revisiones pendientes.",
    since: (date: string) => `En espera desde el ${date}`,
    later: (count: number) => `${count} más`,
    noBed: "Huéspedes que quizá no tengan dónde dormir",
    followUps: "Acciones pendientes",
    overdue: "Con retraso",
    noOverdue: "No hay nada con retraso.",
    kinds: {
      ATTENDANCE: (date: string) => `Falta registrar la reunión del ${date}`,
      STAFF_TASK: (date: string) => `Espera al equipo, y venció el ${date}`,
      CHECK_EXPIRING: (date: string) => `Hay que renovar una verificación: válida hasta el ${date}`,
      RENEWAL: (date: string) => `Hay que renovar: vale hasta el ${date}`,
      NO_COORDINATOR: (date: string) => `No tiene coordinación, y su ficha es del ${date}`,
      NEEDS_A_PLACE: (date: string) => `Dejó una estadía el ${date} y quizá necesite otro lugar`,
      NEEDS_ASSISTANCE: (date: string) =>
        `No puede iniciar sesión: háganlo en compañía. Pendiente desde el ${date}`,
    },
  },
});
