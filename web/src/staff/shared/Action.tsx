import { useState, type ComponentProps, type ReactNode } from "react";
import { ApiError, useMutation, type Operation } from "../../api/index.ts";
import { Button, ConfirmDialog, Hidden, TextArea } from "../../ui/index.ts";
import { announce, Warning } from "./StaffPage.tsx";
import { useStaffTexts } from "./texts.ts";
import { useValues, type Bind } from "./values.ts";

interface ActionWords<Data> {
  /** On the button, and on the dialog's. */
  label: string;
  /** The dialog's, where the label is not enough. */
  title?: string;
  done: string | ((data: Data) => ReactNode);
  help?: string;
}

interface CommonProps<Data, Variables> {
  words: ActionWords<NoInfer<Data>>;
  /** What it is done to, such as a task's title. */
  subject?: string;
  /** False hides the button. A dialog that is open stays, so that a live change loses nobody's words. */
  offered?: boolean;
  /** What will follow in this case, beyond the usual `help`. */
  caution?: string | false;
  variant?: ComponentProps<typeof Button>["variant"];
  warning?: boolean;
  operation: Operation<Data, Variables>;
  onOpen?(): void;
  onDone?(data: Data): void;
}

interface ActionProps<Data, Variables, Name extends string> extends CommonProps<Data, Variables> {
  /** Holds the confirmation back, such as during an upload. */
  busy?: boolean;
  initial?: Record<Name, string>;
  /** The fields without which the request cannot even be put. The API judges the rest. */
  needs?: NoInfer<Name>[];
  variables(values: Record<NoInfer<Name>, string>): NoInfer<Variables>;
  children?(bind: Bind<NoInfer<Name>>): ReactNode;
}

/** A button that asks in a dialog, runs a mutation, and says that it is done. */
export function Action<Data, Variables, Name extends string = never>(
  props: ActionProps<Data, Variables, Name>,
) {
  const [isOpen, setOpen] = useState(false);
  function open() {
    props.onOpen?.();
    setOpen(true);
  }
  return (
    <>
      {props.offered !== false && (
        <Button variant={props.variant ?? "link"} onClick={open}>
          {props.words.label}
          {props.subject && <Hidden>{props.subject}</Hidden>}
        </Button>
      )}
      {isOpen && <ActionDialog {...props} close={() => setOpen(false)} />}
    </>
  );
}

function ActionDialog<Data, Variables, Name extends string>({
  words,
  subject,
  caution,
  warning,
  busy,
  operation,
  initial,
  needs = [],
  variables,
  onDone,
  children,
  close,
}: ActionProps<Data, Variables, Name> & { close(): void }) {
  const t = useStaffTexts();
  const { values, bind } = useValues(initial ?? ({} as Record<Name, string>));
  const mutation = useMutation(operation);
  const [gap, setGap] = useState<ApiError>();

  async function confirm() {
    if (busy) return;
    if (needs.some((name) => !values[name])) return setGap(new ApiError("INVALID_INPUT", t.fillIn));
    setGap(undefined);
    const data = await mutation.run(variables(values));
    if (!data) return;
    close();
    onDone?.(data);
    announce(typeof words.done === "string" ? words.done : words.done(data));
  }
  return (
    <ConfirmDialog
      title={words.title ?? (subject ? `${words.label}: ${subject}` : words.label)}
      confirm={words.label}
      warning={warning}
      pending={busy || mutation.pending}
      error={gap ?? mutation.error}
      onConfirm={confirm}
      onCancel={close}
    >
      {words.help && <p>{words.help}</p>}
      {caution && <Warning>{caution}</Warning>}
      {children?.(bind)}
    </ConfirmDialog>
  );
}

/** The commonest action: a row's `id`, and a `reason`. */
export function ReasonAction<Data>({
  id,
  field,
  required,
  ...action
}: CommonProps<Data, { id: string; reason: string }> & {
  id: string;
  field?: string;
  required?: boolean;
}) {
  const t = useStaffTexts();
  return (
    <Action {...action} initial={{ reason: "" }} variables={({ reason }) => ({ id, reason })}>
      {(bind) => (
        <TextArea
          label={field ?? t.reason}
          hint={field ? undefined : t.staffOnly}
          optional={!required}
          rows={3}
          {...bind("reason")}
        />
      )}
    </Action>
  );
}
