import { useParams } from "wouter";
import { useQuery, type Role } from "../../api/index.ts";
import { Action, ReasonAction } from "../../staff/shared/Action.tsx";
import { useColleagues } from "../../staff/shared/colleagues.tsx";
import {
  StaffDeactivateDocument,
  StaffReactivateDocument,
  StaffResendDocument,
} from "../../staff/shared/shared.generated.ts";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useStaffTexts } from "../../staff/shared/texts.ts";
import { ButtonGroup, Failure, Loaded, Select, SummaryList } from "../../ui/index.ts";
import { RoleRadios, StatusTag, useTexts } from "./parts.tsx";
import {
  AdminChangeRoleDocument,
  AdminHandOverDocument,
  AdminResetSecondFactorDocument,
  AdminStaffMemberDocument,
} from "./staff.generated.ts";

export default function Member() {
  const t = useTexts();
  const s = useStaffTexts();
  const { id } = useParams<{ id: string }>();
  const query = useQuery(AdminStaffMemberDocument, { id });
  const staff = useColleagues();
  const colleagues = staff.options.filter(({ value }) => value !== id);
  return (
    <Loaded page query={query} pick={(data) => data.person}>
      {({ name, email, role, status, caseload, hasSecondFactor }) => (
        <StaffPage title={name} back="/admin/staff">
          <SummaryList
            rows={[
              { label: s.email, value: email },
              { label: s.role, value: s.roles[role] },
              { label: s.status, value: <StatusTag status={status} /> },
              { label: t.caseload, value: caseload.totalCount },
            ]}
          />
          <ButtonGroup>
            {status === "PENDING" && (
              <Action
                variant="secondary"
                words={{ label: t.resend, done: t.invited(email) }}
                operation={StaffResendDocument}
                variables={() => ({ id })}
              />
            )}
            <Action
              variant="secondary"
              words={t.changeRole}
              operation={AdminChangeRoleDocument}
              initial={{ role }}
              variables={({ role }) => ({ personId: id, role: role as Role })}
            >
              {(bind) => <RoleRadios {...bind("role")} />}
            </Action>
            <Failure query={staff.query} />
            {colleagues[0] && caseload.totalCount > 0 && (
              <Action
                variant="secondary"
                words={{
                  label: t.handOver,
                  done: (data) => t.handedOver(data.handOverCaseload?.count ?? 0),
                }}
                operation={AdminHandOverDocument}
                initial={{ toId: colleagues[0].value }}
                variables={({ toId }) => ({ fromId: id, toId })}
              >
                {(bind) => <Select label={t.handTo} options={colleagues} {...bind("toId")} />}
              </Action>
            )}
            {hasSecondFactor && (
              <Action
                variant="secondary"
                words={t.resetTwoStep}
                operation={AdminResetSecondFactorDocument}
                variables={() => ({ personId: id })}
              />
            )}
            {status === "DEACTIVATED" ? (
              <Action
                variant="secondary"
                words={t.reactivate}
                operation={StaffReactivateDocument}
                variables={() => ({ id })}
              />
            ) : (
              <ReasonAction
                id={id}
                variant="warning"
                warning
                words={t.deactivate}
                subject={name}
                operation={StaffDeactivateDocument}
              />
            )}
          </ButtonGroup>
        </StaffPage>
      )}
    </Loaded>
  );
}
