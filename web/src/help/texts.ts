import { defineTexts } from "../i18n/index.ts";

export const useHelpTexts = defineTexts({
  en: {
    safety: "Safety",
    getHelp: "Get help",
    exit: "Quick exit",
    title: "If you need help",
    danger: (whom: string) => `If you are in danger, go somewhere safe and call ${whom}.`,
    emergencyServices: "emergency services",
    crisisLine: "Crisis line",
    coordinator: "Your coordinator",
    noCoordinator: "You do not have one yet.",
    raise: "Raise a concern",
    isWatched: "Does someone else read your email or phone?",
    stopMessages: "Choose how we contact you",
    aboutExit:
      "Quick exit signs you out and opens another site. On a keyboard, press Shift three times. It does not clear this browser's history, and calls and texts stay in a phone's log.",
  },
  es: {
    safety: "Seguridad",
    getHelp: "Pedir ayuda",
    exit: "Salida rápida",
    title: "Si necesitas ayuda",
    danger: (whom) => `Si estás en peligro, ve a un lugar seguro y llama al ${whom}.`,
    emergencyServices: "número de emergencias",
    crisisLine: "Línea de crisis",
    coordinator: "Tu coordinador(a)",
    noCoordinator: "Todavía no tienes.",
    raise: "Comunicar una preocupación",
    isWatched: "¿Alguien más lee tu correo o tu teléfono?",
    stopMessages: "Elige cómo te contactamos",
    aboutExit:
      "La salida rápida cierra tu sesión y abre otro sitio. Con teclado, pulsa Mayús tres veces. No borra el historial de este navegador, y las llamadas y los mensajes quedan en el registro del teléfono.",
  },
});
