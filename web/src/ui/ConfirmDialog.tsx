import { useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { ApiError } from "../api/index.ts";
import { Button, ButtonGroup } from "./Button.tsx";
import { Form } from "./Form.tsx";
import { useCommonTexts } from "./texts.ts";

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
    return () => dialog.close();
  }, []);
  // Outside the page, since a browser mishandles a form within a form.
  return createPortal(
    <dialog ref={ref} className="app-dialog" aria-labelledby={id} onCancel={onCancel}>
      {/* Focused first, so that a second Enter does not confirm by accident. */}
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
