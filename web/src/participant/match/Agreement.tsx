import { useEffect, useState } from "react";
import { emit } from "../../api/index.ts";
import { useCardTexts } from "../../cards/texts.ts";
import { useViewer } from "../../session/session.ts";
import { useFormat } from "../../i18n/index.ts";
import { Button, Details, Form, SummaryList, TextField } from "../../ui/index.ts";
import { useAction } from "../useAction.ts";
import { useAgreementTexts } from "./agreementTexts.ts";
import { EditAgreement, type AgreementFacts } from "./EditAgreement.tsx";
import { SignOwnAgreementDocument, type OwnMatchFragment } from "./match.generated.ts";

function Sign({ matchId, revision }: { matchId: string; revision: number }) {
  const t = useAgreementTexts();
  const sign = useAction(SignOwnAgreementDocument);
  // A name stands for the revision on screen when it was typed. A newer one clears it.
  const [typed, setTyped] = useState({ name: "", revision });
  const isStale = typed.revision !== revision;
  const name = isStale ? "" : typed.name;
  return (
    <Form onSubmit={() => sign.run({ matchId, name, revision })} error={sign.error}>
      <TextField
        label={t.name}
        hint={t.nameHint}
        error={isStale && typed.name && t.changed}
        strong
        width={20}
        autoComplete="off"
        spellCheck={false}
        value={name}
        onChange={(name) => setTyped({ name, revision })}
      />
      <Button type="submit" pending={sign.pending}>
        {t.sign}
      </Button>
    </Form>
  );
}

/** The worker makes the PDF a moment after the last signature. */
function Preparing() {
  useEffect(() => {
    const timer = setInterval(() => document.hidden || emit("changed"), 3000);
    return () => clearInterval(timer);
  }, []);
  return <p role="status">{useAgreementTexts().preparing}</p>;
}

export function Agreement({
  match,
  agreement,
}: {
  match: OwnMatchFragment;
  agreement: AgreementFacts;
}) {
  const t = useAgreementTexts();
  const cardTexts = useCardTexts();
  const format = useFormat();
  const viewer = useViewer();
  const [isEditing, setEditing] = useState(false);
  const { signatures, startsOn, houseRules, additions } = agreement;
  const own = signatures.find(({ signerId }) => signerId === viewer.id);
  const isDraft = match.status === "CONFIRMED";
  const day = (date?: string | null) =>
    date ? format.date(date) : <span className="app-muted">{t.notSet}</span>;
  const terms = <p className="app-text">{agreement.terms}</p>;

  return (
    <>
      <h2 className="govuk-heading-m">{agreement.title}</h2>
      {own?.file ? (
        <p>
          <a href={own.file.url} download>
            {t.download(format.fileSize(own.file.size))}
          </a>
        </p>
      ) : (
        own && !isDraft && <Preparing />
      )}
      <SummaryList
        rows={[
          { label: t.parties.GUEST, value: agreement.guestName },
          { label: t.parties.HOST, value: agreement.hostName },
          { label: t.startsOn, value: day(startsOn) },
          { label: t.plannedEndOn, value: day(agreement.plannedEndOn) },
          houseRules && {
            label: cardTexts.houseRules,
            value: <span className="app-text">{houseRules}</span>,
          },
          additions && { label: t.additions, value: <span className="app-text">{additions}</span> },
        ]}
      />
      {match.actions.includes("EDIT_AGREEMENT") && (
        <Button variant={startsOn ? "secondary" : "primary"} onClick={() => setEditing(true)}>
          {startsOn ? t.edit : t.setDates}
        </Button>
      )}
      {isDraft ? (
        <div className="app-card">{terms}</div>
      ) : (
        <Details summary={t.read}>{terms}</Details>
      )}
      <h3 className="govuk-heading-s">{t.signatures}</h3>
      <SummaryList
        rows={(["GUEST", "HOST", "STAFF"] as const).map((party) => {
          const signature = signatures.find((one) => one.party === party);
          return {
            label: t.parties[party],
            value: signature ? (
              t.signed(signature.name, format.date(signature.signedAt))
            ) : (
              <span className="app-muted">{t.unsigned}</span>
            ),
          };
        })}
      />
      <p role="status">{own && isDraft && t.youSigned}</p>
      {match.actions.includes("SIGN_AGREEMENT") && (
        <Sign matchId={match.id} revision={agreement.revision} />
      )}
      {isEditing && (
        <EditAgreement matchId={match.id} agreement={agreement} onClose={() => setEditing(false)} />
      )}
    </>
  );
}
