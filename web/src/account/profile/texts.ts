import { defineTexts } from "../../i18n/index.ts";

export const useProfileTexts = defineTexts({
  en: {
    title: "Your account",
    details: "Your details",
    name: "Name",
    phone: "Phone number",
    saveDetails: "Save details",
    saved: "Your details are saved.",
    email: (email: string) =>
      email ? `You sign in as ${email}.` : "We have no email address for you.",
    username: (username: string) => `Your username is ${username}.`,
    changeEmail: "Change your email address",
    addEmail: "Add an email address",
    sms: "Send me text messages",
    smsHint:
      "Urgent alerts, at any hour, and reminders. Your phone company may charge for them. You can turn them off here at any time.",
    preferredName: "What should we call you?",
    preferredNameHint: "We use this in our messages to you.",
    pronouns: "Pronouns",
    channelsQuestion: "Which ways of contacting you are safe?",
    channelsHint: "Leave out any that someone else might see or hear.",
    channels: {
      EMAIL: {
        label: "Send me email",
        hint: "If this is off, we only email a link when someone asks to reset your password.",
      },
      TEXT: {
        label: "Send me text messages",
        hint: "Reminders, and if email is off, a short note that you have a message here. Texts show our name, and never come at night. Your phone company may charge for them.",
      },
      CALL: { label: "Call me" },
    },
    onlyHere: "We will not contact you outside this site, so please sign in often.",
    sharesWithHost: "What may your host have, once you both confirm a match?",
    sharesWithGuest: "What may your guest have, once you both confirm a match?",
    sharesHint:
      "We never pass on an address or number that is not safe. They still see the answers that your application shares, and the agreement that you both sign.",
    shares: { NAME: "My name", EMAIL: "My email address", PHONE: "My number" },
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
    email: (email) => (email ? `Inicias sesión como ${email}.` : "No tenemos un correo tuyo."),
    username: (username) => `Tu nombre de usuario es ${username}.`,
    changeEmail: "Cambiar tu correo",
    addEmail: "Agregar un correo",
    sms: "Quiero recibir mensajes de texto",
    smsHint:
      "Alertas urgentes, a cualquier hora, y recordatorios. Tu compañía telefónica podría cobrarlos. Puedes desactivarlos aquí cuando quieras.",
    preferredName: "¿Cómo quieres que te llamemos?",
    preferredNameHint: "Lo usamos en los mensajes que te enviamos.",
    pronouns: "Pronombres",
    channelsQuestion: "¿Qué formas de contactarte son seguras?",
    channelsHint: "No marques las que otra persona pueda ver u oír.",
    channels: {
      EMAIL: {
        label: "Quiero recibir correos",
        hint: "Si lo desactivas, solo enviamos un enlace cuando alguien pide restablecer tu contraseña.",
      },
      TEXT: {
        label: "Quiero recibir mensajes de texto",
        hint: "Recordatorios y, si desactivas el correo, un aviso breve de que tienes un mensaje aquí. Muestran nuestro nombre y nunca llegan de noche. Tu compañía telefónica podría cobrarlos.",
      },
      CALL: { label: "Pueden llamarme" },
    },
    onlyHere: "No te contactaremos fuera de este sitio, así que entra con frecuencia.",
    sharesWithHost: "¿Qué datos puede tener quien te hospede, cuando ambas partes confirmen?",
    sharesWithGuest: "¿Qué datos puede tener tu huésped, cuando ambas partes confirmen?",
    sharesHint:
      "Nunca damos un correo o un número que no sea seguro. Sí verá las respuestas que tu solicitud comparte y el acuerdo que firmen.",
    shares: { NAME: "Mi nombre", EMAIL: "Mi correo", PHONE: "Mi número" },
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
