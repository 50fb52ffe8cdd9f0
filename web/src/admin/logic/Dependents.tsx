import { useEffect, useEffectEvent, useRef, useState } from "react";
import { Link } from "wouter";
import { ConfirmDialog, Details } from "../../ui/index.ts";
import { useDraftState, useEditing } from "../editor/context.ts";
import type { Part } from "../editor/draft.ts";
import { asNode } from "../editor/model.ts";
import { addressOf } from "./addresses.ts";
import { choicesOf, formIn, nodesOf, type Source } from "./scope.ts";
import { quoted } from "./sentence.ts";
import { useLogicTexts } from "./texts.ts";
import { dependentsOf, type Dependent, type Target } from "./uses/dependents.ts";
import { useWording } from "./useSentence.ts";

/** Gives the programme with what is on screen in place of the part that is being edited. */
function usePartsNow(): () => Part[] {
  const { draft, parts } = useEditing();
  return () => {
    const { part, definition } = draft.state;
    const others = parts.filter(({ kind, key }) => kind !== part.kind || key !== part.key);
    return [{ ...part, definition, hasDraft: true }, ...others];
  };
}

export function useDependents(): (target: Target) => Dependent[] {
  const partsNow = usePartsNow();
  return (target) => dependentsOf(target, partsNow());
}

interface ListProps {
  /** The code of the form that the reader is looking at. */
  form?: string;
  dependents: Dependent[];
  onLeave?(): void;
}

export function DependentList({ form, dependents, onLeave }: ListProps) {
  const t = useLogicTexts();
  const { text } = useWording();
  function heading({ kind, key, definition }: Source): string {
    if (kind === "WORKFLOW") return key === "host" ? t.inHostWorkflow : t.inGuestWorkflow;
    if (kind !== "FORM") return t.inMatchRules;
    return key === form
      ? t.thisForm
      : t.inForm(quoted(text(asNode(definition).title) || t.untitled));
  }
  return [...new Set(dependents.map(({ part }) => heading(part)))].map((name) => (
    <div key={name} className="app-text">
      <p className="govuk-heading-s govuk-!-margin-bottom-1">{name}</p>
      <ul className="govuk-list govuk-list--bullet">
        {dependents
          .filter(({ part }) => heading(part) === name)
          .map((each, index) => (
            <li key={index}>
              {text(each.name) && `${quoted(text(each.name))}: `}
              <Link href={addressOf(each)} onClick={onLeave}>
                {t.roles[each.role]}
              </Link>
              {each.isOnlyPublished && `. ${t.onlyPublished}`}
            </li>
          ))}
      </ul>
    </div>
  ));
}

/** What depends on a question, folded away. It follows the saved draft, so typing does not wait for it. */
export function DependentsOf(target: Target) {
  const t = useLogicTexts();
  useDraftState(({ part }) => part.revision);
  const dependents = useDependents()(target);
  return (
    dependents.length > 0 && (
      <Details summary={t.usedIn(dependents.length)}>
        <DependentList form={target.form} dependents={dependents} />
      </Details>
    )
  );
}

interface ConfirmProps extends Target {
  change?: "delete" | "change";
  onConfirm(): void;
  onCancel(): void;
}

/** Draw it while a change waits. If nothing depends on the target, it confirms at once and shows nothing. */
export function ConfirmChange({ change = "delete", onConfirm, onCancel, ...target }: ConfirmProps) {
  const t = useLogicTexts();
  const { text } = useWording();
  const parts = usePartsNow()();
  const [dependents] = useState(() => dependentsOf(target, parts));
  const isConfirmed = useRef(false);
  const confirmIfFree = useEffectEvent(() => {
    if (dependents.length > 0 || isConfirmed.current) return;
    isConfirmed.current = true;
    onConfirm();
  });
  useEffect(() => confirmIfFree(), []);
  if (dependents.length === 0) return null;

  const form = formIn(parts, target.form);
  const field = nodesOf(form).find(({ node }) => node.ref === target.field)?.node ?? {
    list: target.list,
  };
  const choice = choicesOf(field, form, parts).find(({ value }) => value === target.choice);
  const name = text(choice ? choice.label : field.title);
  return (
    <ConfirmDialog
      warning
      title={t[`${change}Title`](name ? quoted(name) : t.thisOne)}
      confirm={t[`${change}Anyway`]}
      {...{ onConfirm, onCancel }}
    >
      <p>{t[`${change}Help`]}</p>
      <DependentList form={target.form} dependents={dependents} onLeave={onCancel} />
    </ConfirmDialog>
  );
}
