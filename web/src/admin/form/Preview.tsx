import { memo, Suspense, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { fieldId, withQuotes } from "../../forms/definition.ts";
import { FormRenderer } from "../../forms/FormRenderer.tsx";
import { shownSections, type FrameProps, type Place } from "../../forms/steps.ts";
import { useFormTexts } from "../../forms/texts.ts";
import { useLanguage } from "../../i18n/index.ts";
import { InLanguage } from "../../i18n/InLanguage.tsx";
import { Checkbox, ErrorText, Loading, Notification, Select } from "../../ui/index.ts";
import { RichText, RichTexts } from "../../ui/index.ts";
import { useAt } from "../editor/context.ts";
import { useAllLanguages } from "./context.tsx";
import { sectionOf, type Entry } from "./entries.ts";
import { LiveTrial, type Shown } from "./LiveTrial.ts";
import { useTexts } from "./texts.ts";
import { forTrial } from "./trial.ts";

const PAUSE_MS = 400;

function Frame({ title, heading, caption, children }: FrameProps) {
  return (
    <>
      {caption && <span className="govuk-caption-m">{caption}</span>}
      <h3 className="govuk-heading-m" tabIndex={-1}>
        {heading ?? title}
      </h3>
      {children}
    </>
  );
}

type Form = NonNullable<Shown["form"]>;

function Passed({ definition, draft }: Form) {
  return (
    <Notification success>
      <p>{useFormTexts().previewPassed}</p>
      <RichTexts markdown={definition.markdown}>
        <RichText text={withQuotes(definition, "", draft.evaluation.quotedTexts).submitMessage} />
      </RichTexts>
    </Notification>
  );
}

/** Shows the section being edited, until the reader goes elsewhere in it. It then returns with the next choice. */
const Paper = memo(function Paper(props: { form: Form; section?: string; field?: string }) {
  const t = useTexts();
  const { form, section, field } = props;
  const { definition, draft, language } = form;
  useSyncExternalStore(draft.subscribe, () => draft.version);
  const box = useRef<HTMLDivElement>(null);
  const [walk, setWalk] = useState<{ from?: string; place: Place; hasPassed?: boolean }>();
  const from = field ?? section;
  if (walk && walk.from !== from) setWalk(undefined);
  const step = shownSections(definition, draft).find((each) => each.section.ref === section)?.step;
  const own = definition.sections.find(({ ref }) => ref === section);
  const isThere = own?.fields.some(({ ref }) => !field || ref === field);
  const isShown = field ? draft.evaluation.visibleFields.includes(field) : !!step;
  const place = walk?.place ?? { step };

  // Only the preview's own box scrolls, and the focus stays where it is.
  useEffect(() => {
    const scroller = box.current?.closest(".form-preview");
    const target = field && document.getElementById(fieldId(field));
    if (!scroller) return;
    const offset =
      target && target.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
    scroller.scrollTo(0, offset ? scroller.scrollTop + offset - scroller.clientHeight / 2 : 0);
  }, [field, section, isShown]);

  function go(place: Place) {
    setWalk({ from, place });
    if (!place.path) requestAnimationFrame(() => box.current?.querySelector("h3")?.focus());
  }

  const submit = () => setWalk({ from, place, hasPassed: draft.evaluation.problems.length === 0 });
  return (
    <>
      <p className="form-preview__note">{!walk && isThere && !isShown && t.hiddenNow}</p>
      <div ref={box} className="form-preview__paper">
        <InLanguage tag={language}>
          {walk?.hasPassed && <Passed {...form} />}
          <FormRenderer
            {...{ definition, draft, place, go, Frame }}
            headingLevel={3}
            submission={{ run: submit }}
          />
        </InLanguage>
      </div>
    </>
  );
});

/** The draft in the real renderer. */
export function Preview({ entry }: { entry?: Entry }) {
  const t = useTexts();
  const definition = useAt([]);
  const languages = useAllLanguages();
  const [language, setLanguage] = useState(useLanguage());
  const [showsAll, setShowsAll] = useState(false);
  const [trial] = useState(() => new LiveTrial());
  const { form, isPartial, error } = useSyncExternalStore(trial.subscribe, () => trial.shown);

  useEffect(() => {
    const show = () => trial.show(forTrial(definition, showsAll), language);
    const timer = setTimeout(show, trial.shown.form ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [trial, definition, language, showsAll]);

  const question = entry?.level === "cell" ? entry.parent : entry;
  return (
    <section className="form-preview" aria-labelledby="form-preview">
      <div className="form-preview__tools">
        <h2 id="form-preview" className="govuk-heading-s">
          {t.preview}
        </h2>
        <Select label={t.language} options={languages} value={language} onChange={setLanguage} />
      </div>
      <Checkbox small label={t.showAll} checked={showsAll} onChange={setShowsAll} />
      <p className="form-preview__note">
        {error ? (
          <>
            {t.previewStale} {error.code !== "INVALID_DEFINITION" && <ErrorText error={error} />}
          </>
        ) : isPartial ? (
          t.previewPartial
        ) : (
          t.previewHint
        )}
      </p>
      <Suspense fallback={<Loading />}>
        {form ? (
          <Paper
            form={form}
            section={entry && sectionOf(entry).id}
            field={question?.parent && question.id}
          />
        ) : (
          !error && <Loading />
        )}
      </Suspense>
    </section>
  );
}
