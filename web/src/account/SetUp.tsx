import { useState } from "react";
import { Link, useLocation } from "wouter";
import { useMutation } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { useSession } from "../session/session.ts";
import { Button, Form, Page, TextField } from "../ui/index.ts";
import { useLinkToken } from "./ChoosePassword.tsx";
import { UseSignInLinkDocument } from "./links.generated.ts";
import { PasswordField, usePasswordProblem } from "./PasswordField.tsx";
import { useArrival } from "./useArrival.ts";

const useTexts = defineTexts({
  en: {
    title: "Set up your sign-in",
    intro:
      "Do this yourself, and keep your password secret, also from staff. If you forget it, your coordinator can give you a new link.",
    username: "Choose a username",
    hint: "It need not be your real name. If you had one here before, you can keep it.",
    problems: {
      USERNAME_FORM:
        "Start with a letter, and use 3 to 30 letters or digits, without spaces or accents",
      USERNAME_TAKEN: "That username is taken. Choose another",
    } as Record<string, string>,
    password: "Choose a password",
    button: "Save and sign in",
    spent: "This link no longer works",
    again: "A link works once, and for 30 minutes. Ask your coordinator for a new one.",
    signIn: "Sign in, if you have already chosen a password",
    notHere: "This link is not for staff",
    elsewhere: "You are signed in as staff. The person must open it themselves, on another device.",
  },
  es: {
    title: "Crea tu acceso",
    intro:
      "Hazlo tú, y no le digas tu contraseña a nadie, tampoco al personal. Si la olvidas, quien coordina tu caso puede darte otro enlace.",
    username: "Elige un nombre de usuario",
    hint: "No tiene que ser tu nombre real. Si ya tenías uno aquí, puedes conservarlo.",
    problems: {
      USERNAME_FORM:
        "Empieza con una letra y usa de 3 a 30 letras o cifras, sin espacios ni acentos",
      USERNAME_TAKEN: "Ese nombre de usuario ya existe. Elige otro",
    },
    password: "Elige una contraseña",
    button: "Guardar e iniciar sesión",
    spent: "Este enlace ya no funciona",
    again: "Un enlace sirve una vez y durante 30 minutos. Pide otro a quien coordina tu caso.",
    signIn: "Inicia sesión, si ya elegiste una contraseña",
    notHere: "Este enlace no es para el personal",
    elsewhere:
      "Tu sesión es de personal. La persona debe abrirlo por su cuenta, en otro dispositivo.",
  },
});

function ChooseSignIn({ token }: { token: string }) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const arrive = useArrival();
  const { run, error } = useMutation(UseSignInLinkDocument, { refetch: false });
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const [stage, setStage] = useState<"ready" | "pending" | "spent">(token ? "ready" : "spent");
  const ofUsername = t.problems[String(error?.details.reason)];
  const ofPassword = usePasswordProblem(error);
  const message = ofUsername ?? ofPassword;

  async function submit() {
    setStage("pending");
    const data = await run({ token, username, password });
    if (!data?.useSignInLink?.session) return setStage(data ? "spent" : "ready");
    await arrive();
    navigate("/", { replace: true });
  }

  if (stage === "spent")
    return (
      <Page title={t.spent}>
        <p>{t.again}</p>
        <p>
          <Link href="/">{t.signIn}</Link>
        </p>
      </Page>
    );
  return (
    <Page title={t.title}>
      <Form
        onSubmit={submit}
        error={message ? undefined : error}
        problems={message ? [{ id: ofUsername ? "username" : "password", message }] : []}
      >
        <p>{t.intro}</p>
        <TextField
          id="username"
          label={t.username}
          hint={t.hint}
          error={ofUsername}
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
          width={20}
          value={username}
          onChange={setUsername}
        />
        <PasswordField
          id="password"
          isNew
          label={t.password}
          error={ofPassword}
          value={password}
          onChange={setPassword}
        />
        <Button type="submit" pending={stage === "pending"}>
          {t.button}
        </Button>
      </Form>
    </Page>
  );
}

/** Where a link that staff handed over leads. */
export default function SetUp() {
  const t = useTexts();
  const token = useLinkToken();
  const { viewer, isExpired } = useSession();
  if (!isExpired && (viewer?.role === "COORDINATOR" || viewer?.role === "ADMIN"))
    return (
      <Page title={t.notHere}>
        <p>{t.elsewhere}</p>
      </Page>
    );
  return <ChooseSignIn key={token} token={token} />;
}
