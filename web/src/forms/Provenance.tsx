import { defineTexts } from "../i18n/index.ts";
import type { ProvenanceFragment } from "./provenance.generated.ts";

const useTexts = defineTexts({
  en: {
    typedBy: (names: string) => `Typed by ${names}.`,
    staff: "staff",
    IN_PERSON: (name: string) => `Signed in person, on the device of ${name}.`,
    PAPER: (name: string) => `Signed on paper, which ${name} attached.`,
    copy: "See the signed paper",
  },
  es: {
    typedBy: (names) => `Escrito por ${names}.`,
    staff: "alguien del equipo",
    IN_PERSON: (name) => `Firmado en persona, en el dispositivo de ${name}.`,
    PAPER: (name) => `Firmado en papel, que adjuntó ${name}.`,
    copy: "Ver el papel firmado",
  },
});

type Signature = Omit<ProvenanceFragment["signatures"][number], "id" | "__typename">;

/** Nothing for a signature that the signer gave alone. */
export function HowSigned({ signature: { method, witness, paper } }: { signature: Signature }) {
  const t = useTexts();
  return (
    (method === "IN_PERSON" || method === "PAPER") && (
      <p className="app-muted">
        {t[method](witness?.name ?? t.staff)} {paper && <a href={paper.url}>{t.copy}</a>}
      </p>
    )
  );
}

/** Who typed a response and how it was signed, if staff had a hand in it. */
export function Provenance({ response }: { response: ProvenanceFragment }) {
  const t = useTexts();
  const { typedBy, signatures } = response;
  return (
    <>
      {typedBy.length > 0 && <p className="app-muted">{t.typedBy(typedBy.join(", "))}</p>}
      {signatures[0] && <HowSigned signature={signatures[0]} />}
    </>
  );
}
