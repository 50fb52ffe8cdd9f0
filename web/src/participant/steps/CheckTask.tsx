import { useQuery } from "../../api/index.ts";
import { Progress } from "../../household/Household.tsx";
import { HouseholdLink } from "../../household/HouseholdLink.tsx";
import { useFormat } from "../../i18n/index.ts";
import { Inset, Loaded, SummaryList } from "../../ui/index.ts";
import { TaskFrame, type TaskProps } from "../task/TaskFrame.tsx";
import { Done } from "./Done.tsx";
import { CheckStepDocument } from "./steps.generated.ts";
import { useStepTexts } from "./texts.ts";

export default function CheckTask({ task }: TaskProps) {
  const t = useStepTexts();
  const format = useFormat();
  const query = useQuery(CheckStepDocument, { id: task.id });
  return (
    <TaskFrame task={task}>
      <Loaded query={query} pick={({ task }) => (task?.__typename === "CheckTask" ? task : null)}>
        {({ expiresOn, adults }) => (
          <>
            {(expiresOn || adults.length > 0) && (
              <SummaryList
                rows={[
                  expiresOn && { label: t.validUntil, value: format.date(expiresOn) },
                  ...adults.map(({ name, progress }) => ({
                    label: name,
                    value: <Progress progress={progress} />,
                  })),
                ]}
              />
            )}
            {adults.length > 0 && <HouseholdLink />}
          </>
        )}
      </Loaded>
      {task.status === "COMPLETE" ? <Done /> : <Inset>{t.checking}</Inset>}
    </TaskFrame>
  );
}
