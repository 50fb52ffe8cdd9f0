import { useState, type ReactNode } from "react";
import type { Mutation } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { ConfirmDialog, TextArea } from "../ui/index.ts";

const useTexts = defineTexts({
  en: { reason: "Why?", hint: "Only staff read this." },
  es: { reason: "¿Por qué?", hint: "Solo lo lee el equipo." },
});

interface ReasonDialogProps {
  title: string;
  confirm: string;
  mutation: Omit<Mutation<unknown, unknown>, "run">;
  onConfirm(reason: string | null): unknown;
  onCancel(): void;
  children?: ReactNode;
}

/** Asks before a guest or host gives something up, and lets them say why. */
export function ReasonDialog({
  mutation,
  onConfirm,
  onCancel,
  children,
  ...words
}: ReasonDialogProps) {
  const t = useTexts();
  const [reason, setReason] = useState("");
  return (
    <ConfirmDialog
      {...words}
      warning
      pending={mutation.pending}
      error={mutation.error}
      onConfirm={() => onConfirm(reason.trim() || null)}
      onCancel={() => {
        mutation.reset();
        onCancel();
      }}
    >
      {children}
      <TextArea
        label={t.reason}
        hint={t.hint}
        optional
        rows={3}
        value={reason}
        onChange={setReason}
      />
    </ConfirmDialog>
  );
}
