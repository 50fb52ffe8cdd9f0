import type { ComponentType, ReactNode } from "react";
import type { ApiError } from "../api/index.ts";
import { usePlainTitle } from "../ui/index.ts";
import { locate, withQuotes, type FormDefinition, type FormSection } from "./definition.ts";
import type { Draft } from "./draft.ts";

/** `check`, a section's number in the definition from 1, or undefined for the list of sections. */
export type Step = string | undefined;

export interface Place {
  step: Step;
  /** The question to go to. Someone who came for one goes back to checking afterwards. */
  path?: string;
}

export interface FrameProps {
  /** Plain words that quote no answer, since a browser keeps them in its history. */
  title: string;
  /** Drawn in place of the title. */
  heading?: ReactNode;
  caption?: string;
  children: ReactNode;
}

export interface FormProps {
  definition: FormDefinition;
  draft: Draft;
  place: Place;
  go(place: Place): void;
  /** Draws a step's heading: a page of its own, or part of one. */
  Frame: ComponentType<FrameProps>;
  /** The level of the headings below the frame's. */
  headingLevel: 2 | 3;
  changeRequests?: { path?: string | null; text: string }[];
  /** `label` is for a button that leads on to a further step, and does not submit. */
  submission: { run(): unknown; pending?: boolean; error?: ApiError; label?: string };
}

export interface ShownSection {
  section: FormSection;
  step: string;
  complete: boolean;
  answered: number;
  total: number;
  locked: boolean;
}

export function shownSections(definition: FormDefinition, { evaluation }: Draft): ShownSection[] {
  return definition.sections.flatMap((section, index) => {
    const progress = evaluation.progress.find(({ ref }) => ref === section.ref);
    if (
      !progress?.visible ||
      !section.fields.some(({ ref }) => evaluation.visibleFields.includes(ref))
    )
      return [];
    const locked = evaluation.lockedSections.includes(section.ref);
    return { ...progress, section, step: String(index + 1), locked };
  });
}

/** Names the question at a path in plain words, as it is now asked. */
export function useQuestionName(
  definition: FormDefinition,
  draft: Draft,
): (path: string) => string | undefined {
  const plain = usePlainTitle();
  return (path) => {
    const field = locate(definition, path)?.field;
    return (
      field &&
      plain(withQuotes(field, path, draft.evaluation.quotedTexts).title).replace(/[.:]$/, "")
    );
  };
}

export function placeOf(definition: FormDefinition, path: string): Place | undefined {
  const section = locate(definition, path)?.section;
  return section && { step: String(definition.sections.indexOf(section) + 1), path };
}
