import { useLayoutEffect, useRef, useState } from "react";
import { Link } from "wouter";
import { Button } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { insertAt } from "../../editor/model.ts";
import type { Placed } from "../../logic/scope.ts";
import { ruleAddress } from "../addresses.ts";
import { DurationAt } from "../controls.tsx";
import { remindedBy, reminderFor, removeRule } from "../model/edits.ts";
import { ruleName, rulesOf, type Step } from "../model/outline.ts";
import { useSentences } from "./sentences.ts";
import { useActionTexts } from "./texts.ts";

/** A step's own reminders and actions, and the reminders that it shares with every step. */
export function Reminders({ step }: { step: Step }) {
  const t = useActionTexts();
  const { draft } = useEditing();
  const workflow = useAt([]);
  const say = useSentences(workflow);
  const rules = rulesOf(workflow);
  const own = rules.filter(({ node }) => node.task === step.node.ref);
  const reminder = reminderFor(workflow, step.node);
  const whom = reminder && remindedBy(reminder);
  const shared = rules.filter(({ node }) => whom && !node.task && remindedBy(node) === whom);
  const box = useRef<HTMLDivElement>(null);
  const [focus, setFocus] = useState<{ on: string }>();
  useLayoutEffect(() => {
    if (!focus) return;
    const target = [...box.current!.querySelectorAll<HTMLElement>(focus.on)].at(-1);
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }, [focus]);

  function add() {
    draft.edit((all) => insertAt(all, ["actions"], [reminder]));
    setFocus({ on: "input" });
  }

  function remove(rule: Placed) {
    draft.edit((all) => removeRule(all, rule));
    setFocus({ on: "button" });
  }

  const sentence = (rule: Placed) => (
    <p key={ruleName(rule)} className="app-text">
      {say.rule(rule.node)} <Link href={ruleAddress(rule)}>{t.changeAction}</Link>
    </p>
  );
  return (
    <div ref={box}>
      {shared.map(sentence)}
      {own.map((rule) => {
        const reminded = remindedBy(rule.node);
        return reminded ? (
          <div key={ruleName(rule)} className="workflow-inset">
            <DurationAt path={[...rule.path, "after"]} label={t.remindAfter[reminded]} />
            <div className="editor-list__actions">
              <Link href={ruleAddress(rule)}>{t.changeMessage}</Link>
              <Button variant="link" onClick={() => remove(rule)}>
                {t.removeReminder}
              </Button>
            </div>
          </div>
        ) : (
          sentence(rule)
        );
      })}
      {reminder ? (
        <Button variant="secondary" onClick={add}>
          {t.addReminder}
        </Button>
      ) : (
        <p className="govuk-hint">{t.outsidersReminded}</p>
      )}
    </div>
  );
}
