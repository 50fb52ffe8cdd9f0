import { useEffect, useRef, useState, type ReactNode } from "react";
import type { ApiError } from "../api/index.ts";
import {
  Button,
  ButtonGroup,
  ErrorSummary,
  ErrorText,
  focusField,
  RichText,
  RichTitle,
  useCommonTexts,
  usePlainTitle,
} from "../ui/index.ts";
import { fieldId, locate, withQuotes } from "./definition.ts";
import { SectionContext } from "./inputs/props.ts";
import { Questions } from "./inputs/Question.tsx";
import { SaveState } from "./SaveState.tsx";
import { shownSections, useQuestionName, type FormProps, type ShownSection } from "./steps.ts";
import { reword, useFormTexts } from "./texts.ts";

const TYPING_PAUSE_MS = 700;

export function SectionStep({
  shown,
  definition,
  draft,
  place,
  go,
  Frame,
  changeRequests = [],
}: FormProps & { shown: ShownSection }) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const plain = usePlainTitle();
  const nameOf = useQuestionName(definition, draft);
  const { section } = shown;
  const { title, description } = withQuotes(section, section.ref, draft.evaluation.quotedTexts);
  const sections = shownSections(definition, draft);
  const position = sections.findIndex(({ step }) => step === shown.step) + 1;

  function problemsHere(): { path: string; message: ReactNode }[] {
    const refusals = [...draft.refusals].map(([path, error]) => ({
      path,
      message: <ErrorText error={error} />,
    }));
    const problems = reword(draft.evaluation.problems, t).filter(
      ({ path }) => !draft.refusals.has(path),
    );
    return [...refusals, ...problems].filter(
      ({ path }) => locate(definition, path)?.section === section,
    );
  }

  // Nobody is told off while still typing: a problem shows once they try to go on, and until it is mended.
  const [flagged, setFlagged] = useState(() =>
    place.path ? problemsHere().map(({ path }) => path) : [],
  );
  const [attempt, setAttempt] = useState(0);
  const [isPending, setPending] = useState(false);
  const [interruption, setInterruption] = useState<ApiError>();
  const problems = problemsHere().filter(
    ({ path }) => flagged.includes(path) || draft.refusals.has(path),
  );
  const form = useRef<HTMLFormElement>(null);

  // A mended problem is forgotten, so that its return does not pull the focus to the summary in mid-word.
  if (flagged.some((path) => !problems.some((problem) => problem.path === path))) {
    setFlagged(flagged.filter((path) => problems.some((problem) => problem.path === path)));
  }
  if (interruption && !draft.interruption) setInterruption(undefined);

  useEffect(() => {
    // After a grid that proves too wide for a table has been drawn again.
    if (place.path) queueMicrotask(() => focusField(fieldId(place.path!)));
  }, [place.path]);

  async function goOn({ skipping = false } = {}) {
    setPending(true);
    const isSaved = await draft.finish();
    if (!form.current) return setPending(false); // They have left meanwhile.
    const found = skipping ? [] : problemsHere();
    if (isSaved && found.length === 0) {
      const later = shownSections(definition, draft).filter(({ step }) => +step > +shown.step);
      return go({
        step: (place.path ? later.find(({ complete }) => !complete) : later[0])?.step ?? "check",
      });
    }
    setPending(false);
    setInterruption(draft.interruption);
    setFlagged(isSaved ? found.map(({ path }) => path) : []);
    setAttempt(attempt + 1);
  }

  const state = {
    draft,
    errorAt: (path: string) => problems.find((problem) => problem.path === path)?.message,
    commentsAt: (path: string) =>
      changeRequests.filter((request) => request.path === path).map(({ text }) => text),
  };
  const summary = problems
    .filter(({ path }) => flagged.includes(path))
    .map(({ path, message }) => ({
      id: fieldId(path),
      message: (
        <>
          {nameOf(path)} – {message}
        </>
      ),
    }));

  return (
    <Frame
      title={section.title ? plain(section.title) : definition.title}
      heading={title && <RichTitle text={title} />}
      caption={sections.length > 1 ? t.sectionOf(position, sections.length) : undefined}
    >
      {attempt > 0 && <ErrorSummary error={interruption} problems={summary} attempt={attempt} />}
      <RichText text={description} />
      <SaveState draft={draft} />
      <form
        ref={form}
        noValidate
        onBlur={() => draft.save()}
        onSubmit={(event) => {
          event.preventDefault();
          void goOn();
        }}
      >
        <SectionContext value={state}>
          <Questions
            questions={section.fields
              .filter(({ ref }) => draft.evaluation.visibleFields.includes(ref))
              .map((field) => ({
                field,
                path: field.ref,
                value: draft.value(field.ref),
                update: (change, how) =>
                  draft.set(field.ref, change(draft.value(field.ref)), how && TYPING_PAUSE_MS),
              }))}
          />
        </SectionContext>
        <ButtonGroup>
          <Button type="submit" pending={isPending}>
            {draft.isUnkept ? common.continue : t.saveAndContinue}
          </Button>
          {!definition.linear && summary.length > 0 && (
            <Button
              variant="secondary"
              pending={isPending}
              onClick={() => goOn({ skipping: true })}
            >
              {t.skip}
            </Button>
          )}
          <Button variant="link" onClick={() => go({ step: undefined })}>
            {t.allSections}
          </Button>
        </ButtonGroup>
      </form>
    </Frame>
  );
}
