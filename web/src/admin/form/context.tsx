// What the parts of the form editor share.
import { createContext, use, useMemo, useState, type ComponentProps, type ReactNode } from "react";
import { inLanguage, useLanguage, useLanguages } from "../../i18n/index.ts";
import { useAt, useDraftState, useEditing } from "../editor/context.ts";
import { getAt, isWithin, type Path } from "../editor/model.ts";
import { ConditionAt, ConfirmChange, scopeOfForm, type Target } from "../logic/index.ts";
import { QUOTE } from "./copies.ts";
import { indexOf, type Entry } from "./entries.ts";
import { useTexts } from "./texts.ts";
import type { Vocabulary } from "./vocabulary.ts";

export const FormContext = createContext<
  { code: string; vocabulary: Vocabulary; publishedRefs: readonly unknown[] } | undefined
>(undefined);

export const useForm = () => use(FormContext)!;

export const addressOf = (id: string): string =>
  `${location.pathname}?${new URLSearchParams({ at: id })}`;

/** The provider's languages, its own first. */
export function useAllLanguages(): { value: string; label: string }[] {
  const names = useLanguages();
  const codes = new Set([useEditing().ownLanguage, ...Object.keys(names)]);
  return [...codes].map((value) => ({ value, label: names[value] ?? value }));
}

/** Names a text or an entry in the reader's language. */
export function useNames() {
  const t = useTexts();
  const language = useLanguage();
  return useMemo(() => {
    const text = (value: unknown) =>
      String(inLanguage(value, language) ?? "")
        .replace(QUOTE, "…")
        .replaceAll("**", "");
    const entry = (entry: Entry) =>
      text(entry.node.title) ||
      (entry.level === "section" ? t.sectionNumber(indexOf(entry) + 1) : t.untitled);
    return { text, entry };
  }, [t, language]);
}

interface MoreProps {
  summary: string;
  /** The places that it draws. It opens for a fault at one. */
  paths: Path[];
  /** Whether it starts open if one of them is set. */
  showsWhatIsSet?: boolean;
  children: ReactNode;
}

/** A `Details` whose content is drawn only once it has been opened. */
export function More({ summary, paths, showsWhatIsSet, children }: MoreProps) {
  const { draft } = useEditing();
  const hasFault = useDraftState(({ faults = [] }) =>
    faults.some((fault) => paths.some((path) => isWithin(fault.path ?? "", path))),
  );
  const isSet = () => paths.some((path) => getAt(draft.state.definition, path) !== undefined);
  const [wasOpened, setOpened] = useState(() => !!showsWhatIsSet && isSet());
  if (hasFault && !wasOpened) setOpened(true);
  return (
    <details
      className="govuk-details form-more"
      open={wasOpened}
      onToggle={({ currentTarget }) => currentTarget.open && setOpened(true)}
    >
      <summary className="govuk-details__summary">
        <span className="govuk-details__summary-text">{summary}</span>
      </summary>
      <div className="govuk-details__text">{wasOpened && children}</div>
    </details>
  );
}

/** What a condition of the form can read, in the rows of a repeat if one is given. */
export function useScope(repeat?: Entry) {
  const { parts } = useEditing();
  const definition = useAt([]);
  const rowsOf = repeat?.id;
  return useMemo(() => scopeOfForm(definition, { parts, rowsOf }), [definition, parts, rowsOf]);
}

export const repeatOf = (entry?: Entry) => (entry?.level === "cell" ? entry.parent : undefined);

export function Condition({
  entry,
  ...props
}: Omit<ComponentProps<typeof ConditionAt>, "scope"> & { entry?: Entry }) {
  return <ConditionAt {...props} scope={useScope(repeatOf(entry))} />;
}

interface Change extends Omit<Target, "form"> {
  change: "delete" | "change";
  run(): void;
}

/** Runs a change once the reader has seen what depends on it. Draw `dialog`. */
export function useConfirm(): { dialog: ReactNode; confirm(change: Change): void } {
  const { code, vocabulary } = useForm();
  const [pending, confirm] = useState<Change>();
  if (!pending) return { dialog: null, confirm };
  const { run, ...target } = pending;
  const close = () => confirm(undefined);
  function onConfirm() {
    close();
    run();
  }
  return {
    dialog: (
      <ConfirmChange
        form={code}
        builtInAlerts={vocabulary.alerts}
        {...target}
        onConfirm={onConfirm}
        onCancel={close}
      />
    ),
    confirm,
  };
}
