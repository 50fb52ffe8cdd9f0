import { useState } from "react";
import { Link, useParams } from "wouter";
import { useMutation, useQuery } from "../api/index.ts";
import { defineTexts, useLanguage } from "../i18n/index.ts";
import { Button, Form, Loaded, Page, TextField } from "../ui/index.ts";
import { SignUpHostDocument, SignUpPageDocument } from "./SignUp.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Offer to host",
    name: "Full name",
    email: "Email address",
    button: "Sign up",
    signIn: "I already have an account",
    intro:
      "Do you have a spare room for a young person? Signing up commits you to nothing. We will email you a link to set up your account.",
    sentTitle: "Check your email",
    sent: (email: string) => `We have written to ${email}. Follow the link in that email to go on.`,
    closedTitle: "Sign-up is not open",
    closed: "Check the link, or contact the programme and ask for an invitation.",
  },
  es: {
    title: "Ofrece tu hogar",
    name: "Nombre completo",
    email: "Correo electrónico",
    button: "Registrarme",
    signIn: "Ya tengo una cuenta",
    intro:
      "¿Tienes una habitación libre para una persona joven? Registrarte no te compromete a nada. Te enviaremos un enlace para crear tu cuenta.",
    sentTitle: "Revisa tu correo",
    sent: (email) => `Escribimos a ${email}. Sigue el enlace de ese correo para continuar.`,
    closedTitle: "El registro no está abierto",
    closed: "Revisa el enlace, o comunícate con el programa y pide una invitación.",
  },
});

export default function SignUp() {
  const t = useTexts();
  const language = useLanguage();
  const { provider } = useParams<{ provider: string }>();
  const query = useQuery(SignUpPageDocument, { provider });
  const signUp = useMutation(SignUpHostDocument, { refetch: false });
  const [name, setName] = useState("");
  const [email, setEmail] = useState("");
  const [isSent, setSent] = useState(false);

  if (isSent)
    return (
      <Page title={t.sentTitle}>
        <p>{t.sent(email)}</p>
      </Page>
    );
  if (query.data?.hostSignUpName === null)
    return (
      <Page title={t.closedTitle}>
        <p>{t.closed}</p>
      </Page>
    );
  return (
    <Loaded page query={query} pick={(data) => data.hostSignUpName}>
      {(providerName) => (
        <Page title={t.title} caption={providerName}>
          <Form
            error={signUp.error}
            onSubmit={async () =>
              setSent(!!(await signUp.run({ provider, name, email, language })))
            }
          >
            <p>{t.intro}</p>
            <TextField
              label={t.name}
              autoComplete="name"
              width={20}
              value={name}
              onChange={setName}
            />
            <TextField
              label={t.email}
              type="email"
              autoComplete="email"
              spellCheck={false}
              width={20}
              value={email}
              onChange={setEmail}
            />
            <Button type="submit" pending={signUp.pending}>
              {t.button}
            </Button>
          </Form>
          <p>
            <Link href="/">{t.signIn}</Link>
          </p>
        </Page>
      )}
    </Loaded>
  );
}
