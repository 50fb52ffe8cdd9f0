import { defineTexts } from "../../i18n/index.ts";

export const useApprovalTexts = defineTexts({
  en: {
    approvals: "Approvals",
    since: (date: string) => `Waiting since ${date}`,
    open: "Read the whole file",
    none: "This person's workflow has no approval.",
    given: (date: string) => `This file was approved on ${date}.`,
    intro: "Read the whole file. Your decision is at the end.",
    blocks: {
      NOT_OPEN:
        "This file is not ready for a decision. Its other steps come first, and the enrollment must be active.",
      RECORDED_CHECKS:
        "You recorded part of this file, so a colleague who did not must decide on it.",
      OPEN_ALERT: "This file cannot be approved until its open alerts are resolved.",
      NOT_ENTRUSTED:
        "This file cannot be approved yet. Ask an admin or the person's own coordinator to look at it.",
      UNFIT: "A step of this file has failed, has expired or was waived. Put that right first.",
    },
    whoMay: (names: string) => `Who can decide: ${names}.`,
    nobody: "Nobody can approve this file",
    nobodyHelp:
      "Everyone on the staff recorded part of it, or may not see it yet. An admin can invite another person as staff, such as a board member. If there is only one staff member, they can turn the second approval off in the settings.",
    invite: "Invite a colleague",
    settings: "Settings",
    isOff:
      "The second approval is turned off, so the only staff member can approve files that they recorded.",
    recorded: "Who recorded what",
    nothingRecorded: "No staff member has recorded anything yet.",
    acts: { RECORDED_CHECK: "recorded the check", WAIVED: "waived it", FILLED_IN: "filled it in" },
    decisions: "Waivers and earlier decisions",
    resolved: "Resolved alerts",
    decision: "Your decision",
    approve: {
      label: "Approve",
      help: "You confirm that you have read this file. A host can then be offered to guests.",
      done: "The file is approved.",
    },
    sendBack: {
      label: "Send back",
      help: "The step that you choose opens again. The file comes back for approval when it is done.",
      done: "The file was sent back.",
    },
    decline: {
      label: "Decline",
      help: "This ends their application. They are told, but not why.",
      done: "The application was declined.",
    },
    redo: "Step to do again",
    choose: "Choose a step",
    comment: "Message for the applicant",
    setting: "Approval by a second person",
    isOn: "A file is approved by someone who recorded none of its checks.",
    turnOff: {
      label: "Turn off the second approval",
      help: "Only a provider with one staff member can. It is recorded, and comes back on when a colleague joins.",
      done: "The second approval is off.",
    },
    turnOn: { label: "Turn on the second approval", done: "The second approval is on." },
  },
  es: {
    approvals: "Aprobaciones",
    since: (date) => `En espera desde el ${date}`,
    open: "Leer todo el expediente",
    none: "El flujo de esta persona no tiene aprobación.",
    given: (date) => `Este expediente se aprobó el ${date}.`,
    intro: "Lee todo el expediente. Tu decisión está al final.",
    blocks: {
      NOT_OPEN:
        "Este expediente no está listo para una decisión. Primero van los demás pasos, y la inscripción debe estar activa.",
      RECORDED_CHECKS:
        "Registraste parte de este expediente, así que debe decidir alguien que no lo haya hecho.",
      OPEN_ALERT:
        "Este expediente no se puede aprobar hasta que se resuelvan sus alertas abiertas.",
      NOT_ENTRUSTED:
        "Este expediente aún no se puede aprobar. Pide que lo revise la administración o quien coordina el caso.",
      UNFIT: "Un paso de este expediente no se superó, venció o se omitió. Corrige eso primero.",
    },
    whoMay: (names) => `Pueden decidir: ${names}.`,
    nobody: "Nadie puede aprobar este expediente",
    nobodyHelp:
      "Todo el personal registró parte de él o aún no puede verlo. La administración puede invitar a otra persona al equipo, por ejemplo de la junta directiva. Si hay una sola persona en el equipo, puede desactivar la segunda aprobación en los ajustes.",
    invite: "Invitar a alguien al equipo",
    settings: "Ajustes",
    isOff:
      "La segunda aprobación está desactivada, así que la única persona del equipo puede aprobar lo que registró.",
    recorded: "Quién registró qué",
    nothingRecorded: "Nadie del personal ha registrado nada todavía.",
    acts: {
      RECORDED_CHECK: "registró la verificación",
      WAIVED: "lo omitió",
      FILLED_IN: "lo completó",
    },
    decisions: "Omisiones y decisiones anteriores",
    resolved: "Alertas resueltas",
    decision: "Tu decisión",
    approve: {
      label: "Aprobar",
      help: "Confirmas que leíste este expediente. Si es de un hogar, ya se podrá ofrecer a los huéspedes.",
      done: "El expediente está aprobado.",
    },
    sendBack: {
      label: "Devolver",
      help: "El paso que elijas se abre de nuevo. Cuando esté hecho, el expediente volverá para su aprobación.",
      done: "Se devolvió el expediente.",
    },
    decline: {
      label: "Rechazar",
      help: "Esto termina su solicitud. Se le avisa, pero no se le dice el motivo.",
      done: "Se rechazó la solicitud.",
    },
    redo: "Paso que hay que repetir",
    choose: "Elige un paso",
    comment: "Mensaje para la persona solicitante",
    setting: "Aprobación por una segunda persona",
    isOn: "Cada expediente lo aprueba alguien que no registró ninguna de sus verificaciones.",
    turnOff: {
      label: "Desactivar la segunda aprobación",
      help: "Solo es posible si hay una sola persona en el equipo. Queda registrado y se reactiva cuando se une alguien más.",
      done: "La segunda aprobación está desactivada.",
    },
    turnOn: {
      label: "Activar la segunda aprobación",
      done: "La segunda aprobación está activada.",
    },
  },
});
