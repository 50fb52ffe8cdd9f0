import { lazy } from "react";
import type { RouteEntry } from "../session/area.ts";
// Every tab of staff's must hear that the device is being handed over.
import "./assist/handOver.ts";

/** The pages of coordinators and admins. */
export const routes: RouteEntry[] = [
  {
    path: "/",
    page: lazy(() => import("./today/Today.tsx")),
    navigation: { en: "Today", es: "Hoy" },
  },
  {
    path: "/alerts",
    page: lazy(() => import("./alerts/Alerts.tsx")),
    navigation: { en: "Alerts", es: "Alertas" },
    badge: lazy(() => import("./alerts/Badge.tsx")),
  },
  { path: "/alerts/:id", page: lazy(() => import("./alerts/AlertPage.tsx")) },
  {
    path: "/people",
    page: lazy(() => import("./caseload/Caseload.tsx")),
    navigation: { en: "People", es: "Personas" },
  },
  { path: "/people/:id", page: lazy(() => import("./person/PersonPage.tsx")) },
  { path: "/people/:id/merge", page: lazy(() => import("./duplicates/ChooseOther.tsx")) },
  { path: "/people/:id/merge/:otherId", page: lazy(() => import("./duplicates/MergePage.tsx")) },
  { path: "/approvals/:id", page: lazy(() => import("./approvals/ApprovalPage.tsx")) },
  { path: "/referrals", page: lazy(() => import("./referrals/Referrals.tsx")) },
  { path: "/referrals/:id", page: lazy(() => import("./referrals/ReferralPage.tsx")) },
  { path: "/invite", page: lazy(() => import("./invitations/Invite.tsx")) },
  { path: "/add-person", page: lazy(() => import("./invitations/AddPerson.tsx")) },
  { path: "/invitations", page: lazy(() => import("./invitations/Invitations.tsx")) },
  { path: "/tasks/:id", page: lazy(() => import("./person/TaskRedirect.tsx")) },
  { path: "/assist/:id/:step?", page: lazy(() => import("./assist/AssistPage.tsx")) },
  { path: "/fill/:id/:step?", page: lazy(() => import("./assist/FillPage.tsx")) },
  { path: "/incidents", page: lazy(() => import("./incidents/Incidents.tsx")) },
  { path: "/incidents/:id", page: lazy(() => import("./incidents/IncidentPage.tsx")) },
  { path: "/requests/:taskId", page: lazy(() => import("./outsiders/Requests.tsx")) },
  { path: "/requests/:taskId/:id", page: lazy(() => import("./outsiders/TakeAnswers.tsx")) },
  { path: "/print", page: lazy(() => import("./print/Forms.tsx")) },
  { path: "/print/form/:id", page: lazy(() => import("./print/BlankForm.tsx")) },
  { path: "/print/agreement/:id", page: lazy(() => import("./print/PrintedAgreement.tsx")) },
  { path: "/responses/:id", page: lazy(() => import("./person/ResponsePage.tsx")) },
  {
    path: "/reviews",
    page: lazy(() => import("./reviews/Queue.tsx")),
    navigation: { en: "Reviews", es: "Revisiones" },
  },
  { path: "/reviews/:id", page: lazy(() => import("./reviews/ReviewPage.tsx")) },
  {
    path: "/slots",
    page: lazy(() => import("./slots/Slots.tsx")),
    navigation: { en: "Meetings", es: "Reuniones" },
  },
  { path: "/slots/new", page: lazy(() => import("./slots/OfferSlots.tsx")) },
  {
    path: "/matches",
    page: lazy(() => import("./matches/Matches.tsx")),
    navigation: { en: "Matches", es: "Emparejamientos" },
  },
  { path: "/matches/new", page: lazy(() => import("./matches/Propose.tsx")) },
  { path: "/matches/:id", page: lazy(() => import("./matches/MatchPage.tsx")) },
  {
    path: "/reports",
    page: lazy(() => import("./reports/Reports.tsx")),
    navigation: { en: "Reports", es: "Informes" },
  },
  { path: "/access-log", page: lazy(() => import("./reports/AccessLog.tsx")) },
  { path: "/guides/:id", page: lazy(() => import("./guides/Guide.tsx")) },
  { path: "/transfer", page: lazy(() => import("./transfer/Transfer.tsx")) },
];
