import { useState } from "react";
import { Link } from "wouter";
import { useMutation } from "../api/index.ts";
import { useSession } from "../session/session.ts";
import { defineTexts } from "../i18n/index.ts";
import { Button, Form, Inset, Page, Radios, TextField } from "../ui/index.ts";
import { PasswordField } from "./PasswordField.tsx";
import { SignInDocument } from "./SignIn.generated.ts";
import { useArrival } from "./useArrival.ts";

const useTexts = defineTexts({
  en: {
    title: "Sign in",
    email: "Email address, username or phone",
    password: "Password",
    provider: "Which programme?",
    wrong: "The email address or password is not right",
    wrongName:
      "The username, number or password is not right. A phone number works only once you have verified it",
    expired: "You were signed out. Sign in again here to carry on where you were.",
    forgot: "I forgot my password",
    noAccount:
      "No account yet? Use the link in your invitation email, or ask your coordinator for one.",
  },
  es: {
    title: "Iniciar sesión",
    email: "Correo, usuario o teléfono",
    password: "Contraseña",
    provider: "¿Qué programa?",
    wrong: "El correo o la contraseña no son correctos",
    wrongName:
      "El usuario, el número o la contraseña no son correctos. Un teléfono solo sirve si ya lo verificaste",
    expired: "Tu sesión terminó. Inicia sesión aquí para seguir donde estabas.",
    forgot: "Olvidé mi contraseña",
    noAccount:
      "¿Aún no tienes cuenta? Usa el enlace de tu correo de invitación o pide uno a tu coordinador.",
  },
});

export function SignIn() {
  const t = useTexts();
  const { isExpired } = useSession();
  const arrive = useArrival();
  const signIn = useMutation(SignInDocument, { refetch: false });
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const [provider, setProvider] = useState<string>();
  const [isWrong, setWrong] = useState(false);
  const providers = signIn.error?.details.providers as { slug: string; name: string }[] | undefined;

  async function submit() {
    setWrong(false);
    const data = await signIn.run({ email, password, provider });
    setProvider(undefined);
    if (data?.signIn?.session) await arrive();
    else if (data) setWrong(true);
  }

  return (
    <Page title={t.title}>
      {isExpired && <Inset>{t.expired}</Inset>}
      <Form
        onSubmit={submit}
        error={providers ? undefined : signIn.error}
        problems={
          isWrong
            ? [{ id: "email", message: email.includes("@") ? t.wrong : t.wrongName }]
            : providers && [{ id: "provider", message: t.provider }]
        }
      >
        <TextField
          id="email"
          label={t.email}
          autoCapitalize="none"
          autoComplete="username"
          spellCheck={false}
          width={20}
          value={email}
          onChange={setEmail}
        />
        <PasswordField label={t.password} value={password} onChange={setPassword} />
        {providers && (
          <Radios
            id="provider"
            label={t.provider}
            value={provider}
            onChange={setProvider}
            options={providers.map(({ slug, name }) => ({ value: slug, label: name }))}
          />
        )}
        <Button type="submit" pending={signIn.pending}>
          {t.title}
        </Button>
      </Form>
      {/* A new tab, when this one holds work that is not saved yet. */}
      <p>
        {isExpired ? (
          <a href="/reset-password" target="_blank">
            {t.forgot}
          </a>
        ) : (
          <Link href="/reset-password">{t.forgot}</Link>
        )}
      </p>
      {!isExpired && <p>{t.noAccount}</p>}
    </Page>
  );
}
