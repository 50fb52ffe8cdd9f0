import { Details, Tag } from "../../ui/index.ts";
import { asList, asNode } from "../editor/model.ts";
import { own } from "../logic/sentence.ts";
import { capitalised, useSentences } from "../workflow/actions/sentences.ts";
import { useActionWords } from "../workflow/actions/words.ts";
import { ruleName, rulesOf } from "../workflow/model/outline.ts";
import type { DryRunStepFragment as Step } from "./DryRun.generated.ts";
import "./DryRun.scss";
import { useDryRunTexts } from "./DryRun.texts.ts";

const COLOURS = {
  DONE: "green",
  NOT_MATCHED: "grey",
  OUTDATED: "grey",
  FAILED: "red",
  CUT_OFF: "red",
} as const;

/** How the log begins for an action that worked but had nothing to do. */
const NO_EFFECT = /^(Not |Did not|Nobody|They keep|Its earlier|The task )/;

function Run({ run, definition }: { run: Step["rules"][number]; definition: unknown }) {
  const t = useDryRunTexts();
  const say = useSentences(definition);
  const rule = asNode(rulesOf(definition).find((each) => ruleName(each) === run.rule)?.node);
  return (
    <>
      <p className="govuk-!-margin-bottom-1">
        {t.when(say.when(rule))} <Tag colour={COLOURS[run.outcome]}>{t.outcomes[run.outcome]}</Tag>
      </p>
      <ul className="govuk-list govuk-list--bullet">
        {run.comparisons.map(({ comparison, holds }, index) => (
          <li key={index}>
            {holds ? t.holds : t.fails}: {say.condition(rule, comparison)}
          </li>
        ))}
        {run.results.map(({ detail, succeeded }, index) => (
          <li key={index}>
            {capitalised(say.deed(asNode(asList(rule.do)[index])))}{" "}
            {succeeded ? (
              NO_EFFECT.test(detail ?? "") && <Tag colour="grey">{t.noEffect}</Tag>
            ) : (
              <>
                <Tag colour="red">{t.outcomes.FAILED}</Tag> {detail}
              </>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}

/** One line for a message, whatever its channels. */
function Messages({ messages }: Pick<Step, "messages">) {
  const t = useDryRunTexts();
  const w = useActionWords();
  const whom = (name: string) =>
    name.endsWith("admin")
      ? t.admin
      : (own(w.audiences, name.split(" ").at(-1)) ?? w.audiences.participant);
  const keys = messages.map(({ recipient, topic }) => `${recipient} ${topic}`);
  return [...new Set(keys)].map((key) => {
    const same = messages.filter((_, index) => keys[index] === key);
    const { recipient, subject, body } = same.find((each) => each.subject) ?? same[0]!;
    const channels = new Set(same.map(({ channel }) => own(w.by, channel)));
    return (
      <Details key={key} summary={t.message(whom(recipient ?? ""), subject ?? w.by.sms)}>
        <p className="app-text">{body}</p>
        <p className="app-muted">{capitalised([...channels].join(", "))}</p>
      </Details>
    );
  });
}

/** What a dry run of this definition did, in words. */
export function Report({ steps, definition }: { steps: Step[]; definition: unknown }) {
  const t = useDryRunTexts();
  const w = useActionWords();
  const say = useSentences(definition);

  function heading({ step, task }: Step): string {
    const name = say.step(task);
    const decision = own(w.values.decision, step.replace("review: ", ""));
    const trigger = [own(w.triggers, step), task && name].filter(Boolean).join(": ");
    return decision ? t.decided(name, decision) : (own(t.steps, step)?.(name) ?? trigger);
  }

  // A timer is named after its rule, or by the action that started it.
  const waiting = ({ timers }: Step) =>
    rulesOf(definition).filter((rule) =>
      timers.some((timer) => timer.startsWith(`${rule.node.timer ?? ruleName(rule)}, due in`)),
    );

  return (
    <ol className="govuk-list govuk-list--number dry-run app-text">
      {steps.map((step, index) => (
        <li key={index}>
          <p className="govuk-!-margin-bottom-1">
            <strong>{heading(step)}</strong>
          </p>
          {step.rules.map((run, index) => (
            <Run key={index} {...{ run, definition }} />
          ))}
          <Messages messages={step.messages} />
          {step.rules.length + step.messages.length === 0 && (
            <p className="app-muted govuk-!-margin-bottom-1">{t.quiet}</p>
          )}
          {waiting(step).length > 0 && (
            <Details summary={t.waiting(waiting(step).length)}>
              {waiting(step).map((rule) => (
                <p key={ruleName(rule)}>{say.rule(rule.node)}</p>
              ))}
            </Details>
          )}
        </li>
      ))}
    </ol>
  );
}
