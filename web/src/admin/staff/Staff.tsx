import { useState } from "react";
import { Link } from "wouter";
import { useQuery, type Role } from "../../api/index.ts";
import { languages, useLanguage } from "../../i18n/index.ts";
import { Loaded, Page, Pagination, Select, Table, TextField, usePager } from "../../ui/index.ts";
import { Ask, useOutcome } from "../Ask.tsx";
import { useSections } from "../texts.ts";
import { RoleRadios, StatusTag, useStaffTexts } from "./parts.tsx";
import { AdminInviteDocument, AdminStaffDocument } from "./staff.generated.ts";

function Invite({ say }: { say(text: string): void }) {
  const t = useStaffTexts();
  const blank = {
    name: "",
    email: "",
    role: "COORDINATOR" as Role,
    language: useLanguage() as string,
  };
  const [input, setInput] = useState(blank);
  const set = (change: Partial<typeof blank>) => setInput({ ...input, ...change });
  return (
    <Ask
      label={t.invite}
      variant="primary"
      operation={AdminInviteDocument}
      variables={{ input }}
      onDone={() => {
        say(t.invited(input.email));
        setInput(blank);
      }}
    >
      <TextField
        label={t.name}
        autoComplete="off"
        value={input.name}
        onChange={(name) => set({ name })}
      />
      <TextField
        label={t.email}
        inputMode="email"
        autoComplete="off"
        value={input.email}
        onChange={(email) => set({ email })}
      />
      <RoleRadios value={input.role} onChange={(role) => set({ role })} />
      <Select
        label={t.language}
        options={Object.entries(languages).map(([value, label]) => ({ value, label }))}
        value={input.language}
        onChange={(language) => set({ language })}
      />
    </Ask>
  );
}

export default function Staff() {
  const t = useStaffTexts();
  const title = useSections().staff[0]!;
  const pager = usePager();
  const query = useQuery(AdminStaffDocument, { after: pager.after });
  const [outcome, say] = useOutcome();
  return (
    <Page title={title} back="/admin" wide>
      {outcome}
      <Invite say={say} />
      <Loaded query={query} pick={(data) => data.people}>
        {({ nodes, pageInfo }) => (
          <>
            <Table
              caption={title}
              rows={nodes}
              rowKey={({ id }) => id}
              columns={[
                {
                  header: t.name,
                  cell: ({ id, name }) => <Link href={`/admin/staff/${id}`}>{name}</Link>,
                },
                { header: t.email, cell: ({ email }) => email },
                { header: t.role, cell: ({ role }) => t.roles[role] },
                { header: t.status, cell: ({ status }) => <StatusTag status={status} /> },
              ]}
            />
            <Pagination pager={pager} pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
