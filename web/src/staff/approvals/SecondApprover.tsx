import { useQuery } from "../../api/index.ts";
import { Loaded, TextArea } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import {
  AdminRequireSecondApproverDocument,
  AdminSecondApproverDocument,
} from "./approvals.generated.ts";
import { useApprovalTexts } from "./texts.ts";

/** The setting, for an admin. */
export function SecondApprover() {
  const t = useApprovalTexts();
  const s = useStaffTexts();
  const query = useQuery(AdminSecondApproverDocument);
  return (
    <Loaded query={query} pick={(data) => data.currentPerson?.provider}>
      {({ requiresSecondApprover: isOn }) => (
        <>
          <Heading>{t.setting}</Heading>
          <p>{isOn ? t.isOn : t.isOff}</p>
          <Action
            variant="secondary"
            warning={isOn}
            words={isOn ? t.turnOff : t.turnOn}
            operation={AdminRequireSecondApproverDocument}
            initial={{ reason: "" }}
            variables={({ reason }) => ({ required: !isOn, reason })}
          >
            {(bind) => isOn && <TextArea label={s.reason} rows={3} {...bind("reason")} />}
          </Action>
        </>
      )}
    </Loaded>
  );
}
