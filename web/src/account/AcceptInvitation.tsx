import { Link } from "wouter";
import { useQuery } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { PublicLookDocument } from "../session/session.generated.ts";
import { ChoosePassword, useLinkToken } from "./ChoosePassword.tsx";
import { AcceptInvitationDocument } from "./links.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Set up your account",
    button: "Create account",
    intro:
      "Welcome. You will sign in with your email address and the password that you choose here.",
    from: (provider: string) =>
      `Welcome to ${provider}. You will sign in with your email address and the password that you choose here.`,
    spent:
      "It may have been used already, or have expired. Ask the person who invited you for a new one, or sign up again.",
    signIn: "Sign in, if you have already chosen a password",
  },
  es: {
    title: "Crea tu cuenta",
    button: "Crear cuenta",
    intro:
      "Te damos la bienvenida. Iniciarás sesión con tu correo y la contraseña que elijas aquí.",
    from: (provider) =>
      `Te damos la bienvenida a ${provider}. Iniciarás sesión con tu correo y la contraseña que elijas aquí.`,
    spent:
      "Puede que ya se haya usado o que haya vencido. Pide uno nuevo a quien te invitó, o regístrate otra vez.",
    signIn: "Inicia sesión, si ya elegiste una contraseña",
  },
});

export default function AcceptInvitation() {
  const t = useTexts();
  const token = useLinkToken();
  const provider = useQuery(PublicLookDocument, { token }, { skip: !token }).data?.publicLook?.name;
  return (
    <ChoosePassword
      key={token}
      operation={AcceptInvitationDocument}
      token={token}
      title={t.title}
      intro={provider ? t.from(provider) : t.intro}
      button={t.button}
      whenSpent={
        <>
          <p>{t.spent}</p>
          <p>
            <Link href="/">{t.signIn}</Link>
          </p>
        </>
      }
    />
  );
}
