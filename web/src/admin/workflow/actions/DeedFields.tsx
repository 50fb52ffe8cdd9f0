import type { ReactNode } from "react";
import { Warning } from "../../../staff/shared/StaffPage.tsx";
import { optionsOf } from "../../../staff/shared/values.ts";
import { Button } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { StringAt, SwitchAt, TextAt } from "../../editor/controls.tsx";
import { insertAt, type Node, type Path } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import { own } from "../../logic/sentence.ts";
import { useCatalogue } from "../Catalogue.tsx";
import { DurationAt, PickAt, TicksAt } from "../controls.tsx";
import { freshRef } from "../model/edits.ts";
import { findStep, isMatching, rulesOf, safeguardOf, stepsOf } from "../model/outline.ts";
import type { Step } from "../model/outline.ts";
import { MessageAt, usePlaceholderHint } from "./MessageAt.tsx";
import { capitalised, USUAL_CHANNELS } from "./sentences.ts";
import { useActionTexts } from "./texts.ts";
import { useActionWords } from "./words.ts";

const STARTS: Record<string, Node> = {
  notify: { to: "participant" },
  start_timer: { after: "7 days" },
};

const menuOf = (words: Record<string, string>) =>
  optionsOf(words).map(({ value, label }) => ({ value, label: capitalised(label) }));

/** One thing that a rule does. `on` is the rule's trigger. */
export function DeedFields({ path, deed, on }: { path: Path; deed: Node; on: string }) {
  const t = useActionTexts();
  const w = useActionWords();
  const { text } = useWording();
  const { draft } = useEditing();
  const { webhooks, triggers } = useCatalogue();
  const workflow = useAt([]);
  const placeholders = own(triggers, on)?.placeholders ?? [];
  const noteHint = usePlaceholderHint(placeholders.filter((name) => name !== "name"));
  const at = (key: string) => [...path, key];
  const option = ({ node }: Step) => ({ value: String(node.ref), label: text(node.title) });
  const steps = stepsOf(workflow);
  const skipped = findStep(workflow, deed.task)?.node;
  const reason = <StringAt path={at("reason")} label={t.reason} hint={t.reasonHint} optional />;
  const isAwaited = rulesOf(workflow).some(({ node }) => node.timer === deed.timer);

  function addEnding() {
    const rule = { ref: freshRef("action", workflow), on: "timer", timer: deed.timer };
    const deeds = [{ action: "notify", to: "coordinator" }];
    draft.edit((all) => insertAt(all, ["actions"], [{ ...rule, do: deeds }], Number(path[1]) + 1));
  }

  const fields: Record<keyof typeof w.deeds, ReactNode> = {
    notify: (
      <>
        <PickAt
          path={at("to")}
          label={t.to}
          options={menuOf(w.audiences).filter(
            ({ value }) => value !== "reviewer" || on.startsWith("review_"),
          )}
        />
        <MessageAt path={at("text")} placeholders={placeholders} />
        <TicksAt
          path={at("via")}
          label={t.via}
          hint={t.viaHint}
          usual={USUAL_CHANNELS}
          options={menuOf(w.by)}
        />
      </>
    ),
    assign_coordinator: <SwitchAt path={at("replace")} label={t.replace} hint={t.replaceHint} />,
    waive_task: (
      <>
        <PickAt
          path={at("task")}
          label={t.skipped}
          options={steps
            .filter(({ node }) => !isMatching(node) || node.joint || node === skipped)
            .map(option)}
        />
        {skipped && safeguardOf(workflow, skipped) && <Warning>{t.skipsSafeguard}</Warning>}
        {reason}
      </>
    ),
    set_status: (
      <>
        <PickAt path={at("status")} label={t.status} options={menuOf(w.statuses)} />
        {["declined", "withdrawn"].includes(String(deed.status)) && <Warning>{t.endsIt}</Warning>}
        {reason}
      </>
    ),
    add_note: <TextAt path={at("text")} label={t.note} hint={noteHint} long />,
    raise_alert: (
      <>
        <TextAt path={at("title")} label={t.alertTitle} optional />
        <PickAt
          path={at("severity")}
          label={t.severity}
          usual="important"
          options={optionsOf(t.severities)}
        />
      </>
    ),
    start_timer: (
      <>
        <StringAt path={at("timer")} label={t.timerName} />
        <DurationAt path={at("after")} label={t.timerAfter} />
        <PickAt path={at("until")} label={t.until} none={t.never} options={steps.map(option)} />
        {deed.timer !== undefined && (
          <Button variant="secondary" pending={isAwaited} onClick={addEnding}>
            {isAwaited ? t.hasEnding : t.addEnding}
          </Button>
        )}
      </>
    ),
    call_webhook: (
      <PickAt
        path={at("webhook")}
        label={t.webhook}
        hint={t.webhookHint}
        options={(webhooks?.nodes ?? []).map(({ name }) => ({ value: name, label: name }))}
      />
    ),
  };

  return (
    <>
      <PickAt
        path={at("action")}
        label={t.then}
        options={optionsOf(w.deeds)}
        onPick={(action) => draft.set(path, { action, ...STARTS[action!] })}
      />
      <div key={String(deed.action)}>{own(fields, deed.action)}</div>
    </>
  );
}
