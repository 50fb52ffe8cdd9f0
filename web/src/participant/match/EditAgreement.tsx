import { useId, useState } from "react";
import { useCardTexts } from "../../cards/texts.ts";
import { ConfirmDialog, Inset, TextArea, TextField, useCommonTexts } from "../../ui/index.ts";
import { useAction } from "../useAction.ts";
import { useAgreementTexts } from "./agreementTexts.ts";
import { EditOwnAgreementDocument, type OwnMatchFragment } from "./match.generated.ts";

export type AgreementFacts = NonNullable<OwnMatchFragment["agreement"]>;

interface EditAgreementProps {
  matchId: string;
  agreement: AgreementFacts;
  onClose(): void;
}

export function EditAgreement({ matchId, agreement, onClose }: EditAgreementProps) {
  const t = useAgreementTexts();
  const common = useCommonTexts();
  const cardTexts = useCardTexts();
  const id = useId();
  const edit = useAction(EditOwnAgreementDocument);
  const [hasTried, setTried] = useState(false);
  // The revision is the one they began from, so that a change made meanwhile is not overwritten.
  const [values, setValues] = useState({
    startsOn: agreement.startsOn ?? "",
    plannedEndOn: agreement.plannedEndOn ?? "",
    houseRules: agreement.houseRules ?? "",
    additions: agreement.additions ?? "",
    expectedRevision: agreement.revision,
  });
  const dates = ["startsOn", "plannedEndOn"] as const;

  async function save() {
    setTried(true);
    const missing = dates.find((key) => !values[key]);
    if (missing) return document.getElementById(id + missing)?.focus();
    if (await edit.run({ input: { matchId, ...values } })) onClose();
  }
  return (
    <ConfirmDialog
      title={agreement.startsOn ? t.edit : t.setDates}
      confirm={common.save}
      pending={edit.pending}
      error={edit.error}
      onConfirm={save}
      onCancel={onClose}
    >
      {agreement.signatures.length > 0 && <Inset>{t.clears}</Inset>}
      {dates.map((key) => (
        <TextField
          key={key}
          id={id + key}
          type="date"
          width={10}
          label={t[key]}
          error={hasTried && !values[key] && t.needsDate(t[key])}
          value={values[key]}
          onChange={(date) => setValues({ ...values, [key]: date })}
        />
      ))}
      <TextArea
        label={cardTexts.houseRules}
        hint={cardTexts.houseRulesHint}
        optional
        rows={4}
        value={values.houseRules}
        onChange={(houseRules) => setValues({ ...values, houseRules })}
      />
      <TextArea
        label={t.additions}
        hint={t.additionsHint}
        optional
        rows={3}
        value={values.additions}
        onChange={(additions) => setValues({ ...values, additions })}
      />
    </ConfirmDialog>
  );
}
