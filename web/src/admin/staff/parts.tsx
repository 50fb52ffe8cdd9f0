import type { PersonStatus, Role } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Radios, Tag } from "../../ui/index.ts";

export const useStaffTexts = defineTexts({
  en: {
    name: "Name",
    email: "Email address",
    role: "Role",
    status: "Status",
    language: "Language",
    roles: { COORDINATOR: "Coordinator", ADMIN: "Admin", GUEST: "Guest", HOST: "Host" },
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
    changeRole: "Change role",
    roleChanged: "The role is changed.",
    handOver: "Hand over cases",
    handTo: "Who takes their open cases?",
    handedOver: (count: number) => `Cases handed over: ${count}.`,
    deactivate: "Deactivate",
    deactivateTitle: (name: string) => `Deactivate ${name}?`,
    deactivateHelp:
      "They are signed out and cannot sign in. Hand over their cases first. You can undo this.",
    deactivated: "They can no longer sign in.",
    reactivate: "Reactivate",
    reactivated: "They are no longer deactivated.",
  },
  es: {
    name: "Nombre",
    email: "Correo electrónico",
    role: "Rol",
    status: "Estado",
    language: "Idioma",
    roles: {
      COORDINATOR: "Coordinador(a)",
      ADMIN: "Administrador(a)",
      GUEST: "Huésped",
      HOST: "Anfitrión(a)",
    },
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
    changeRole: "Cambiar el rol",
    roleChanged: "El rol se cambió.",
    handOver: "Traspasar casos",
    handTo: "¿Quién recibe sus casos abiertos?",
    handedOver: (count) => `Casos traspasados: ${count}.`,
    deactivate: "Desactivar",
    deactivateTitle: (name) => `¿Desactivar a ${name}?`,
    deactivateHelp:
      "Se cerrará su sesión y no podrá entrar. Traspasa sus casos antes. Se puede deshacer.",
    deactivated: "Ya no puede iniciar sesión.",
    reactivate: "Reactivar",
    reactivated: "Su cuenta ya no está desactivada.",
  },
});

export function StatusTag({ status }: { status: PersonStatus }) {
  const colour = status === "ACTIVE" ? "green" : status === "PENDING" ? "yellow" : "grey";
  return <Tag colour={colour}>{useStaffTexts().statuses[status]}</Tag>;
}

export function RoleRadios(props: { value: Role; onChange(role: Role): void }) {
  const t = useStaffTexts();
  const options = (["COORDINATOR", "ADMIN"] as const).map((value) => ({
    value,
    label: t.roles[value],
    hint: t.roleHints[value],
  }));
  return <Radios<Role> label={t.role} options={options} {...props} />;
}
