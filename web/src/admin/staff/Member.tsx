import { useState } from "react";
import { useParams } from "wouter";
import { ResetSecondFactorDocument } from "../../account/second-factor/second-factor.generated.ts";
import { useSecondFactorTexts } from "../../account/second-factor/texts.ts";
import { useQuery, type Role } from "../../api/index.ts";
import { useColleagues } from "../../staff/shared/hooks.ts";
import { ButtonGroup, Loaded, Page, Select, SummaryList } from "../../ui/index.ts";
import { Ask, useOutcome } from "../Ask.tsx";
import { RoleRadios, StatusTag, useStaffTexts } from "./parts.tsx";
import {
  AdminChangeRoleDocument,
  AdminDeactivateDocument,
  AdminHandOverDocument,
  AdminReactivateDocument,
  AdminResendDocument,
  AdminStaffMemberDocument,
} from "./staff.generated.ts";

export default function Member() {
  const t = useStaffTexts();
  const twoStep = useSecondFactorTexts();
  const { id: personId } = useParams<{ id: string }>();
  const query = useQuery(AdminStaffMemberDocument, { id: personId });
  const colleagues = useColleagues().filter(({ value }) => value !== personId);
  const [outcome, say] = useOutcome();
  const [newRole, setRole] = useState<Role>();
  const [heir, setHeir] = useState<string>();
  return (
    <Loaded page query={query} pick={(data) => data.person}>
      {({ name, email, role, status, caseload, hasSecondFactor }) => {
        const toId = heir ?? colleagues[0]?.value;
        return (
          <Page title={name} back="/admin/staff">
            {outcome}
            <SummaryList
              rows={[
                { label: t.email, value: email },
                { label: t.role, value: t.roles[role] },
                { label: t.status, value: <StatusTag status={status} /> },
                { label: t.caseload, value: caseload.totalCount },
              ]}
            />
            <ButtonGroup>
              {status === "PENDING" && (
                <Ask
                  label={t.resend}
                  operation={AdminResendDocument}
                  variables={{ personId }}
                  onDone={() => say(t.invited(email))}
                />
              )}
              <Ask
                label={t.changeRole}
                operation={AdminChangeRoleDocument}
                variables={{ personId, role: newRole ?? role }}
                onDone={() => say(t.roleChanged)}
              >
                <RoleRadios value={newRole ?? role} onChange={setRole} />
              </Ask>
              {toId && caseload.totalCount > 0 && (
                <Ask
                  label={t.handOver}
                  operation={AdminHandOverDocument}
                  variables={{ fromId: personId, toId }}
                  onDone={(data) => say(t.handedOver(data.handOverCaseload?.count ?? 0))}
                >
                  <Select label={t.handTo} options={colleagues} value={toId} onChange={setHeir} />
                </Ask>
              )}
              {hasSecondFactor && (
                <Ask
                  label={twoStep.reset}
                  operation={ResetSecondFactorDocument}
                  variables={{ personId }}
                  onDone={() => say(twoStep.wasReset)}
                >
                  <p>{twoStep.resetHelp}</p>
                </Ask>
              )}
              {status === "DEACTIVATED" ? (
                <Ask
                  label={t.reactivate}
                  operation={AdminReactivateDocument}
                  variables={{ personId }}
                  onDone={() => say(t.reactivated)}
                />
              ) : (
                <Ask
                  label={t.deactivate}
                  title={t.deactivateTitle(name)}
                  variant="warning"
                  operation={AdminDeactivateDocument}
                  variables={{ personId }}
                  onDone={() => say(t.deactivated)}
                >
                  <p>{t.deactivateHelp}</p>
                </Ask>
              )}
            </ButtonGroup>
          </Page>
        );
      }}
    </Loaded>
  );
}
