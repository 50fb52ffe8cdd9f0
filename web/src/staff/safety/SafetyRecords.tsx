import { useFormat } from "../../i18n/index.ts";
import { TextArea } from "../../ui/index.ts";
import { useAlertTexts } from "../alerts/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Aside, PersonLink } from "../shared/StaffPage.tsx";
import {
  StaffEditSafetyRecordDocument,
  type StaffSafetyRecordFragment,
} from "./safety.generated.ts";
import { useSafetyTexts } from "./texts.ts";

/** With `person`, an entry says whose record it is on. */
type Entry = StaffSafetyRecordFragment & { person?: { name: string } };

export function SafetyRecords({ records }: { records: Entry[] }) {
  return (
    <ul className="staff-list">
      {records.map((record) => (
        <RecordLine key={record.id} record={record} />
      ))}
    </ul>
  );
}

function RecordLine({ record }: { record: Entry }) {
  const t = useSafetyTexts();
  const done = useAlertTexts().resolution;
  const format = useFormat();
  const { id, text, resolution, person, guest, actor, task } = record;
  const title = [t.kinds[record.kind], task?.title ?? person?.name].filter(Boolean).join(": ");
  return (
    <li>
      <div className="staff-line">
        <strong>{title}</strong>
        <Action
          offered={record.staffActions.includes("EDIT_SAFETY_RECORD")}
          words={{ ...t.edit, help: t.editHelp }}
          subject={title}
          operation={StaffEditSafetyRecordDocument}
          initial={{ text: text ?? "", resolution: resolution ?? "" }}
          // The API takes an empty resolution to mean "as it was", which is not what clearing it means.
          needs={resolution ? ["resolution"] : []}
          variables={(values) => ({ input: { safetyRecordId: id, ...values } })}
        >
          {(bind) => (
            <>
              <TextArea label={t.happened} rows={4} {...bind("text")} />
              <TextArea label={done} rows={3} optional={!resolution} {...bind("resolution")} />
            </>
          )}
        </Action>
      </div>
      <Aside>
        {[format.date(record.createdAt), actor?.name].filter(Boolean).join(" · ")}
        {guest && (
          <>
            {" · "}
            <PersonLink person={guest} />
          </>
        )}
      </Aside>
      {text && <div className="staff-quote app-text">{text}</div>}
      {resolution && (
        <div className="staff-small app-text">
          {done}: {resolution}
        </div>
      )}
    </li>
  );
}
