import { useState, type ReactNode } from "react";
import { useLocation } from "wouter";
import { useLocationProperty } from "wouter/use-browser-location";
import { useMutation } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { Button, Form, Page } from "../ui/index.ts";
import type { AcceptInvitationDocument } from "./links.generated.ts";
import { PasswordField, usePasswordProblem } from "./PasswordField.tsx";
import { useArrival } from "./useArrival.ts";

const useTexts = defineTexts({
  en: { password: "Choose a password", spent: "This link no longer works" },
  es: { password: "Elige una contraseña", spent: "Este enlace ya no funciona" },
});

/** The secret in a mail's link. It is in the fragment, which no server or proxy is sent. */
export const useLinkToken = (): string =>
  useLocationProperty(() => new URLSearchParams(location.hash.slice(1)).get("token") ?? "");

interface ChoosePasswordProps {
  operation: typeof AcceptInvitationDocument;
  token: string;
  title: string;
  intro: string;
  button: string;
  /** What to do about a link that is wrong, used or expired. */
  whenSpent: ReactNode;
}

/** Trades a link's token and a new password for a session. */
export function ChoosePassword({
  operation,
  token,
  title,
  intro,
  button,
  whenSpent,
}: ChoosePasswordProps) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const arrive = useArrival();
  const { run, error } = useMutation(operation, { refetch: false });
  const message = usePasswordProblem(error);
  const [password, setPassword] = useState("");
  const [stage, setStage] = useState<"ready" | "pending" | "spent">(token ? "ready" : "spent");

  async function submit() {
    setStage("pending");
    const data = await run({ token, password });
    if (!data?.result?.session) return setStage(data ? "spent" : "ready");
    await arrive();
    navigate("/", { replace: true });
  }

  if (stage === "spent") return <Page title={t.spent}>{whenSpent}</Page>;
  return (
    <Page title={title}>
      <Form
        onSubmit={submit}
        error={message ? undefined : error}
        problems={message ? [{ id: "password", message }] : []}
      >
        <p>{intro}</p>
        <PasswordField
          id="password"
          isNew
          label={t.password}
          error={message}
          value={password}
          onChange={setPassword}
        />
        <Button type="submit" pending={stage === "pending"}>
          {button}
        </Button>
      </Form>
    </Page>
  );
}
