import { useFormat } from "../../i18n/index.ts";
import { useViewer } from "../../session/session.ts";
import { TextArea, TextField } from "../../ui/index.ts";
import { Action, ReasonAction } from "../shared/Action.tsx";
import { ColleagueSelect } from "../shared/colleagues.tsx";
import { Actions, Aside } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { excerpt, type Bind } from "../shared/values.ts";
import {
  StaffAddFollowUpDocument,
  StaffChangeFollowUpDocument,
  StaffCompleteFollowUpDocument,
  type StaffFollowUpFragment,
} from "./incidents.generated.ts";
import { useIncidentTexts } from "./texts.ts";

function Plan({ bind }: { bind: Bind<"dueOn" | "ownerId"> }) {
  const t = useIncidentTexts();
  const s = useStaffTexts();
  return (
    <>
      <TextField label={t.dueOn} type="date" width={10} {...bind("dueOn")} />
      <ColleagueSelect
        label={t.owner}
        options={[{ value: "", label: s.choose }]}
        {...bind("ownerId")}
      />
    </>
  );
}

export function AddFollowUp({ incidentId }: { incidentId: string }) {
  const t = useIncidentTexts();
  return (
    <Action
      variant="secondary"
      words={t.add}
      operation={StaffAddFollowUpDocument}
      needs={["dueOn", "ownerId"]}
      initial={{ text: "", dueOn: "", ownerId: useViewer().id }}
      variables={(values) => ({ input: { incidentId, ...values } })}
    >
      {(bind) => (
        <>
          <TextArea label={t.toDo} rows={2} {...bind("text")} />
          <Plan bind={bind} />
        </>
      )}
    </Action>
  );
}

/** One of an incident or of a note. `untitled` stands for the text of a note's that has none. */
export function FollowUp({
  followUp,
  untitled,
}: {
  followUp: StaffFollowUpFragment;
  untitled?: string;
}) {
  const t = useIncidentTexts();
  const format = useFormat();
  const { id, dueOn, doneAt, ownerId, owner, doer, outcome } = followUp;
  const text = followUp.text ?? untitled ?? t.writeReport;
  const subject = excerpt(text, 60);
  const facts = doneAt
    ? [t.done(format.date(doneAt)), doer?.name, outcome]
    : [t.due(format.date(dueOn)), owner?.name];
  return (
    <>
      <div className="app-text">{text}</div>
      <Aside>{facts.filter(Boolean).join(" · ")}</Aside>
      <div className="staff-small">
        <Actions>
          <ReasonAction
            {...{ id, subject }}
            offered={!doneAt}
            required
            words={t.complete}
            field={t.resolution}
            operation={StaffCompleteFollowUpDocument}
          />
          <Action
            subject={subject}
            offered={!doneAt && !!(followUp.text ?? untitled)}
            words={t.change}
            operation={StaffChangeFollowUpDocument}
            needs={["dueOn", "ownerId"]}
            initial={{ dueOn, ownerId }}
            variables={(values) => ({ input: { followUpId: id, ...values } })}
          >
            {(bind) => <Plan bind={bind} />}
          </Action>
        </Actions>
      </div>
    </>
  );
}
