import { defineTexts } from "../i18n/index.ts";

export const useAppTexts = defineTexts({
  en: {
    skip: "Skip to main content",
    menu: "Menu",
    signOut: "Sign out",
    unread: "unread",
    checklist: "Return to setting up your service",
    guides: "Guides:",
    firstHour: "A director's first hour",
    coordinatorsDay: "A coordinator's day",
    signedInAs: (name: string) =>
      `Signed in as ${name}. On a shared device, sign out when you finish.`,
    private:
      "These pages use cookies only to sign you in and out. They store nothing else on this device.",
    crashed: "This page could not be shown. Check your connection, then load it again.",
  },
  es: {
    skip: "Saltar al contenido principal",
    menu: "Menú",
    signOut: "Cerrar sesión",
    unread: "sin leer",
    checklist: "Seguir preparando tu servicio",
    guides: "Guías:",
    firstHour: "La primera hora de quien dirige",
    coordinatorsDay: "Un día de quien coordina",
    signedInAs: (name) =>
      `Sesión de ${name}. Si el dispositivo es compartido, cierra la sesión al terminar.`,
    private:
      "Estas páginas usan cookies solo para iniciar y cerrar tu sesión. No guardan nada más en este dispositivo.",
    crashed: "No se pudo mostrar esta página. Revisa tu conexión y vuelve a cargarla.",
  },
});
