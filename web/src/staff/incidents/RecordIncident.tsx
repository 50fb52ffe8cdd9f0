import { useLocation } from "wouter";
import { Radios, TextArea, TextField, type Option } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given } from "../shared/values.ts";
import { StaffRecordIncidentDocument } from "./incidents.generated.ts";
import { useIncidentTexts } from "./texts.ts";

const NO_MATCH = "none";

/** Give `matchId` where the match is known. Otherwise staff must choose among `matches`, if there are any. */
export function RecordIncident({
  personId,
  matchId,
  matches = [],
}: {
  personId: string;
  matchId?: string;
  matches?: Option[];
}) {
  const t = useIncidentTexts();
  const s = useStaffTexts();
  const [, navigate] = useLocation();
  return (
    <Action
      variant="secondary"
      words={t.record}
      operation={StaffRecordIncidentDocument}
      needs={["match", "serious"]}
      initial={{
        summary: "",
        match: matchId ?? (matches.length > 0 ? "" : NO_MATCH),
        serious: "",
        occurredOn: "",
      }}
      variables={({ summary, match, serious, occurredOn }) => ({
        input: {
          personId,
          summary,
          matchId: match === NO_MATCH ? undefined : match,
          isSerious: serious === "yes",
          occurredOn: given(occurredOn),
        },
      })}
      onDone={(data) => navigate(`/incidents/${data.recordIncident!.incident!.id}`)}
    >
      {(bind) => (
        <>
          <TextArea label={t.summary} hint={t.summaryHint} rows={3} {...bind("summary")} />
          {matches.length > 0 && (
            <Radios
              label={t.which}
              options={[...matches, { value: NO_MATCH, label: t.noMatch }]}
              {...bind("match")}
            />
          )}
          <Radios
            label={t.howSerious}
            options={[
              { value: "yes", label: t.yes, hint: t.yesHint },
              { value: "no", label: t.no, hint: t.noHint },
            ]}
            {...bind("serious")}
          />
          <TextField
            label={t.occurredOn}
            type="date"
            width={10}
            hint={s.today}
            optional
            {...bind("occurredOn")}
          />
        </>
      )}
    </Action>
  );
}
