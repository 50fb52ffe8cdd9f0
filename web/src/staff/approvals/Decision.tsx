import { useState } from "react";
import { Link } from "wouter";
import { useFormat } from "../../i18n/index.ts";
import { useViewer } from "../../session/session.ts";
import { Inset, Select, TextArea } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Heading, Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { StaffDecideApprovalDocument, type StaffApprovalFragment } from "./approvals.generated.ts";
import { useApprovalTexts } from "./texts.ts";

type Props = { approval: StaffApprovalFragment };

/** Where the approval stands for the reader, and what to do if they cannot give it. */
export function Standing({ approval: { completedAt, approvalBlock, approvers } }: Props) {
  const t = useApprovalTexts();
  const format = useFormat();
  const isAdmin = useViewer().role === "ADMIN";
  if (completedAt) return <Inset>{t.given(format.date(completedAt))}</Inset>;
  if (!approvers.length)
    return (
      <div className="staff-warning govuk-!-margin-bottom-6">
        <h2 className="govuk-heading-s">{t.nobody}</h2>
        <p>{t.nobodyHelp}</p>
        {isAdmin && (
          <Actions>
            <Link href="/invite">{t.invite}</Link>
            <Link href="/admin/settings">{t.settings}</Link>
          </Actions>
        )}
      </div>
    );
  if (!approvalBlock) return <p>{t.intro}</p>;
  return (
    <Warning>
      {t.blocks[approvalBlock]}{" "}
      {approvalBlock === "RECORDED_CHECKS" && t.whoMay(approvers.join(", "))}
    </Warning>
  );
}

export function Decision({ approval, steps }: Props & { steps: { id: string; title: string }[] }) {
  const t = useApprovalTexts();
  const s = useStaffTexts();
  // The version that was opened. A reload in the background must not stand in for reading what changed.
  const [fileVersion] = useState(approval.fileVersion ?? "");
  const { id: taskId, approvalBlock: block } = approval;
  if (block === "NOT_OPEN" || block === "RECORDED_CHECKS") return null;
  const reason = { label: s.reason, hint: s.staffOnly, rows: 3 };
  return (
    <>
      <Heading>{t.decision}</Heading>
      {block && <Warning>{t.blocks[block]}</Warning>}
      <Actions>
        <Action
          offered={!block}
          variant="primary"
          words={t.approve}
          operation={StaffDecideApprovalDocument}
          initial={{ reason: "" }}
          variables={(values) => ({
            input: { taskId, fileVersion, decision: "APPROVE" as const, ...values },
          })}
        >
          {(bind) => <TextArea {...reason} optional {...bind("reason")} />}
        </Action>
        <Action
          variant="secondary"
          words={t.sendBack}
          operation={StaffDecideApprovalDocument}
          initial={{ redoTaskId: "", reason: "", comment: "" }}
          needs={["redoTaskId"]}
          variables={(values) => ({
            input: { taskId, fileVersion, decision: "SEND_BACK" as const, ...values },
          })}
        >
          {(bind) => (
            <>
              <Select
                label={t.redo}
                options={[
                  { value: "", label: t.choose },
                  ...steps.map(({ id, title }) => ({ value: id, label: title })),
                ]}
                {...bind("redoTaskId")}
              />
              <TextArea {...reason} {...bind("reason")} />
              <TextArea label={t.comment} rows={3} optional {...bind("comment")} />
            </>
          )}
        </Action>
        <Action
          variant="secondary"
          warning
          words={t.decline}
          operation={StaffDecideApprovalDocument}
          initial={{ reason: "" }}
          variables={(values) => ({
            input: { taskId, fileVersion, decision: "DECLINE" as const, ...values },
          })}
        >
          {(bind) => <TextArea {...reason} {...bind("reason")} />}
        </Action>
      </Actions>
    </>
  );
}
