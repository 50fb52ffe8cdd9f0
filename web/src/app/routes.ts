import type { Role } from "../api/index.ts";
import { routes as participantRoutes } from "../participant/routes.ts";
import type { RouteEntry } from "./area.ts";

/** These need no sign-in. */
export const publicRoutes: RouteEntry[] = [];

const accountRoutes: RouteEntry[] = [];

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
