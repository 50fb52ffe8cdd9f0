import { useState } from "react";
import { Button, ButtonGroup, ErrorSummary, Hidden } from "../ui/index.ts";
import { AnswersView } from "./AnswersView.tsx";
import { SaveState } from "./SaveState.tsx";
import { placeOf, useQuestionName, type FormProps } from "./steps.ts";
import { reword, useFormTexts } from "./texts.ts";

export function CheckStep({ definition, draft, go, Frame, headingLevel, submission }: FormProps) {
  const t = useFormTexts();
  const [attempt, setAttempt] = useState(0);
  const { answers, visibleFields, hiddenPaths, readOnlyFields, quotedTexts } = draft.evaluation;
  const nameOf = useQuestionName(definition, draft);
  const problems = [
    ...[...draft.refusals.keys()].map((path) => ({ path, message: t.refused })),
    ...reword(draft.evaluation.problems, t),
  ];
  const goTo = (path: string) => () => go(placeOf(definition, path)!);

  const summary = problems.map(({ path, message }) => {
    const title = nameOf(path);
    return title ? { message: `${title} – ${message}`, onClick: goTo(path) } : { message };
  });

  async function submit() {
    // Nothing is submitted that the person has not had the chance to see here.
    const wasDirty = draft.isDirty;
    await draft.finish();
    if (!wasDirty) await submission.run();
    setAttempt(attempt + 1);
  }

  return (
    <Frame title={t.check} caption={definition.title}>
      <ErrorSummary error={submission.error} problems={summary} attempt={attempt} />
      {draft.isDirty && <SaveState draft={draft} />}
      <AnswersView
        {...{ definition, answers, visibleFields, hiddenPaths, quotedTexts, headingLevel }}
        files={draft.files}
        extra={(_field, path) =>
          problems
            .filter((problem) => problem.path === path)
            .map(({ message }, index) => (
              <p key={index} className="govuk-error-message app-after">
                {message}
              </p>
            ))
        }
        action={({ title }, path) =>
          !readOnlyFields.includes(path) && (
            <Button variant="link" onClick={goTo(path)}>
              {t.change}
              <Hidden>{title}</Hidden>
            </Button>
          )
        }
      />
      {!submission.label && !draft.isUnkept && <p>{t.checkHelp}</p>}
      <ButtonGroup>
        <Button pending={submission.pending} onClick={submit}>
          {submission.label ?? t.submit}
        </Button>
        <Button variant="link" onClick={() => go({ step: undefined })}>
          {t.allSections}
        </Button>
      </ButtonGroup>
    </Frame>
  );
}
