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
    sent: (email: string, name: string) => `An invitation for ${name} is on its way to ${email}.`,
    joined: (email: string, name: string) =>
      `${name} has already joined with ${email}, so nothing was sent.`,
    noMailbox: "Add someone who has no mailbox of their own",
    add: "Add someone without email",
    addIntro:
      "A name is enough. You become their coordinator, and their tasks open at once. On their page you can give them a sign-in link, or fill in forms with them.",
    addButton: "Add this person",
    signIn: "Sign-in",
    signsIn: "They can sign in.",
    signsInAs: (username: string) => `They sign in as ${username}.`,
    noSignIn: "They cannot sign in yet.",
    firstLink: {
      label: "Make a sign-in link",
      help: "They open it on a device where no staff are signed in, and choose a username and password. Never do that for them. It goes in their history, and the admins are told when it is used.",
      done: "The link is under “Sign-in” on this page. Any earlier one no longer works.",
    },
    recover: {
      label: "Help them sign in again",
      help: "This makes a link at which they choose a new password, which signs them out everywhere else. Be sure that it is them: someone they are hiding from may ask in their name. It goes in their history, and they and the admins are told.",
      done: "The link is under “Sign-in” on this page. Any earlier one no longer works.",
    },
    why: "Why do they need it, and how do you know that it is them?",
    scan: (until: string) =>
      `Let them scan this code, or give the link to them alone. It works once, until ${until}, and is not shown again.`,
    qr: "QR code of the sign-in link",
    hide: "Hide the link",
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
    sent: (email, name) => `La invitación para ${name} va en camino a ${email}.`,
    joined: (email, name) => `${name} ya se unió con ${email}, así que no se envió nada.`,
    noMailbox: "Agregar a alguien que no tiene correo propio",
    add: "Agregar a alguien sin correo",
    addIntro:
      "Basta con un nombre. Pasarás a coordinar su caso y sus tareas se abren enseguida. En su página puedes darle un enlace de acceso o llenar formularios con la persona.",
    addButton: "Agregar a esta persona",
    signIn: "Acceso",
    signsIn: "Puede iniciar sesión.",
    signsInAs: (username) => `Inicia sesión como ${username}.`,
    noSignIn: "Aún no puede iniciar sesión.",
    firstLink: {
      label: "Crear un enlace de acceso",
      help: "La persona lo abre en un dispositivo sin sesión del personal y elige un usuario y una contraseña. Nunca lo hagas en su lugar. Queda en su historial y se avisa a la administración cuando se usa.",
      done: "El enlace está en «Acceso», en esta página. Los anteriores ya no funcionan.",
    },
    recover: {
      label: "Ayudarle a recuperar el acceso",
      help: "Esto crea un enlace donde elige una contraseña nueva, lo que cierra sus demás sesiones. Asegúrate de que es esa persona: alguien de quien se esconde podría pedirlo en su nombre. Queda en su historial y se avisa a la persona y a la administración.",
      done: "El enlace está en «Acceso», en esta página. Los anteriores ya no funcionan.",
    },
    why: "¿Por qué lo necesita y cómo sabes que es esa persona?",
    scan: (until) =>
      `Deja que escanee este código, o dale el enlace solo a esa persona. Sirve una vez, hasta el ${until}, y no se vuelve a mostrar.`,
    qr: "Código QR del enlace de acceso",
    hide: "Ocultar el enlace",
    roleHints: {
      GUEST: "Una persona joven que busca hogar",
      HOST: "Una persona voluntaria con una habitación libre",
    },
    statuses: { OPEN: "En espera", EXPIRED: "Vencida", REVOKED: "Revocada", ACCEPTED: "Aceptada" },
  },
});
