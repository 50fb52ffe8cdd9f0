import { useState, type ReactNode } from "react";
import type { Operation } from "../api/client.ts";
import { useMutation } from "../api/index.ts";
import { Button, ConfirmDialog, Notification } from "../ui/index.ts";

interface AskProps<Data, Variables> {
  /** On the button that opens the dialog, and on the one that confirms. */
  label: string;
  title?: string;
  variant?: "primary" | "secondary" | "warning";
  operation: Operation<Data, Variables>;
  variables: NoInfer<Variables>;
  onDone(data: Data): void;
  children?: ReactNode;
}

/** A button that asks before it runs a mutation. */
export function Ask<Data, Variables>(props: AskProps<Data, Variables>) {
  const { label, title = label, variant = "secondary", variables, onDone, children } = props;
  const mutation = useMutation(props.operation);
  const [isOpen, setOpen] = useState(false);

  function close() {
    mutation.reset();
    setOpen(false);
  }
  async function confirm() {
    const data = await mutation.run(variables);
    if (!data) return;
    close();
    onDone(data);
  }
  return (
    <>
      <Button variant={variant} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <ConfirmDialog
          title={title}
          confirm={label}
          warning={variant === "warning"}
          pending={mutation.pending}
          error={mutation.error}
          onConfirm={confirm}
          onCancel={close}
        >
          {children}
        </ConfirmDialog>
      )}
    </>
  );
}

/** A banner for what was just done, and the function that sets it. Each call announces it afresh. */
export function useOutcome(): [ReactNode, (text: ReactNode) => void] {
  const [outcome, setOutcome] = useState<{ text: ReactNode; count: number }>();
  const banner = outcome && (
    <Notification key={outcome.count} success>
      <p>{outcome.text}</p>
    </Notification>
  );
  return [banner, (text) => setOutcome((last) => ({ text, count: (last?.count ?? 0) + 1 }))];
}
