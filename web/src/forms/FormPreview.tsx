import { useRef, useState } from "react";
import { request, useQuery } from "../api/index.ts";
import { Loaded, Notification, RichText, RichTexts } from "../ui/index.ts";
import { withQuotes, type Answers, type Evaluation, type FormDefinition } from "./definition.ts";
import { Draft, type Backend } from "./draft.ts";
import { AnsweredFormPreviewDocument, BlankFormPreviewDocument } from "./FormPreview.generated.ts";
import { FormRenderer } from "./FormRenderer.tsx";
import type { FrameProps, Place } from "./steps.ts";
import { useFormTexts } from "./texts.ts";

/** A file is named, but never sent. */
export function pretendUpload(): Backend["upload"] {
  let files = 0;
  return async ({ name, size }) => ({
    id: `00000000-0000-4000-8000-${String(++files).padStart(12, "0")}`,
    name,
    size,
  });
}

/** Keeps the answers in memory and has `previewForm` judge them. */
export function previewBackend(definition: unknown, answers: Answers = {}): Backend {
  return {
    async save(changes) {
      const merged = { ...answers, ...changes };
      const { previewForm } = await request(AnsweredFormPreviewDocument, {
        definition,
        answers: merged,
      });
      answers = merged;
      return previewForm!;
    },
    upload: pretendUpload(),
  };
}

function Frame({ title, heading, caption, children }: FrameProps) {
  return (
    <>
      {caption && <span className="govuk-caption-m">{caption}</span>}
      <h2 className="govuk-heading-m" tabIndex={-1}>
        {heading ?? title}
      </h2>
      {children}
    </>
  );
}

function Trial({
  source,
  definition,
  blank,
}: {
  source: unknown;
  definition: FormDefinition;
  blank: Evaluation;
}) {
  const t = useFormTexts();
  const [draft] = useState(() => new Draft(previewBackend(source), blank));
  const [place, setPlace] = useState<Place>({ step: undefined });
  const [hasPassed, setPassed] = useState(false);
  const box = useRef<HTMLDivElement>(null);

  function go(next: Place) {
    setPlace(next);
    setPassed(false);
    if (!next.path)
      requestAnimationFrame(() => box.current?.querySelector<HTMLElement>("h2[tabindex]")?.focus());
  }

  return (
    <div ref={box}>
      {hasPassed && (
        <Notification success>
          <p>{t.previewPassed}</p>
          <RichTexts markdown={definition.markdown}>
            <RichText
              text={withQuotes(definition, "", draft.evaluation.quotedTexts).submitMessage}
            />
          </RichTexts>
        </Notification>
      )}
      <FormRenderer
        {...{ definition, draft, place, go, Frame }}
        headingLevel={3}
        submission={{ run: () => setPassed(draft.evaluation.problems.length === 0) }}
      />
    </div>
  );
}

function Preview({ definition }: { definition: unknown }) {
  const query = useQuery(BlankFormPreviewDocument, { definition });
  return (
    <Loaded query={query} pick={(data) => data.previewForm}>
      {(blank, { localizeForm }) => (
        <Trial source={definition} definition={localizeForm as FormDefinition} blank={blank} />
      )}
    </Loaded>
  );
}

/** Lets staff try a definition, as it would be published, in the real renderer. Its headings start at level 2. */
export function FormPreview({ definition }: { definition: unknown }) {
  return <Preview key={JSON.stringify(definition)} definition={definition} />;
}
