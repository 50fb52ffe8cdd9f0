import type { ContactChannel } from "../../api/index.ts";
import { Checkboxes, Tag, TextArea } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf } from "../shared/values.ts";
import { StaffSetReachDocument, type StaffReachFragment } from "./person.generated.ts";
import { useTexts } from "./texts.ts";

type Props = { reach: StaffReachFragment };

/** Goes beside an address or a number. */
export function Safety({ reach, channel }: Props & { channel: ContactChannel }) {
  const t = useTexts();
  if (!reach.wasAsked && channel !== "TEXT") return null;
  if (reach.channels.includes(channel)) return <Tag colour="green">{t.safe[channel]}</Tag>;
  return reach.wasAsked && <Tag colour="red">{t.unsafe[channel]}</Tag>;
}

export function ReachWarning({ reach }: Props) {
  const t = useTexts();
  if (!reach.wasAsked) return <p className="govuk-hint">{t.notAsked}</p>;
  if (!reach.missesMessages) return null;
  return (
    <p className="govuk-inset-text">
      <strong>{reach.isReachable ? t.missesMessages : t.unreachable}</strong>
    </p>
  );
}

const toChannels = (text: string) => text.split(",").filter(Boolean) as ContactChannel[];

export function ChangeReach({ personId, reach }: Props & { personId: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  return (
    <Action
      words={t.changeReach}
      operation={StaffSetReachDocument}
      initial={{ channels: reach.channels.join(), reason: "" }}
      variables={({ channels, reason }) => ({
        input: { personId, channels: toChannels(channels), reason },
      })}
    >
      {(bind) => (
        <>
          <Checkboxes
            label={t.whichAreSafe}
            options={optionsOf(t.channels)}
            value={toChannels(bind("channels").value)}
            onChange={(channels) => bind("channels").onChange(channels.join())}
          />
          <TextArea label={s.reason} hint={t.reachReason} optional rows={2} {...bind("reason")} />
        </>
      )}
    </Action>
  );
}
