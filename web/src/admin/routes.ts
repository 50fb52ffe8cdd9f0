import { lazy } from "react";
import type { RouteEntry } from "../session/area.ts";

/** The pages that admins have besides those of staff. */
export const routes: RouteEntry[] = [
  {
    path: "/admin",
    page: lazy(() => import("./Admin.tsx")),
    navigation: { en: "Admin", es: "Administración" },
  },
  { path: "/admin/start", page: lazy(() => import("./service/Start.tsx")) },
  { path: "/admin/staff", page: lazy(() => import("./staff/Staff.tsx")) },
  { path: "/admin/staff/:id", page: lazy(() => import("./staff/Member.tsx")) },
  { path: "/admin/settings", page: lazy(() => import("./settings/Settings.tsx")) },
  { path: "/admin/programme", page: lazy(() => import("./programme/Programme.tsx")) },
  { path: "/admin/drafts", page: lazy(() => import("./programme/Drafts.tsx")) },
  { path: "/admin/default", page: lazy(() => import("./programme/Additions.tsx")) },
  { path: "/admin/publish", page: lazy(() => import("./programme/Publish.tsx")) },
  { path: "/admin/edit/form/:code", page: lazy(() => import("./form/FormEditor.tsx")) },
  { path: "/admin/edit/workflow/:role", page: lazy(() => import("./workflow/WorkflowEditor.tsx")) },
  { path: "/admin/edit/match-rules", page: lazy(() => import("./rules/RulesEditor.tsx")) },
  { path: "/admin/edit/agreement", page: lazy(() => import("./rules/AgreementEditor.tsx")) },
  { path: "/admin/edit/check-ins", page: lazy(() => import("./rules/CheckInsEditor.tsx")) },
  { path: "/admin/lists", page: lazy(() => import("./lists/Lists.tsx")) },
  { path: "/admin/forms/:id", page: lazy(() => import("./programme/FormVersion.tsx")) },
  { path: "/admin/workflows/:id", page: lazy(() => import("./programme/WorkflowVersion.tsx")) },
  { path: "/admin/match-rules/:id", page: lazy(() => import("./programme/RulesVersion.tsx")) },
  { path: "/admin/texts/:id?", page: lazy(() => import("./messages/Texts.tsx")) },
  { path: "/admin/languages", page: lazy(() => import("./languages/Languages.tsx")) },
  { path: "/admin/downloads/:name", page: lazy(() => import("./downloads/Download.tsx")) },
  { path: "/admin/downloads/:name/settings", page: lazy(() => import("./downloads/Settings.tsx")) },
  { path: "/admin/deliveries", page: lazy(() => import("./messages/Deliveries.tsx")) },
  { path: "/admin/actions", page: lazy(() => import("./actions/ActionLog.tsx")) },
  { path: "/admin/tokens", page: lazy(() => import("./tokens/Tokens.tsx")) },
  { path: "/admin/webhooks", page: lazy(() => import("./messages/Webhooks.tsx")) },
];
