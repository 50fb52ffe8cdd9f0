import { useId, type ComponentProps, type ReactNode } from "react";
import { classes } from "./classes.ts";
import { useCommonTexts } from "./texts.ts";

export interface FieldProps {
  /** Needed only for an error summary to link to. */
  id?: string;
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  optional?: boolean;
  /** A bold label, for a question. */
  strong?: boolean;
}

/** An input's own attributes, with `onChange` given the value. */
type Control<Tag extends "input" | "textarea" | "select"> = FieldProps &
  Omit<ComponentProps<Tag>, "onChange" | "value"> & {
    value: string;
    onChange(value: string): void;
  };

function useParts({ id: given, label, hint, error, optional }: FieldProps) {
  const t = useCommonTexts();
  const generated = useId();
  const id = given ?? generated;
  return {
    id,
    group: classes("govuk-form-group", !!error && "govuk-form-group--error"),
    describedBy: classes(!!hint && `${id}-hint`, !!error && `${id}-error`) || undefined,
    title: (
      <>
        {label}
        {optional && <span className="app-optional"> {t.optional}</span>}
      </>
    ),
    notes: (
      <>
        {hint && (
          <div id={`${id}-hint`} className="govuk-hint app-text">
            {hint}
          </div>
        )}
        {error && (
          <p id={`${id}-error`} className="govuk-error-message">
            <span className="govuk-visually-hidden">{t.error}: </span>
            {error}
          </p>
        )}
      </>
    ),
  };
}

interface ControlAttributes {
  id: string;
  "aria-describedby"?: string;
  "aria-invalid"?: true;
}

/** A label, hint and error around any one control. */
export function Field({
  children,
  ...field
}: FieldProps & { children(attributes: ControlAttributes): ReactNode }) {
  const { id, group, describedBy, title, notes } = useParts(field);
  return (
    <div className={group}>
      <label className={classes("govuk-label", field.strong && "govuk-label--s")} htmlFor={id}>
        {title}
      </label>
      {notes}
      {children({
        id,
        "aria-describedby": describedBy,
        "aria-invalid": field.error ? true : undefined,
      })}
    </div>
  );
}

/** A legend, hint and error around several controls. */
export function Fieldset({ children, ...field }: FieldProps & { children: ReactNode }) {
  const { id, group, describedBy, title, notes } = useParts(field);
  return (
    <div className={group}>
      <fieldset id={id} className="govuk-fieldset" aria-describedby={describedBy}>
        <legend
          className={classes(
            "govuk-fieldset__legend",
            field.strong !== false && "govuk-fieldset__legend--s",
          )}
        >
          {title}
        </legend>
        {notes}
        {children}
      </fieldset>
    </div>
  );
}

export function TextField({
  id,
  label,
  hint,
  error,
  optional,
  strong,
  width,
  onChange,
  ...rest
}: Control<"input"> & { width?: 2 | 4 | 10 | 20 | 30 }) {
  return (
    <Field {...{ id, label, hint, error, optional, strong }}>
      {(attributes) => (
        <input
          className={classes(
            "govuk-input",
            width && `govuk-input--width-${width}`,
            !!error && "govuk-input--error",
          )}
          onChange={(event) => onChange(event.target.value)}
          {...attributes}
          {...rest}
        />
      )}
    </Field>
  );
}

export function TextArea({
  id,
  label,
  hint,
  error,
  optional,
  strong,
  onChange,
  ...rest
}: Control<"textarea">) {
  return (
    <Field {...{ id, label, hint, error, optional, strong }}>
      {(attributes) => (
        <textarea
          className={classes("govuk-textarea", !!error && "govuk-textarea--error")}
          rows={5}
          onChange={(event) => onChange(event.target.value)}
          {...attributes}
          {...rest}
        />
      )}
    </Field>
  );
}

/** The browser's own picker. Emptying its `value` lets the same file be picked again. */
export function FileField({
  multiple,
  onChange,
  ...field
}: FieldProps & { multiple?: boolean; onChange(input: HTMLInputElement): void }) {
  return (
    <Field {...field}>
      {(attributes) => (
        <input
          type="file"
          className="app-file"
          multiple={multiple}
          onChange={({ target }) => onChange(target)}
          {...attributes}
        />
      )}
    </Field>
  );
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  hint?: string;
}

export function Select({
  id,
  label,
  hint,
  error,
  optional,
  strong,
  options,
  onChange,
  ...rest
}: Control<"select"> & { options: Option[] }) {
  return (
    <Field {...{ id, label, hint, error, optional, strong }}>
      {(attributes) => (
        <select
          className={classes("govuk-select", !!error && "govuk-select--error")}
          onChange={(event) => onChange(event.target.value)}
          {...attributes}
          {...rest}
        >
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
