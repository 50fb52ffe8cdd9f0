import { useState } from "react";
import { Link } from "wouter";
import { useMutation } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { Button, Form, Page, TextField } from "../ui/index.ts";
import { ChoosePassword, useLinkToken } from "./ChoosePassword.tsx";
import { RequestPasswordResetDocument, ResetPasswordDocument } from "./links.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Reset your password",
    intro: "We will email you a link to choose a new one.",
    noEmail:
      "No email address here, or no way into that mailbox? Ask your coordinator for a sign-in link.",
    email: "Email address",
    send: "Send link",
    missing: "Enter your email address",
    sentTitle: "Check your email",
    sent: (email: string) =>
      `If ${email} has an account, a link is on its way. If it does not come, look in your spam folder, or ask your coordinator for a sign-in link.`,
    choose: "Set a new password",
    chooseIntro: "This signs you out on every other device.",
    save: "Save password",
    spent: "It may have been used already, or have expired.",
    again: "Ask for a new link",
  },
  es: {
    title: "Restablece tu contraseña",
    intro: "Te enviaremos un enlace para elegir una nueva.",
    noEmail:
      "¿No tienes correo aquí, o ya no puedes entrar en él? Pide un enlace de acceso a quien coordina tu caso.",
    email: "Correo electrónico",
    send: "Enviar enlace",
    missing: "Escribe tu correo electrónico",
    sentTitle: "Revisa tu correo",
    sent: (email) =>
      `Si ${email} tiene una cuenta, el enlace va en camino. Si no llega, busca en el correo no deseado o pide un enlace de acceso a quien coordina tu caso.`,
    choose: "Crea una nueva contraseña",
    chooseIntro: "Esto cierra tu sesión en los demás dispositivos.",
    save: "Guardar contraseña",
    spent: "Puede que ya se haya usado o que haya vencido.",
    again: "Pedir un enlace nuevo",
  },
});

function AskForLink() {
  const t = useTexts();
  const ask = useMutation(RequestPasswordResetDocument, { refetch: false });
  const [email, setEmail] = useState("");
  const [stage, setStage] = useState<"blank" | "sent">();
  if (stage === "sent")
    return (
      <Page title={t.sentTitle} back="/">
        <p>{t.sent(email)}</p>
      </Page>
    );

  async function submit() {
    if (!email.trim()) setStage("blank");
    else setStage((await ask.run({ email })) && "sent");
  }
  return (
    <Page title={t.title} back="/">
      <Form
        onSubmit={submit}
        error={ask.error}
        problems={stage && [{ id: "email", message: t.missing }]}
      >
        <p>{t.intro}</p>
        <TextField
          id="email"
          label={t.email}
          error={stage && t.missing}
          type="email"
          autoComplete="username"
          spellCheck={false}
          width={20}
          value={email}
          onChange={setEmail}
        />
        <Button type="submit" pending={ask.pending}>
          {t.send}
        </Button>
      </Form>
      <p>{t.noEmail}</p>
    </Page>
  );
}

export default function ResetPassword() {
  const t = useTexts();
  const token = useLinkToken();
  if (!token) return <AskForLink />;
  return (
    <ChoosePassword
      key={token}
      operation={ResetPasswordDocument}
      token={token}
      title={t.choose}
      intro={t.chooseIntro}
      button={t.save}
      whenSpent={
        <>
          <p>{t.spent}</p>
          <p>
            <Link href="/reset-password">{t.again}</Link>
          </p>
        </>
      }
    />
  );
}
