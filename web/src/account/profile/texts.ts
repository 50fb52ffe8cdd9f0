import { defineTexts } from "../../i18n/index.ts";

export const useProfileTexts = defineTexts({
  en: {
    title: "Your account",
    details: "Your details",
    name: "Name",
    phone: "Phone number",
    saveDetails: "Save details",
    saved: "Your details are saved.",
    email: (email: string) => `You sign in as ${email}.`,
    sms: "Send me text messages",
    smsHint:
      "Reminders to this number. Your phone company may charge for them. You can turn them off here at any time.",
    security: "Password and devices",
    changePassword: "Change your password",
    current: "Current password",
    new: "New password",
    savePassword: "Change password",
    wrong: "Your current password is not right",
    changed: "Your password is changed, and your other devices are signed out.",
    twoStep: "Two-step sign-in",
    everywhere: "Sign out everywhere",
    everywhereHelp:
      "Still signed in on a phone or computer that other people use? This signs you out there, and here too.",
    data: "Your data",
    dataHelp: "This holds your answers and files, so save it only on a device that you trust.",
    download: "Download my data (ZIP)",
    leave: "Leaving the programme",
    leaveHelp:
      "You can leave at any time. If you only need a break, ask your coordinator to pause things instead.",
    withdraw: "Withdraw",
    withdrawTitle: "Withdraw from the programme?",
    withdrawHelp:
      "Your remaining steps will close. To come back, you would need to ask your coordinator.",
  },
  es: {
    title: "Tu cuenta",
    details: "Tus datos",
    name: "Nombre",
    phone: "Número de teléfono",
    saveDetails: "Guardar datos",
    saved: "Tus datos se guardaron.",
    email: (email) => `Inicias sesión como ${email}.`,
    sms: "Quiero recibir mensajes de texto",
    smsHint:
      "Recordatorios a este número. Tu compañía telefónica podría cobrarlos. Puedes desactivarlos aquí cuando quieras.",
    security: "Contraseña y dispositivos",
    changePassword: "Cambia tu contraseña",
    current: "Contraseña actual",
    new: "Nueva contraseña",
    savePassword: "Cambiar contraseña",
    wrong: "Tu contraseña actual no es correcta",
    changed: "Tu contraseña cambió y se cerró la sesión en tus otros dispositivos.",
    twoStep: "Acceso en dos pasos",
    everywhere: "Cerrar todas las sesiones",
    everywhereHelp:
      "¿Dejaste la sesión abierta en un teléfono o computadora que usan otras personas? Esto la cierra allí y también aquí.",
    data: "Tu información",
    dataHelp:
      "Contiene tus respuestas y archivos, así que guárdala solo en un dispositivo de confianza.",
    download: "Descargar mi información (ZIP)",
    leave: "Dejar el programa",
    leaveHelp:
      "Puedes irte cuando quieras. Si solo necesitas un descanso, pide una pausa a tu coordinador(a).",
    withdraw: "Retirarme",
    withdrawTitle: "¿Retirarte del programa?",
    withdrawHelp:
      "Los pasos que te quedan se cerrarán. Para volver, tendrás que pedírselo a tu coordinador(a).",
  },
});
