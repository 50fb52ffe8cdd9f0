import { useLanguage } from "../../i18n/index.ts";

/** English and Spanish for each kind of event, or for a kind with its decision or outcome. */
const words: Record<string, [string, string]> = {
  person_invited: ["Invited", "Invitación enviada"],
  person_imported: ["Imported from a file", "Ficha importada de un archivo"],
  person_joined: ["Joined", "Se unió"],
  person_updated: ["Details changed", "Datos cambiados"],
  person_deactivated: ["Account deactivated", "Cuenta desactivada"],
  person_reactivated: ["Account reactivated", "Cuenta reactivada"],
  invitation_revoked: ["Invitation revoked", "Invitación revocada"],
  password_changed: ["Password changed", "Contraseña cambiada"],
  password_reset: ["Password reset", "Contraseña restablecida"],
  second_factor_turned_on: ["Two-step sign-in turned on", "Acceso en dos pasos activado"],
  second_factor_turned_off: ["Two-step sign-in turned off", "Acceso en dos pasos desactivado"],
  second_factor_reset: ["Two-step sign-in reset", "Acceso en dos pasos restablecido"],
  recovery_code_used: ["Recovery code used", "Código de recuperación usado"],
  recovery_codes_renewed: ["New recovery codes", "Códigos de recuperación nuevos"],
  sms_opted_in: ["Asked for text messages", "Pidió mensajes de texto"],
  sms_opted_out: ["Stopped text messages", "Dejó los mensajes de texto"],
  coordinator_changed: ["New coordinator", "Nueva coordinación"],
  note_added: ["Note added", "Nota agregada"],
  enrollment_created: ["Tasks set up", "Tareas creadas"],
  enrollment_paused: ["Paused", "En pausa"],
  enrollment_resumed: ["Resumed", "Se reanudó"],
  enrollment_declined: ["Declined", "Se rechazó"],
  enrollment_withdrawn: ["Withdrew", "Se retiró"],
  enrollment_completed: ["Finished all tasks", "Terminó todas las tareas"],
  enrollment_reopened: ["Has tasks again", "Vuelve a tener tareas"],
  enrollment_moved: ["Moved to a newer workflow", "Pasó a un flujo más reciente"],
  task_opened: ["Task opened", "Tarea abierta"],
  task_started: ["Task started", "Tarea empezada"],
  task_completed: ["Task completed", "Tarea completada"],
  task_waived: ["Task waived", "Tarea dispensada"],
  task_reopened: ["Task reopened", "Tarea reabierta"],
  task_locked: ["Task put on hold", "Tarea en espera"],
  task_retired: ["Task set aside", "Tarea archivada"],
  form_submitted: ["Form submitted", "Formulario enviado"],
  changes_requested: ["Form returned for changes", "Formulario devuelto para cambios"],
  review_assigned: ["Review assigned", "Revisión asignada"],
  review_unassigned: ["Review unassigned", "Revisión sin asignar"],
  "review_decided approve": ["Reviewer approved", "La revisión aprobó"],
  "review_decided request_changes": ["Reviewer asked for changes", "La revisión pidió cambios"],
  "review_decided send_back": [
    "Reviewer sent it back a level",
    "La revisión volvió al nivel anterior",
  ],
  "review_decided decline": ["Reviewer declined", "La revisión rechazó"],
  meeting_booked: ["Meeting booked", "Reunión reservada"],
  meeting_cancelled: ["Booking cancelled", "Reserva cancelada"],
  meeting_held: ["Attended", "Asistió"],
  meeting_missed: ["Did not attend", "No asistió"],
  lesson_done: ["Lesson finished", "Lección terminada"],
  "check_recorded passed": ["Check passed", "Verificación aprobada"],
  "check_recorded failed": ["Check failed", "Verificación no aprobada"],
  home_updated: ["Home changed", "Hogar actualizado"],
  match_proposed: ["Match proposed", "Emparejamiento propuesto"],
  match_chosen: ["The guest chose the host", "El huésped eligió al anfitrión"],
  match_accepted: ["The host accepted", "El anfitrión aceptó"],
  match_half_confirmed: ["One side confirmed the match", "Una parte confirmó el emparejamiento"],
  match_confirmed: ["Both confirmed the match", "Ambas partes confirmaron"],
  match_agreed: ["Everyone has signed", "Todas las partes firmaron"],
  match_staying: ["Stay started", "Empezó la estancia"],
  match_ended: ["Stay ended", "Terminó la estancia"],
  match_cancelled: ["Match cancelled", "Emparejamiento cancelado"],
  agreement_changed: ["Agreement changed", "Acuerdo cambiado"],
  agreement_signed: ["Agreement signed", "Acuerdo firmado"],
  stay_extended: ["Stay extended", "Estancia prolongada"],
  concern_raised: ["Concern raised", "Inquietud planteada"],
  concern_resolved: ["Concern resolved", "Inquietud resuelta"],
  paused_for_safety: ["Home paused for safety", "Hogar en pausa por seguridad"],
  pause_lifted: ["Safety pause lifted", "Pausa de seguridad levantada"],
  failure_overturned: ["Failed check overturned", "Verificación no aprobada anulada"],
  waiver_accepted: ["Waiver accepted", "Dispensa aceptada"],
  safety_record_edited: ["Safety record edited", "Registro de seguridad editado"],
  reach_changed: ["Ways to reach them changed", "Formas de contacto cambiadas"],
  assistance_allowed: [
    "Allowed staff to type for them",
    "Permitió que el equipo escriba en su lugar",
  ],
  assistance_withdrawn: [
    "Stopped staff typing for them",
    "Retiró el permiso de escribir en su lugar",
  ],
  form_assisted: ["Form filled in with staff", "Formulario completado con el equipo"],
  handed_over: ["Device handed over for signing", "Dispositivo entregado para firmar"],
  signed_in_person: ["Signed in person, on that device", "Firmó en persona, en ese dispositivo"],
  signed_on_paper: ["Signed paper attached", "Papel firmado adjuntado"],
  "answer_recorded choose": [
    "Their choice of host was recorded",
    "Se registró su elección de hogar",
  ],
  "answer_recorded accept": ["Their yes was recorded", "Se registró su sí"],
  "answer_recorded confirm": [
    "Their wish to go on was recorded",
    "Se registró que quiere continuar",
  ],
  "answer_recorded decline": ["Their no was recorded", "Se registró su no"],
  file_opened: ["File opened", "Archivo abierto"],
  ssn_revealed: ["Social security number shown", "Número de seguro social mostrado"],
  data_downloaded: ["Data downloaded", "Datos descargados"],
  export_started: ["Export started", "Exportación iniciada"],
  reporting_login_created: [
    "Login for a reporting tool created",
    "Acceso para una herramienta de informes creado",
  ],
  restricted_reporting_login_created: [
    "Login for a reporting tool created, with restricted answers",
    "Acceso para una herramienta de informes creado, con respuestas restringidas",
  ],
  reporting_login_revoked: [
    "Login for a reporting tool revoked",
    "Acceso para una herramienta de informes revocado",
  ],
};

/** An event in words. A kind that is not listed reads as its own name. */
export function useEventWords() {
  const column = useLanguage() === "en" ? 0 : 1;
  return ({ kind, details }: { kind: string; details: unknown }): string => {
    const { decision, outcome } = details as Record<string, string | undefined>;
    const found = words[`${kind} ${decision ?? outcome}`] ?? words[kind];
    return (
      found?.[column] ?? kind.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase())
    );
  };
}
