import {
  Button,
  ButtonGroup,
  classes,
  Notification,
  RichText,
  RichTitle,
  Tag,
  useCommonTexts,
} from "../ui/index.ts";
import { locate, withQuotes } from "./definition.ts";
import { SaveState } from "./SaveState.tsx";
import {
  placeOf,
  shownSections,
  useQuestionName,
  type FormProps,
  type ShownSection,
} from "./steps.ts";
import { useFormTexts } from "./texts.ts";

/** The sections and how far each has come, with any changes that staff asked for. */
export function Overview({ definition, draft, go, Frame, changeRequests = [] }: FormProps) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const nameOf = useQuestionName(definition, draft);
  const sections = shownSections(definition, draft);
  const isQueried = ({ section }: ShownSection) =>
    changeRequests.some(({ path }) => path && locate(definition, path)?.section === section);
  // A section of optional questions has no problems even if it was never opened.
  const lastBegun = sections.findLastIndex(({ answered }) => answered > 0);
  const isDone = (shown: ShownSection) => shown.complete && sections.indexOf(shown) <= lastBegun;
  const next = sections.find((shown) => isQueried(shown) || !isDone(shown));

  function status(shown: ShownSection) {
    if (shown.locked) return <span className="app-muted">{t.locked}</span>;
    if (isQueried(shown)) return <Tag colour="orange">{t.changeAsked}</Tag>;
    if (isDone(shown)) return <Tag colour="green">{t.complete}</Tag>;
    return shown.answered > 0 ? <Tag colour="teal">{t.inProgress}</Tag> : <Tag>{t.notStarted}</Tag>;
  }

  return (
    <Frame title={definition.title}>
      {changeRequests.length > 0 && (
        <Notification title={t.changesAsked}>
          {changeRequests.map(({ path, text }, index) => {
            const name = path && nameOf(path);
            return (
              <p key={index} className="app-text">
                {name && (
                  <>
                    <Button variant="link" onClick={() => go(placeOf(definition, path)!)}>
                      {name}
                    </Button>
                    <br />
                  </>
                )}
                {text}
              </p>
            );
          })}
        </Notification>
      )}
      <RichText text={definition.description} />
      {draft.isDirty && <SaveState draft={draft} />}
      <ul className="govuk-task-list" aria-label={t.sections}>
        {sections.map((shown, index) => {
          const section = withQuotes(
            shown.section,
            shown.section.ref,
            draft.evaluation.quotedTexts,
          );
          const title = <RichTitle plain text={section.title ?? t.section(index + 1)} />;
          return (
            <li
              key={shown.step}
              className={classes(
                "govuk-task-list__item",
                !shown.locked && "govuk-task-list__item--with-link",
              )}
            >
              <div className="govuk-task-list__name-and-hint">
                {shown.locked ? (
                  title
                ) : (
                  <Button
                    variant="link"
                    className="govuk-task-list__link"
                    onClick={() => go({ step: shown.step })}
                  >
                    {title}
                  </Button>
                )}
                {shown.total > 0 && (
                  <div className="govuk-task-list__hint">
                    {t.answered(shown.answered, shown.total)}
                  </div>
                )}
              </div>
              <div className="govuk-task-list__status">{status(shown)}</div>
            </li>
          );
        })}
      </ul>
      <ButtonGroup>
        {next && <Button onClick={() => go({ step: next.step })}>{common.continue}</Button>}
        <Button variant={next ? "link" : "primary"} onClick={() => go({ step: "check" })}>
          {t.check}
        </Button>
      </ButtonGroup>
    </Frame>
  );
}
