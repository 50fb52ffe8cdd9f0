import { excerpt } from "../../../staff/shared/values.ts";
import { asList, asNode, type Node } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import { conditionSentence, own, quoted } from "../../logic/sentence.ts";
import { useCatalogue } from "../Catalogue.tsx";
import { readDuration } from "../controls.tsx";
import { findStep } from "../model/outline.ts";
import { useScopes } from "../scopes.ts";
import { useActionWords } from "./words.ts";

export const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;
export const USUAL_CHANNELS = ["app", "mail"];
const GAP = "…";

export const capitalised = (words: string): string =>
  words.charAt(0).toUpperCase() + words.slice(1);

/** Puts the rules of a workflow into the reader's words. */
export function useSentences(workflow: unknown) {
  const w = useActionWords();
  const wording = useWording();
  const scopes = useScopes(workflow);
  const { messageTexts, triggers } = useCatalogue();
  const { text, format } = wording;
  const list = (items: string[]) => new Intl.ListFormat(format.locale).format(items);
  const title = (node: Node) => quoted(text(node.title) || GAP);
  const name = (value: unknown) => (value === undefined ? GAP : quoted(String(value)));

  /** A message's or a note's words, with what will be filled in named in brackets. */
  function plain(words: unknown): string {
    const named = (each: unknown) =>
      String(each ?? "").replace(PLACEHOLDER, (_, key) => `[${own(w.placeholders, key) ?? key}]`);
    const byLanguage = Object.entries(asNode(words)).map(([tag, each]) => [tag, named(each)]);
    return text(byLanguage.length > 0 ? Object.fromEntries(byLanguage) : named(words));
  }

  function step(ref: unknown): string {
    const found = findStep(workflow, ref);
    return found ? title(found.node) : ref === undefined ? GAP : w.deletedStep;
  }

  function duration(value: unknown): string {
    const { count, unit } = readDuration(value);
    return unit && /^\d+$/.test(count)
      ? format.number(Number(count), { style: "unit", unit, unitDisplay: "long" })
      : GAP;
  }

  function when(rule: Node): string {
    const any = own(w.any, own(triggers, rule.on)?.taskKind) ?? w.any.step;
    const which = rule.task === undefined ? any : step(rule.task);
    const turn = own(w.turns, rule.waitingOn ?? "participant") ?? GAP;
    if (rule.on === "inactivity") return w.idle(which, turn, duration(rule.after));
    if (rule.on === "check_expiring") return w.expiring(which, duration(rule.before));
    return own(w.when, rule.on)?.(rule.on === "timer" ? name(rule.timer) : which) ?? GAP;
  }

  function deed(action: Node): string {
    switch (action.action) {
      case "notify": {
        const message = messageTexts?.find(({ topic }) => topic === action.text);
        const channels = asList(action.via ?? USUAL_CHANNELS).map((via) => own(w.by, via) ?? GAP);
        const subject = message ? quoted(plain(message.subject)) : GAP;
        return w.notify(own(w.audiences, action.to) ?? GAP, subject, list(channels));
      }
      case "assign_coordinator":
        return action.replace ? w.reassign : w.assign;
      case "waive_task":
        return w.waive(step(action.task));
      case "set_status":
        return own(w.statuses, action.status) ?? GAP;
      case "add_note":
        return w.note(quoted(excerpt(plain(action.text), 80) || GAP));
      case "start_timer":
        return action.until === undefined
          ? w.startTimer(name(action.timer), duration(action.after))
          : w.startTimerUntil(name(action.timer), duration(action.after), step(action.until));
      case "call_webhook":
        return w.call(name(action.webhook));
      case "raise_alert": {
        const alert = own(w.alerts, action.severity ?? "important") ?? GAP;
        return action.title ? `${alert} ${title(action)}` : alert;
      }
      default:
        return GAP;
    }
  }

  const condition = (rule: Node, part = rule.if) =>
    conditionSentence(part, scopes.ofRule(rule), wording);

  function rule(node: Node): string {
    const deeds = list(asList(node.do).map(asNode).map(deed)) || GAP;
    return node.if === undefined
      ? w.rule(when(node), deeds)
      : w.ruleIf(when(node), condition(node), deeds);
  }

  return { title, plain, step, when, deed, condition, rule, list };
}
