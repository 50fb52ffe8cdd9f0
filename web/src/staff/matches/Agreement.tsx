import { Link } from "wouter";
import { useCardTexts } from "../../cards/texts.ts";
import { HowSigned } from "../../forms/Provenance.tsx";
import { useFormat } from "../../i18n/index.ts";
import { Hidden, SummaryList, TextArea, TextField } from "../../ui/index.ts";
import { useAssistTexts } from "../assist/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Heading } from "../shared/StaffPage.tsx";
import { optionsOf } from "../shared/values.ts";
import { StaffEditAgreementDocument, StaffSignAgreementDocument } from "./matches.generated.ts";
import type { Match } from "./types.ts";
import { useTexts } from "./texts.ts";

export function Agreement({ match: { id: matchId, agreement, actions } }: { match: Match }) {
  const t = useTexts();
  const { printAgreement } = useAssistTexts();
  const cardTexts = useCardTexts();
  const format = useFormat();
  if (!agreement) return null;
  const { startsOn, plannedEndOn, houseRules, additions, signatures } = agreement;
  // A dialog keeps the revision that it opened with, so a live reload cannot change what is signed.
  const revision = `${agreement.revision}`;

  const signatureRows = optionsOf(t.parties).map(({ value, label }) => {
    const signature = signatures.find(({ party }) => party === value);
    return {
      label,
      value: signature ? (
        <>
          {`${signature.name}, ${format.date(signature.signedAt)}`}
          <HowSigned signature={signature} />
        </>
      ) : (
        <span className="app-muted">{t.unsigned}</span>
      ),
      action: signature?.file && (
        <a href={signature.file.url}>
          PDF<Hidden>{label}</Hidden>
        </a>
      ),
    };
  });
  return (
    <>
      <Heading>{agreement.title}</Heading>
      <p className="app-text">{agreement.terms}</p>
      <SummaryList
        rows={[
          { label: t.firstDay, value: startsOn ? format.date(startsOn) : t.notSet },
          { label: t.lastDay, value: plannedEndOn ? format.date(plannedEndOn) : t.notSet },
          houseRules && {
            label: cardTexts.houseRules,
            value: <span className="app-text">{houseRules}</span>,
          },
          additions && { label: t.additions, value: <span className="app-text">{additions}</span> },
          ...signatureRows,
        ]}
      />
      <Actions spaced>
        {actions.includes("SIGN_AGREEMENT") && (
          <Action
            variant="primary"
            words={t.sign}
            operation={StaffSignAgreementDocument}
            initial={{ name: "", revision }}
            variables={({ name, revision }) => ({
              input: { matchId, name, revision: Number(revision) },
            })}
          >
            {(bind) => <TextField label={t.yourName} autoComplete="name" {...bind("name")} />}
          </Action>
        )}
        {actions.includes("EDIT_AGREEMENT") && (
          <Action
            variant="secondary"
            words={t.edit}
            operation={StaffEditAgreementDocument}
            needs={["startsOn", "plannedEndOn"]}
            initial={{
              startsOn: startsOn ?? "",
              plannedEndOn: plannedEndOn ?? "",
              houseRules: houseRules ?? "",
              additions: additions ?? "",
              revision,
            }}
            variables={({ revision, ...values }) => ({
              input: { matchId, ...values, expectedRevision: Number(revision) },
            })}
          >
            {(bind) => (
              <>
                <TextField label={t.firstDay} type="date" width={10} {...bind("startsOn")} />
                <TextField label={t.lastDay} type="date" width={10} {...bind("plannedEndOn")} />
                <TextArea
                  label={cardTexts.houseRules}
                  hint={cardTexts.houseRulesHint}
                  optional
                  {...bind("houseRules")}
                />
                <TextArea label={t.additions} optional {...bind("additions")} />
              </>
            )}
          </Action>
        )}
        {startsOn && <Link href={`/print/agreement/${matchId}`}>{printAgreement}</Link>}
      </Actions>
    </>
  );
}
