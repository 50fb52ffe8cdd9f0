import type { ComponentType } from "react";
import type { Bilingual } from "../i18n/index.ts";

export interface RouteEntry {
  /** Such as `/people/:id`. The page reads its parts with wouter's `useParams`. */
  path: string;
  /** Wrapped in `lazy`, so that it loads on demand. */
  page: ComponentType;
  /** Puts a link to it in the navigation. */
  navigation?: Bilingual;
  /** Drawn inside that link, after its words. It usually draws a `Count`. */
  badge?: ComponentType;
}
