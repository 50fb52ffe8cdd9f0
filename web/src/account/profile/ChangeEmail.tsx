import { useState } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Button, Form, Loaded, Notification, Page, TextField } from "../../ui/index.ts";
import { useLinkToken } from "../ChoosePassword.tsx";
import { PasswordField } from "../PasswordField.tsx";
import {
  ConfirmEmailChangeDocument,
  OwnEmailDocument,
  RequestEmailChangeDocument,
} from "./ChangeEmail.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Your email address",
    current: (email: string) => `It is now ${email}. You do not need that mailbox to change it.`,
    oldIsTold:
      "We tell the old address that it was changed, but not to what. If that is not safe, first turn email off on your account page.",
    none: "You have none here yet. Use one that only you can read: whoever reads it can reset your password.",
    email: "New email address",
    password: "Your password",
    wrong: "The password is not right",
    send: "Send link",
    sent: (email: string) =>
      `We sent a link to ${email}. Open it within a day. Nothing changes until you do.`,
    confirmHelp: "From now on we will write to the address that this link came to.",
    confirm: "Use the new address",
    done: (email: string) => `Your email address is now ${email}.`,
    spent: "This link no longer works. You can ask for a new one here.",
  },
  es: {
    title: "Tu correo electrónico",
    current: (email) => `Ahora es ${email}. No necesitas entrar a ese correo para cambiarlo.`,
    oldIsTold:
      "Avisamos del cambio al correo anterior, sin decir cuál es el nuevo. Si eso no es seguro, desactiva antes el correo en la página de tu cuenta.",
    none: "Aún no tienes uno aquí. Usa uno que solo tú leas: quien lo lea puede restablecer tu contraseña.",
    email: "Correo nuevo",
    password: "Tu contraseña",
    wrong: "La contraseña no es correcta",
    send: "Enviar enlace",
    sent: (email) =>
      `Enviamos un enlace a ${email}. Ábrelo antes de un día. Hasta entonces no cambia nada.`,
    confirmHelp: "Desde ahora escribiremos al correo al que llegó este enlace.",
    confirm: "Usar el correo nuevo",
    done: (email) => `Tu correo ahora es ${email}.`,
    spent: "Este enlace ya no funciona. Aquí puedes pedir otro.",
  },
});

function Ask() {
  const t = useTexts();
  const query = useQuery(OwnEmailDocument);
  const ask = useMutation(RequestEmailChangeDocument, { refetch: false });
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const [outcome, setOutcome] = useState<"sent" | "wrong">();

  async function submit() {
    setOutcome(undefined);
    const data = await ask.run({ email, password });
    if (data) setOutcome(data.requestEmailChange?.sent ? "sent" : "wrong");
  }

  if (outcome === "sent")
    return (
      <Notification success>
        <p>{t.sent(email)}</p>
      </Notification>
    );
  return (
    <Loaded query={query} pick={(data) => data.currentPerson}>
      {({ emailAddress }) => (
        <Form
          onSubmit={submit}
          error={ask.error}
          problems={outcome && [{ id: "password", message: t.wrong }]}
        >
          <p>{emailAddress ? t.current(emailAddress) : t.none}</p>
          {emailAddress && <p>{t.oldIsTold}</p>}
          <TextField
            label={t.email}
            type="email"
            autoComplete="email"
            spellCheck={false}
            width={20}
            value={email}
            onChange={setEmail}
          />
          <PasswordField
            id="password"
            label={t.password}
            error={outcome && t.wrong}
            value={password}
            onChange={setPassword}
          />
          <Button type="submit" pending={ask.pending}>
            {t.send}
          </Button>
        </Form>
      )}
    </Loaded>
  );
}

function Confirm({ token }: { token: string }) {
  const t = useTexts();
  const confirm = useMutation(ConfirmEmailChangeDocument);
  /** Null once the link has turned out to be spent. */
  const [email, setEmail] = useState<string | null>();

  async function submit() {
    const data = await confirm.run({ token });
    if (data) setEmail(data.confirmEmailChange?.person?.emailAddress ?? null);
  }

  if (email)
    return (
      <Notification success>
        <p>{t.done(email)}</p>
      </Notification>
    );
  if (email === null)
    return (
      <>
        <p role="alert">{t.spent}</p>
        <Ask />
      </>
    );
  return (
    <Form onSubmit={submit} error={confirm.error}>
      <p>{t.confirmHelp}</p>
      <Button type="submit" pending={confirm.pending}>
        {t.confirm}
      </Button>
    </Form>
  );
}

export default function ChangeEmail() {
  const t = useTexts();
  const token = useLinkToken();
  return (
    <Page title={t.title} back="/account">
      {token ? <Confirm key={token} token={token} /> : <Ask />}
    </Page>
  );
}
