import { Link } from "wouter";
import { useQuery, type Role } from "../../api/index.ts";
import { useLanguage, useLanguages } from "../../i18n/index.ts";
import { StaffInviteDocument } from "../../staff/invitations/invitations.generated.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useStaffTexts } from "../../staff/shared/texts.ts";
import { optionsOf } from "../../staff/shared/values.ts";
import { Loaded, Pagination, Select, Table, TextField, usePager } from "../../ui/index.ts";
import { useSections } from "../texts.ts";
import { RoleRadios, StatusTag, useTexts } from "./parts.tsx";
import { AdminStaffDocument } from "./staff.generated.ts";

function Invite() {
  const languages = useLanguages();
  const t = useTexts();
  const s = useStaffTexts();
  return (
    <Action
      variant="primary"
      words={{ label: t.invite, done: ({ invite }) => t.invited(invite!.person!.email) }}
      operation={StaffInviteDocument}
      initial={{ name: "", email: "", role: "COORDINATOR", language: useLanguage() }}
      variables={(values) => ({ input: { ...values, role: values.role as Role } })}
    >
      {(bind) => (
        <>
          <TextField label={s.name} autoComplete="off" {...bind("name")} />
          <TextField label={s.email} inputMode="email" autoComplete="off" {...bind("email")} />
          <RoleRadios {...bind("role")} />
          <Select label={s.language} options={optionsOf(languages)} {...bind("language")} />
        </>
      )}
    </Action>
  );
}

export default function Staff() {
  const s = useStaffTexts();
  const title = useSections().staff[0]!;
  const pager = usePager();
  const query = useQuery(AdminStaffDocument, { after: pager.after });
  return (
    <StaffPage title={title} back="/admin" wide>
      <Invite />
      <Loaded query={query} pick={(data) => data.people}>
        {({ nodes, pageInfo }) => (
          <>
            <Table
              caption={title}
              rows={nodes}
              rowKey={({ id }) => id}
              columns={[
                {
                  header: s.name,
                  cell: ({ id, name }) => <Link href={`/admin/staff/${id}`}>{name}</Link>,
                },
                { header: s.email, cell: ({ email }) => email },
                { header: s.role, cell: ({ role }) => s.roles[role] },
                { header: s.status, cell: ({ status }) => <StatusTag status={status} /> },
              ]}
            />
            <Pagination pager={pager} pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </StaffPage>
  );
}
