import { use, useEffect, useState } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { DocumentView, type Document, type LineToSign } from "../../forms/DocumentView.tsx";
import { defineTexts, LocaleContext } from "../../i18n/index.ts";
import { InLanguage } from "../../i18n/InLanguage.tsx";
import {
  Button,
  ButtonLink,
  Form,
  Inset,
  Loading,
  Page,
  RichText,
  RichTexts,
  RichTitle,
  TextField,
} from "../../ui/index.ts";
import { DocumentToSignDocument, SignInPersonDocument } from "./Sign.generated.ts";

type Signable = Document & { signer: string; witness: string; lines: LineToSign[] };

const useTexts = defineTexts({
  en: {
    title: "Read and sign",
    intro: (signer: string, witness: string) =>
      `This page is for ${signer}. Read it, and sign at the end only if you agree. If anything is wrong, give the device back to ${witness} without signing.`,
    name: "Type your full name.",
    sign: "I agree, and sign",
    signed: "Thank you. It is signed",
    closed: "This cannot be signed now",
    why: "The time may have run out, or the document may have changed. Staff can hand it over again.",
    giveBack: "Please give the device back.",
    staff: "Staff: sign in again",
  },
  es: {
    title: "Lee y firma",
    intro: (signer, witness) =>
      `Esta página es para ${signer}. Léela y firma al final solo si estás de acuerdo. Si algo está mal, devuelve el dispositivo a ${witness} sin firmar.`,
    name: "Escribe tu nombre completo.",
    sign: "Acepto y firmo",
    signed: "Gracias. Ya está firmado",
    closed: "Esto no se puede firmar ahora",
    why: "Puede que se haya acabado el tiempo o que el documento haya cambiado. El equipo puede dártelo de nuevo.",
    giveBack: "Devuelve el dispositivo, por favor.",
    staff: "Equipo: iniciar sesión de nuevo",
  },
});

/** What someone sees on a device that staff have handed to them. Nobody is signed in. */
export default function Sign() {
  const [token] = useState(() => location.hash.slice(1));
  // The next person to hold the device must not find the document in its history.
  useEffect(() => history.replaceState(null, "", location.pathname), []);
  const [isSigned, setSigned] = useState(false);
  const locale = use(LocaleContext);
  const query = useQuery(DocumentToSignDocument, { token });
  const document = query.data?.documentToSign as Signable | null | undefined;
  if (!document) return query.loading ? <Loading /> : <End isSigned={false} />;
  const language = locale.isChosen ? locale.language : document.language;
  return (
    <InLanguage tag={language}>
      {isSigned ? (
        <End isSigned />
      ) : (
        <Read {...{ token, document }} onSigned={() => setSigned(true)} />
      )}
    </InLanguage>
  );
}

function Read(props: { token: string; document: Signable; onSigned(): void }) {
  const { token, document } = props;
  const t = useTexts();
  const [names, setNames] = useState<Record<string, string>>({});
  const sign = useMutation(SignInPersonDocument, { refetch: false });
  return (
    <Page title={document.title} tabTitle={t.title} caption={t.title}>
      <Inset>{t.intro(document.signer, document.witness)}</Inset>
      <DocumentView document={document} />
      <h2 className="govuk-heading-m govuk-!-margin-top-6">{t.title}</h2>
      <RichTexts markdown={document.markdown}>
        <Form
          error={sign.error}
          onSubmit={async () => (await sign.run({ token, names })) && props.onSigned()}
        >
          {document.lines.map(({ path, title, description, required }) => (
            <TextField
              key={path}
              label={<RichTitle text={title} />}
              hint={<RichText text={description ?? t.name} />}
              optional={!required}
              autoComplete="off"
              spellCheck={false}
              value={names[path] ?? ""}
              onChange={(name) => setNames({ ...names, [path]: name })}
            />
          ))}
          <Button type="submit" pending={sign.pending}>
            {t.sign}
          </Button>
        </Form>
      </RichTexts>
    </Page>
  );
}

function End({ isSigned }: { isSigned: boolean }) {
  const t = useTexts();
  return (
    <Page title={isSigned ? t.signed : t.closed}>
      {!isSigned && <p>{t.why}</p>}
      <p>{t.giveBack}</p>
      <ButtonLink variant="secondary" href="/">
        {t.staff}
      </ButtonLink>
    </Page>
  );
}
