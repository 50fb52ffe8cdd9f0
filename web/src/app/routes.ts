import { lazy } from "react";
import type { Role } from "../api/index.ts";
import { routes as participantRoutes } from "../participant/routes.ts";
import type { RouteEntry } from "../session/area.ts";

/** These need no sign-in. */
export const publicRoutes: RouteEntry[] = [
  { path: "/accept-invitation", page: lazy(() => import("../account/AcceptInvitation.tsx")) },
  { path: "/reset-password", page: lazy(() => import("../account/ResetPassword.tsx")) },
  { path: "/set-up", page: lazy(() => import("../account/SetUp.tsx")) },
  { path: "/sign", page: lazy(() => import("../participant/signing/Sign.tsx")) },
  { path: "/respond", page: lazy(() => import("../public/Respond.tsx")) },
  { path: "/welcome/:provider", page: lazy(() => import("../public/Welcome.tsx")) },
  { path: "/welcome/:provider/apply", page: lazy(() => import("../public/Apply.tsx")) },
  { path: "/welcome/:provider/refer", page: lazy(() => import("../public/Refer.tsx")) },
  { path: "/welcome/:provider/contact", page: lazy(() => import("../public/Refer.tsx")) },
  { path: "/sign-up/:provider", page: lazy(() => import("../account/SignUp.tsx")) },
];

const accountRoutes: RouteEntry[] = [
  {
    path: "/notifications",
    page: lazy(() => import("../account/Notifications.tsx")),
    navigation: { en: "Messages", es: "Mensajes" },
  },
  {
    path: "/account",
    page: lazy(() => import("../account/profile/Profile.tsx")),
    navigation: { en: "Account", es: "Cuenta" },
  },
  { path: "/account/email", page: lazy(() => import("../account/profile/ChangeEmail.tsx")) },
  { path: "/account/password", page: lazy(() => import("../account/profile/ChangePassword.tsx")) },
  {
    path: "/account/two-step",
    page: lazy(() => import("../account/second-factor/SecondFactor.tsx")),
  },
];

const staffRoutes = async () => (await import("../staff/routes.ts")).routes;
const adminRoutes = async () => (await import("../admin/routes.ts")).routes;

/** A role's pages, in the order of its navigation. This only tidies: the API decides what anyone may do. */
export async function loadRoutes(role: Role): Promise<RouteEntry[]> {
  const areas = {
    GUEST: () => [participantRoutes],
    HOST: () => [participantRoutes],
    COORDINATOR: () => [staffRoutes()],
    ADMIN: () => [staffRoutes(), adminRoutes()],
  }[role]();
  return [...(await Promise.all(areas)).flat(), ...accountRoutes];
}
