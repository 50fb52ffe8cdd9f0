import { createContext, use, useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { ApiError } from "../api/index.ts";
import { Button, ButtonGroup } from "./Button.tsx";
import { Form } from "./Form.tsx";
import { useCommonTexts } from "./texts.ts";

/** What must stay within reach while a dialog makes the rest of the page inert. */
export const DialogTools = createContext<ReactNode>(null);

interface ConfirmDialogProps {
  title: string;
  /** The words on the button, such as "Remove". */
  confirm: string;
  warning?: boolean;
  pending?: boolean;
  error?: ApiError;
  onConfirm(): unknown;
  onCancel(): void;
  /** An explanation, or fields such as a reason. */
  children?: ReactNode;
}

/** Open for as long as it is drawn. The browser keeps the focus inside, and gives it back after. */
export function ConfirmDialog({
  title,
  confirm,
  warning,
  pending,
  error,
  onConfirm,
  onCancel,
  children,
}: ConfirmDialogProps) {
  const t = useCommonTexts();
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    // Not a button, so that a second Enter presses nothing by accident.
    dialog.querySelector("h2")!.focus();
    return () => dialog.close();
  }, []);
  // Outside the page, since a browser mishandles a form within a form.
  return createPortal(
    <dialog ref={ref} className="app-dialog" aria-labelledby={id} onCancel={onCancel}>
      {use(DialogTools)}
      <h2 id={id} className="govuk-heading-m" tabIndex={-1}>
        {title}
      </h2>
      <Form onSubmit={onConfirm} error={error}>
        {children}
        <ButtonGroup>
          <Button type="submit" variant={warning ? "warning" : "primary"} pending={pending}>
            {confirm}
          </Button>
          <Button variant="secondary" onClick={onCancel}>
            {t.cancel}
          </Button>
        </ButtonGroup>
      </Form>
    </dialog>,
    document.body,
  );
}
