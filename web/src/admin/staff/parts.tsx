import type { PersonStatus } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { useStaffTexts } from "../../staff/shared/texts.ts";
import { Radios, Tag } from "../../ui/index.ts";

export const useTexts = defineTexts({
  en: {
    roleHints: {
      COORDINATOR: "Works with guests and hosts.",
      ADMIN: "Also manages staff, forms and settings, and reads restricted answers.",
    },
    statuses: {
      ACTIVE: "Active",
      PENDING: "Invited",
      UNCONFIRMED: "Not confirmed",
      DEACTIVATED: "Deactivated",
      ERASED: "Erased",
    },
    invite: "Invite a colleague",
    invited: (email: string) => `We are sending an invitation to ${email}.`,
    resend: "Send the invitation again",
    caseload: "People assigned",
    changeRole: { label: "Change role", done: "The role is changed." },
    handOver: "Hand over cases",
    handTo: "Who takes their open cases?",
    handedOver: (count: number) => `Cases handed over: ${count}.`,
    resetTwoStep: {
      label: "Reset two-step sign-in",
      help: "First make sure that it is really they who ask. Their password alone will then let them in.",
      done: "Their two-step sign-in was reset, and they were signed out.",
    },
    deactivate: {
      label: "Deactivate",
      help: "They are signed out and cannot sign in. Hand over their cases first. You can undo this.",
      done: "They can no longer sign in.",
    },
    reactivate: { label: "Reactivate", done: "They are no longer deactivated." },
  },
  es: {
    roleHints: {
      COORDINATOR: "Trabaja con huéspedes y anfitriones.",
      ADMIN:
        "También gestiona el equipo, los formularios y los ajustes, y lee respuestas restringidas.",
    },
    statuses: {
      ACTIVE: "Activo",
      PENDING: "Invitado",
      UNCONFIRMED: "Sin confirmar",
      DEACTIVATED: "Desactivado",
      ERASED: "Borrado",
    },
    invite: "Invitar a un colega",
    invited: (email) => `Estamos enviando una invitación a ${email}.`,
    resend: "Reenviar la invitación",
    caseload: "Personas asignadas",
    changeRole: { label: "Cambiar el rol", done: "El rol se cambió." },
    handOver: "Traspasar casos",
    handTo: "¿Quién recibe sus casos abiertos?",
    handedOver: (count) => `Casos traspasados: ${count}.`,
    resetTwoStep: {
      label: "Restablecer el acceso en dos pasos",
      help: "Comprueba primero que lo pide esa persona. Después podrá entrar solo con su contraseña.",
      done: "Se restableció su acceso en dos pasos y se cerraron sus sesiones.",
    },
    deactivate: {
      label: "Desactivar",
      help: "Se cerrará su sesión y no podrá entrar. Traspasa sus casos antes. Se puede deshacer.",
      done: "Ya no puede iniciar sesión.",
    },
    reactivate: { label: "Reactivar", done: "Su cuenta ya no está desactivada." },
  },
});

export function StatusTag({ status }: { status: PersonStatus }) {
  const colour = status === "ACTIVE" ? "green" : status === "PENDING" ? "yellow" : "grey";
  return <Tag colour={colour}>{useTexts().statuses[status]}</Tag>;
}

export function RoleRadios(props: { value: string; onChange(role: string): void }) {
  const t = useTexts();
  const s = useStaffTexts();
  const options = (["COORDINATOR", "ADMIN"] as const).map((value) => ({
    value,
    label: s.roles[value],
    hint: t.roleHints[value],
  }));
  return <Radios<string> label={s.role} options={options} {...props} />;
}
