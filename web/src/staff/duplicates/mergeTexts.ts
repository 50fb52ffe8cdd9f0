import type { MergeEffect, MergeObstacle } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";

export const useMergeTexts = defineTexts({
  en: {
    title: "Merge two records",
    search: "Find the other record",
    searchHint: "By name, email address or phone number.",
    nobody: "Nobody else was found.",
    records: "The two records",
    detail: "Detail",
    kept: "Record to keep",
    other: "Record to merge into it",
    added: "Added",
    differs: "Differs",
    swap: "Keep the other record instead",
    values:
      "Where the two differ, the kept record's value is used, and the other stays on the person's page. A blank is filled in, unless it is the email address.",
    stopped: "These records cannot be merged",
    obstacles: {
      SAME_RECORD: "This is the same record twice. Choose another.",
      STAFF_ACCOUNT:
        "Staff accounts cannot be merged. Hand over the caseload of one, and deactivate it.",
      MATCHED_TOGETHER:
        "These two have been matched with each other. If they are one person, cancel the match and deactivate the host.",
      DIFFERENT_ROLES:
        "One is a guest and the other a host. Keep both records, and add a note to each.",
      TWO_LIVE_MATCHES:
        "Each record has a match under way. Cancel one of the matches, or end its stay, first.",
      DECLINED_HOST_IS_MATCHED:
        "One record was declined as a host, and the other has a match under way. Talk to the guest. Then decline that record too, or end its match.",
      KEPT_HAS_NOT_JOINED:
        "The record to keep has yet to join, so the person would be locked out. Keep the other one.",
    } satisfies Record<MergeObstacle, string>,
    moves: "What moves to the kept record",
    tables: {
      "app_public.form_responses": "Forms",
      "app_public.signatures": "Signatures on forms",
      "app_public.files": "Files",
      "app_public.notes": "Notes",
      "app_public.thread_messages": "Messages with staff",
      "app_public.referrals": "Referrals",
      "app_public.check_records": "Checks",
      "app_public.matches": "Matches, with their agreements and stays",
      "app_public.bookings": "Meetings",
      "app_public.alerts": "Alerts",
      "app_public.safety_records": "Safety record entries",
      "app_public.legal_holds": "Legal holds",
      "app_public.tasks": "Tasks",
      "app_public.events": "History entries",
    },
    rest: "Notices, settings and other entries",
    follows: "What follows",
    effects: {
      KEPT_ENROLLMENT_GOES_ON:
        "The person is left with the kept record's steps. The other's can still be read.",
      OTHER_ENROLLMENT_GOES_ON:
        "The person is left with the other record's steps. Any of the kept record's can still be read.",
      STAYS_DECLINED: "The person will be declined. Staff can enroll them again afterwards.",
      STAYS_PAUSED: "Their steps will be paused, as those of one record are.",
      STAYS_DEACTIVATED:
        "The person will be deactivated, as one record is. That cancels their meetings and any match that is not yet a stay. To avoid it, reactivate that record first.",
      FAILED_CHECK: "A failed check still counts against them.",
      SAFETY_PAUSE: "The home stays paused for safety.",
      LEGAL_HOLD: "A legal hold covers the whole merged record.",
      CLOSED_CHANNEL: "Email or calls that either record marks as not safe stay off.",
    } satisfies Record<MergeEffect, string>,
    signIn: "Who will be able to sign in",
    opens: (ways: string) =>
      `Whoever signs in with ${ways} will read the answers, files and matches of both records.`,
    opensNone:
      "The kept record has no address, username or verified phone. A device that is signed in to it, or a link that was handed over for it, will open both records.",
    ends: (ways: string) =>
      `Signing in with ${ways} stops working, as do that record's sessions and links. Tell the person yourself.`,
    endsNone: "Any session or link of the other record ends.",
    impostor:
      "Anyone can sign up under someone else's name. Ask the person, face to face or by a way that you already trust.",
    confirm: "I have checked that both records, and the sign-in that stays, are this person's",
    mustConfirm: "Tick the box to say that you have checked who will be able to sign in.",
    reason: "How do you know that they are one person?",
    final: "A merge cannot be undone. The other admins and both coordinators are told.",
    merge: "Merge the records",
    done: "The records are merged.",
  },
  es: {
    title: "Unir dos fichas",
    search: "Busca la otra ficha",
    searchHint: "Por nombre, correo o teléfono.",
    nobody: "No se encontró a nadie más.",
    records: "Las dos fichas",
    detail: "Dato",
    kept: "Ficha que se conserva",
    other: "Ficha que se le une",
    added: "Creada",
    differs: "Difiere",
    swap: "Conservar la otra ficha",
    values:
      "Si difieren, se usa el dato de la ficha que se conserva, y el otro queda en la página de la persona. Un dato que falte se completa, salvo el correo.",
    stopped: "Estas fichas no se pueden unir",
    obstacles: {
      SAME_RECORD: "Es la misma ficha dos veces. Elige otra.",
      STAFF_ACCOUNT:
        "Las cuentas del equipo no se pueden unir. Traspasa los casos de una y desactívala.",
      MATCHED_TOGETHER:
        "Se emparejaron entre sí. Si son una sola persona, cancela el emparejamiento y desactiva al anfitrión.",
      DIFFERENT_ROLES:
        "Una es de huésped y la otra de anfitrión. Conserva las dos y agrega una nota a cada una.",
      TWO_LIVE_MATCHES:
        "Cada ficha tiene un emparejamiento en curso. Primero cancela uno o termina su estancia.",
      DECLINED_HOST_IS_MATCHED:
        "Una ficha se rechazó como anfitrión y la otra tiene un emparejamiento en curso. Habla con el huésped. Luego rechaza también esa ficha o termina su emparejamiento.",
      KEPT_HAS_NOT_JOINED:
        "La ficha que se conserva aún no aceptó su invitación, así que la persona se quedaría sin acceso. Conserva la otra.",
    },
    moves: "Qué pasa a la ficha que se conserva",
    tables: {
      "app_public.form_responses": "Formularios",
      "app_public.signatures": "Firmas en formularios",
      "app_public.files": "Archivos",
      "app_public.notes": "Notas",
      "app_public.thread_messages": "Mensajes con el equipo",
      "app_public.referrals": "Derivaciones",
      "app_public.check_records": "Verificaciones",
      "app_public.matches": "Emparejamientos, con sus acuerdos y estancias",
      "app_public.bookings": "Reuniones",
      "app_public.alerts": "Alertas",
      "app_public.safety_records": "Entradas del historial de seguridad",
      "app_public.legal_holds": "Retenciones legales",
      "app_public.tasks": "Tareas",
      "app_public.events": "Entradas del historial",
    },
    rest: "Avisos, ajustes y otras entradas",
    follows: "Qué ocurrirá",
    effects: {
      KEPT_ENROLLMENT_GOES_ON:
        "La persona se queda con los pasos de la ficha que se conserva. Los de la otra se pueden seguir leyendo.",
      OTHER_ENROLLMENT_GOES_ON:
        "La persona se queda con los pasos de la otra ficha. Los de la que se conserva se pueden seguir leyendo.",
      STAYS_DECLINED: "La persona quedará rechazada. El equipo puede volver a inscribirla después.",
      STAYS_PAUSED: "Sus pasos quedarán en pausa, como los de una de las fichas.",
      STAYS_DEACTIVATED:
        "La persona quedará desactivada, como una de las fichas. Eso cancela sus reuniones y todo emparejamiento que aún no sea una estancia. Para evitarlo, reactiva antes esa ficha.",
      FAILED_CHECK: "Una verificación no superada sigue contando.",
      SAFETY_PAUSE: "El hogar sigue en pausa por seguridad.",
      LEGAL_HOLD: "Una retención legal cubre toda la ficha unida.",
      CLOSED_CHANNEL:
        "El correo o las llamadas que alguna ficha marque como no seguros siguen sin usarse.",
    },
    signIn: "Quién podrá iniciar sesión",
    opens: (ways: string) =>
      `Quien inicie sesión con ${ways} leerá las respuestas, los archivos y los emparejamientos de las dos fichas.`,
    opensNone:
      "La ficha que se conserva no tiene correo, usuario ni teléfono verificado. Un dispositivo con su sesión abierta, o un enlace entregado para ella, abrirá las dos fichas.",
    ends: (ways: string) =>
      `Ya no se podrá iniciar sesión con ${ways}, y terminan las sesiones y los enlaces de esa ficha. Díselo tú a la persona.`,
    endsNone: "Termina cualquier sesión o enlace de la otra ficha.",
    impostor:
      "Cualquiera puede registrarse con el nombre de otra persona. Pregúntale cara a cara o por una vía en la que ya confíes.",
    confirm: "Comprobé que las dos fichas, y el acceso que se conserva, son de esta persona",
    mustConfirm: "Marca la casilla para indicar que comprobaste quién podrá iniciar sesión.",
    reason: "¿Cómo sabes que son una sola persona?",
    final:
      "La unión no se puede deshacer. Se avisa al resto de la administración y a quienes coordinan las dos fichas.",
    merge: "Unir las fichas",
    done: "Las fichas quedaron unidas.",
  },
});
