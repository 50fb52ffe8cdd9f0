import { useState } from "react";
import { Link, useLocation, useParams } from "wouter";
import { ApiError, useMutation, useQuery } from "../../api/index.ts";
import { Button, Checkbox, Form, Loaded, TextArea } from "../../ui/index.ts";
import { announce, Heading, StaffPage, Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import {
  MergePeopleDocument,
  MergePreviewDocument,
  type MergePreviewQuery,
} from "./merge.generated.ts";
import { useMergeTexts } from "./mergeTexts.ts";
import { SideBySide } from "./SideBySide.tsx";

type Preview = NonNullable<MergePreviewQuery["previewMerge"]>;

export default function MergePage() {
  const { id, otherId } = useParams();
  // Anew for each pair, so that the last pair's preview and tick never stand for this one.
  return <Pair key={`${id} ${otherId}`} keepId={id!} otherId={otherId!} />;
}

function Pair({ keepId, otherId }: { keepId: string; otherId: string }) {
  const t = useMergeTexts();
  const query = useQuery(MergePreviewDocument, { keepId, otherId });
  return (
    <Loaded page query={query} pick={(data) => data.previewMerge}>
      {(preview, { kept, other }) => (
        <StaffPage title={t.title} back={`/people/${keepId}`}>
          {kept && other && <SideBySide kept={kept} other={other} />}
          <p>
            <Link href={`/people/${otherId}/merge/${keepId}`} replace>
              {t.swap}
            </Link>
          </p>
          {preview.obstacle ? (
            <>
              <Heading>{t.stopped}</Heading>
              <Warning>{t.obstacles[preview.obstacle]}</Warning>
            </>
          ) : (
            <>
              <Outcome preview={preview} />
              <Confirm {...{ keepId, otherId, preview }} onRefused={query.refetch} />
            </>
          )}
        </StaffPage>
      )}
    </Loaded>
  );
}

function Outcome({ preview: { moves, effects } }: { preview: Preview }) {
  const t = useMergeTexts();
  const total = (isCounted: (table: string) => boolean) =>
    moves.reduce((sum, move) => sum + (isCounted(move.tableName) ? move.count : 0), 0);
  const lines = [
    ...Object.entries(t.tables).map(([table, label]) => ({
      label,
      count: total((name) => name === table),
    })),
    { label: t.rest, count: total((name) => !(name in t.tables)) },
  ];
  return (
    <>
      <Heading>{t.moves}</Heading>
      <ul className="govuk-list govuk-list--bullet">
        {lines.map(({ label, count }) => count > 0 && <li key={label}>{`${label}: ${count}`}</li>)}
      </ul>
      <Heading>{t.follows}</Heading>
      <ul className="govuk-list govuk-list--bullet">
        {effects.map((effect) => (
          <li key={effect}>{t.effects[effect]}</li>
        ))}
        <li>{t.values}</li>
      </ul>
    </>
  );
}

interface ConfirmProps {
  keepId: string;
  otherId: string;
  preview: Preview;
  onRefused(): void;
}

function Confirm({ keepId, otherId, preview, onRefused }: ConfirmProps) {
  const t = useMergeTexts();
  const s = useStaffTexts();
  const [, navigate] = useLocation();
  const merge = useMutation(MergePeopleDocument, { refetch: false });
  const [reason, setReason] = useState("");
  const [gap, setGap] = useState<ApiError>();
  const kept = preview.keptSignIns.join(", ");
  const ended = preview.endedSignIns.join(", ");
  // The tick is for the sign-ins that were on the page, and goes if they change.
  const [checked, setChecked] = useState<string>();

  async function submit() {
    if (checked !== kept) return setGap(new ApiError("INVALID_INPUT", t.mustConfirm));
    setGap(undefined);
    const input = { keepId, otherId, reason, confirmSignIns: preview.keptSignIns };
    if (!(await merge.run({ input }))) return onRefused();
    navigate(`/people/${keepId}`, { replace: true });
    announce(t.done);
  }
  return (
    <Form onSubmit={submit} error={gap ?? merge.error}>
      <Heading>{t.signIn}</Heading>
      <Warning>
        <strong>{kept ? t.opens(kept) : t.opensNone}</strong> {t.impostor}
      </Warning>
      <p>{ended ? t.ends(ended) : t.endsNone}</p>
      <div className="govuk-form-group">
        <Checkbox
          label={t.confirm}
          checked={checked === kept}
          onChange={(isChecked) => setChecked(isChecked ? kept : undefined)}
        />
      </div>
      <TextArea label={t.reason} hint={s.staffOnly} rows={3} value={reason} onChange={setReason} />
      <p>{t.final}</p>
      <Button type="submit" variant="warning" pending={merge.pending}>
        {t.merge}
      </Button>
    </Form>
  );
}
