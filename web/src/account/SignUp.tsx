import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useMutation } from "../api/index.ts";
import { defineTexts, useLanguage } from "../i18n/index.ts";
import { Privacy, useHome, useSlug, WithPublicPage, type PageProps } from "../public/parts.tsx";
import { Button, Form, Page, TextField } from "../ui/index.ts";
import { SignUpGuestDocument, SignUpHostDocument } from "./SignUp.generated.ts";

const useTexts = defineTexts({
  en: {
    host: {
      title: "Offer to host",
      intro:
        "Do you have a spare room for a young person? Signing up commits you to nothing. We will email you a link to set up your account.",
    },
    guest: {
      title: "Set up your account",
      intro:
        "We will email you a link to set up your account. Use an address that only you can read.",
    },
    name: "Full name",
    email: "Email address",
    button: "Sign up",
    signIn: "I already have an account",
    sentTitle: "Check your email",
    sent: (email: string) => `We have written to ${email}. Follow the link in that email to go on.`,
    closedTitle: "Sign-up is not open",
    closed: "Check the link, or contact the programme and ask for an invitation.",
  },
  es: {
    host: {
      title: "Ofrece tu hogar",
      intro:
        "¿Tienes una habitación libre para una persona joven? Registrarte no te compromete a nada. Te enviaremos un enlace para crear tu cuenta.",
    },
    guest: {
      title: "Crea tu cuenta",
      intro: "Te enviaremos un enlace para crear tu cuenta. Usa un correo que solo tú puedas leer.",
    },
    name: "Nombre completo",
    email: "Correo electrónico",
    button: "Registrarme",
    signIn: "Ya tengo una cuenta",
    sentTitle: "Revisa tu correo",
    sent: (email) => `Escribimos a ${email}. Sigue el enlace de ese correo para continuar.`,
    closedTitle: "El registro no está abierto",
    closed: "Revisa el enlace, o comunícate con el programa y pide una invitación.",
  },
});

interface Props extends PageProps {
  as: "guest" | "host";
  before?: ReactNode;
  /** Also drawn once the mail is sent, since it may never come. */
  after?: ReactNode;
}

export function SignUpForm({ as, page, before, after }: Props) {
  const t = useTexts();
  const language = useLanguage();
  const provider = useSlug();
  const home = useHome();
  const signUp = useMutation(as === "host" ? SignUpHostDocument : SignUpGuestDocument, {
    refetch: false,
  });
  const [name, setName] = useState("");
  const [email, setEmail] = useState("");
  const [isSent, setSent] = useState(false);

  if (isSent)
    return (
      <Page title={t.sentTitle}>
        <p>{t.sent(email)}</p>
        {after}
      </Page>
    );
  return (
    <Page title={t[as].title} caption={page.name} back={home}>
      {before}
      <Form
        error={signUp.error}
        onSubmit={async () => setSent(!!(await signUp.run({ provider, name, email, language })))}
      >
        <p>{t[as].intro}</p>
        <TextField label={t.name} autoComplete="name" width={20} value={name} onChange={setName} />
        <TextField
          label={t.email}
          type="email"
          autoComplete="email"
          spellCheck={false}
          width={20}
          value={email}
          onChange={setEmail}
        />
        <Privacy page={page} />
        <Button type="submit" pending={signUp.pending}>
          {t.button}
        </Button>
      </Form>
      {after}
      <p>
        <Link href="/">{t.signIn}</Link>
      </p>
    </Page>
  );
}

export default function SignUp() {
  const t = useTexts();
  const closed = (
    <Page title={t.closedTitle}>
      <p>{t.closed}</p>
    </Page>
  );
  return (
    <WithPublicPage missing={closed}>
      {(page) => (page.hostSignUpOpen ? <SignUpForm as="host" page={page} /> : closed)}
    </WithPublicPage>
  );
}
