import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    invite: "Invite someone",
    title: "Invitations",
    send: "Send invitation",
    sentOn: "Sent",
    intro: "They get an email with a link to choose a password.",
    none: "Everyone who was invited has joined.",
    unsent: "Not sent",
    sent: (email: string) => `An invitation is on its way to ${email}.`,
    roleHints: {
      GUEST: "A young person who is looking for a home",
      HOST: "A volunteer with a spare room",
    },
    statuses: { OPEN: "Waiting", EXPIRED: "Expired", REVOKED: "Revoked", ACCEPTED: "Accepted" },
  },
  es: {
    invite: "Invitar a alguien",
    title: "Invitaciones",
    send: "Enviar invitación",
    sentOn: "Enviada",
    intro: "Recibirá un correo con un enlace para elegir una contraseña.",
    none: "Todas las personas invitadas ya se unieron.",
    unsent: "Sin enviar",
    sent: (email: string) => `La invitación para ${email} va en camino.`,
    roleHints: {
      GUEST: "Una persona joven que busca hogar",
      HOST: "Una persona voluntaria con una habitación libre",
    },
    statuses: { OPEN: "En espera", EXPIRED: "Vencida", REVOKED: "Revocada", ACCEPTED: "Aceptada" },
  },
});
