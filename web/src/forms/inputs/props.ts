import { createContext, use, type ReactNode } from "react";
import { usePlace } from "../../help/place.ts";
import type { FieldProps } from "../../ui/index.ts";
import type { FormField } from "../definition.ts";
import type { Draft } from "../draft.ts";

export interface InputProps {
  /** Its title is in plain words, for naming a button. */
  field: FormField;
  path: string;
  /** Its id, label, hint and error. */
  frame: FieldProps;
  value: unknown;
  /** Takes the present answer, since an upload may end long after it began. `typing` waits before saving. */
  update(change: (value: unknown) => unknown, how?: "typing"): void;
}

export type QuestionProps = Omit<InputProps, "frame">;

export interface SectionState {
  draft: Draft;
  errorAt(path: string): ReactNode;
  commentsAt(path: string): string[];
}

export const SectionContext = createContext<SectionState | undefined>(undefined);
export const useSection = (): SectionState => use(SectionContext)!;

/** How dates and decimals are written in the provider's country, which is how the API reads them. */
export function useCountryLocale(): string {
  const region = usePlace()?.country ?? "US";
  return `${new Intl.Locale("und", { region }).maximize().baseName}-u-nu-latn-ca-gregory`;
}
