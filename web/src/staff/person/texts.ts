import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    sections: "About this person",
    details: "Details",
    phone: "Phone",
    concerns: "Open concerns",
    download: "Download their data",
    confirmEmail: (email: string) => `Type ${email} to confirm`,
    tabs: {
      tasks: "Tasks",
      forms: "Forms",
      matching: "Matching",
      notes: "Notes",
      history: "History",
    },
    edit: { label: "Change details", done: "The details are saved." },
    enroll: {
      label: "Start a new application",
      help: "They begin again at the first task.",
      done: "A new application has started.",
    },
    deactivate: {
      label: "Deactivate",
      help: "They are signed out and cannot sign in. Their application is paused, and a match that is not yet a stay is cancelled.",
      done: "The account is deactivated.",
    },
    reactivate: {
      label: "Reactivate",
      help: "They can sign in again.",
      done: "The account is active again.",
    },
    erase: {
      label: "Erase",
      help: "This deletes their record, answers, files, notes and history. It cannot be undone.",
      done: "The person is erased.",
    },
  },
  es: {
    sections: "Sobre esta persona",
    details: "Datos",
    phone: "Teléfono",
    concerns: "Inquietudes abiertas",
    download: "Descargar sus datos",
    confirmEmail: (email: string) => `Escribe ${email} para confirmar`,
    tabs: {
      tasks: "Tareas",
      forms: "Formularios",
      matching: "Emparejamiento",
      notes: "Notas",
      history: "Historial",
    },
    edit: { label: "Cambiar los datos", done: "Se guardaron los datos." },
    enroll: {
      label: "Iniciar otra solicitud",
      help: "Empieza de nuevo en la primera tarea.",
      done: "Se inició otra solicitud.",
    },
    deactivate: {
      label: "Desactivar",
      help: "Se cierra su sesión y no podrá entrar. Su solicitud queda en pausa y se cancela un emparejamiento que aún no sea una estancia.",
      done: "Se desactivó la cuenta.",
    },
    reactivate: {
      label: "Reactivar",
      help: "Podrá iniciar sesión de nuevo.",
      done: "La cuenta está activa de nuevo.",
    },
    erase: {
      label: "Borrar",
      help: "Se eliminan su ficha, respuestas, archivos, notas e historial. No se puede deshacer.",
      done: "Se borró a la persona.",
    },
  },
});
