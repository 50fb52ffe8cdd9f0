import { createContext, use, useSyncExternalStore } from "react";
import type { Draft, DraftState, Part } from "./draft.ts";
import { getAt, isWithin, type Path } from "./model.ts";

export interface Editing {
  draft: Draft;
  /** The whole programme as it was when the page opened, drafts included. */
  parts: Part[];
  /** The provider's language. */
  ownLanguage: string;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export const useEditing = (): Editing => use(EditingContext)!;

/** Draws again only when what `pick` gives changes, so it must not make a new object. */
export function useDraftState<Picked>(pick: (state: DraftState) => Picked): Picked {
  const { draft } = useEditing();
  return useSyncExternalStore(draft.subscribe, () => pick(draft.state));
}

export const useAt = (path: Path): unknown =>
  useDraftState(({ definition }) => getAt(definition, path));

/** The messages of the faults at or under a path, as one text. */
export const useFaultsAt = (path: Path): string | undefined =>
  useDraftState(
    ({ faults = [] }) =>
      faults
        .filter((fault) => isWithin(fault.path ?? "", path))
        .map(({ message }) => message)
        .join(" ") || undefined,
  );
