import { useState, type ReactNode } from "react";
import { Checkbox, Checkboxes, ConfirmDialog, Fieldset } from "../../ui/index.ts";
import { Select, TextField, type Option } from "../../ui/index.ts";
import { Warning } from "../../staff/shared/StaffPage.tsx";
import { useAt, useEditing, useFaultsAt } from "../editor/context.ts";
import type { At } from "../editor/controls.tsx";
import { asList } from "../editor/model.ts";
import { useWorkflowTexts } from "./texts.ts";

export interface PickProps extends At {
  options: Option[];
  /** What it means to pick nothing. Without it, something must be picked. */
  none?: string;
  /** What the key's absence stands for. */
  usual?: string;
  /** In place of setting the key alone. */
  onPick?(value: string | undefined): void;
}

/** Like `SelectAt`, but it never shows a ref, even that of something which is gone. */
export function PickAt({ path, options, none, usual, onPick, ...field }: PickProps) {
  const t = useWorkflowTexts();
  const { draft } = useEditing();
  const value = String(useAt(path) ?? usual ?? "");
  const faults = useFaultsAt(path);
  const isLost = value !== "" && !options.some((option) => option.value === value);
  const pick = onPick ?? ((picked) => draft.set(path, picked));
  return (
    <Select
      {...field}
      error={faults && (value === "" || isLost ? t.chooseOne : faults)}
      options={[
        ...(none || value === "" ? [{ value: "", label: none ?? t.choose }] : []),
        ...(isLost ? [{ value, label: t.lost }] : []),
        ...options,
      ]}
      value={value}
      onChange={(picked) => pick(picked === "" || picked === usual ? undefined : picked)}
    />
  );
}

interface TicksProps extends At {
  options: Option[];
  usual?: string[];
  /** The label of a value that is not offered. */
  lost?(value: string): string;
}

/** Some of several strings. Where there is no `usual`, the key goes with the last tick. */
export function TicksAt({ path, options, usual, lost, ...field }: TicksProps) {
  const t = useWorkflowTexts();
  const { draft } = useEditing();
  const ticked = asList(useAt(path) ?? usual).map(String);
  const others = ticked.filter((value) => !options.some((option) => option.value === value));
  return (
    <Checkboxes
      {...field}
      strong={false}
      error={useFaultsAt(path)}
      options={[...options, ...others.map((value) => ({ value, label: lost?.(value) ?? t.lost }))]}
      value={ticked}
      onChange={(values) => draft.set(path, values.length > 0 || usual ? values : undefined)}
    />
  );
}

const UNITS = ["minute", "hour", "day", "week"] as const;

export function readDuration(value: unknown): { count: string; unit?: string } {
  const [, count, unit] = /^(.*) (minute|hour|day|week)s?$/.exec(String(value)) ?? [];
  return { count: count ?? String(value ?? ""), unit };
}

/** A number and a unit. */
export function DurationAt({ path, onlyDays, ...field }: At & { onlyDays?: boolean }) {
  const t = useWorkflowTexts();
  const { draft } = useEditing();
  const faults = useFaultsAt(path);
  // The unit stays while the number is being retyped.
  const [lastUnit, setLastUnit] = useState("day");
  const { count, unit = lastUnit } = readDuration(useAt(path));
  const isWhole = /^[1-9]\d{0,3}$/.test(count) && !(onlyDays && Number(count) > 365);
  function write(count: string, unit: string) {
    setLastUnit(unit);
    draft.type(path, count ? `${count} ${unit}${count === "1" ? "" : "s"}` : undefined);
  }
  return (
    <Fieldset
      {...field}
      strong={false}
      error={faults && (isWhole ? faults : t.wholeNumber(onlyDays ? 365 : 9999))}
    >
      <div className="workflow-duration">
        <TextField
          label={t.count}
          width={4}
          inputMode="numeric"
          value={count}
          onChange={(typed) => write(typed.trim(), unit)}
        />
        <Select
          label={t.unit}
          options={UNITS.filter((each) => !onlyDays || each === "day" || each === unit).map(
            (value) => ({ value, label: t.units[value] }),
          )}
          value={unit}
          onChange={(picked) => write(count, picked)}
        />
      </div>
    </Fieldset>
  );
}

/** Asks before a change that takes a safeguard away. Without a caution, the change is made at once. */
export function useCaution(): [ReactNode, (caution: string | undefined, run: () => void) => void] {
  const t = useWorkflowTexts();
  const [asked, setAsked] = useState<{ caution: string; run(): void }>();
  const dialog = asked && (
    <ConfirmDialog
      warning
      title={t.cautionTitle}
      confirm={t.changeAnyway}
      onCancel={() => setAsked(undefined)}
      onConfirm={() => {
        setAsked(undefined);
        asked.run();
      }}
    >
      <Warning>{asked.caution}</Warning>
    </ConfirmDialog>
  );
  return [dialog, (caution, run) => (caution ? setAsked({ caution, run }) : run())];
}

interface GroupProps extends At {
  /** What the key holds when it is first ticked. */
  start: unknown;
  /** What follows from unticking it. */
  caution?: string;
  children?: ReactNode;
}

/** A box that says whether a key is there, above the controls for what it holds. */
export function GroupAt({ path, label, hint, start, caution, children }: GroupProps) {
  const { draft } = useEditing();
  const isOn = !!useAt(path);
  const [dialog, ask] = useCaution();
  return (
    <div className="editor-switch">
      <Checkbox
        small
        {...{ label, hint }}
        checked={isOn}
        onChange={(on) =>
          on ? draft.set(path, start) : ask(caution, () => draft.set(path, undefined))
        }
      />
      {isOn && children && <div className="workflow-inset">{children}</div>}
      {dialog}
    </div>
  );
}
