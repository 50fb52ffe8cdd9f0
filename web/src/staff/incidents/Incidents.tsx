import { useQuery } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { Loaded, Pagination, Select, usePager } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Heading, StaffPage } from "../shared/StaffPage.tsx";
import { useLive } from "../shared/useLive.ts";
import { byLabel, given } from "../shared/values.ts";
import { IncidentList } from "./IncidentList.tsx";
import {
  StaffIncidentFormsDocument,
  StaffIncidentsDocument,
  StaffSetIncidentFormDocument,
} from "./incidents.generated.ts";
import { useIncidentTexts } from "./texts.ts";

export default function Incidents() {
  const t = useIncidentTexts();
  const pager = usePager();
  const query = useQuery(StaffIncidentsDocument, { after: pager.after });
  const isAdmin = useViewer().role === "ADMIN";
  useLive();
  return (
    <StaffPage title={t.title} back="/">
      <p>{t.whereToRecord}</p>
      <Loaded query={query} pick={(data) => data.incidents?.nodes} empty={t.none}>
        {(incidents) => <IncidentList incidents={incidents} />}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.incidents?.pageInfo} />
      {isAdmin && <ChosenForm />}
    </StaffPage>
  );
}

function ChosenForm() {
  const t = useIncidentTexts();
  const query = useQuery(
    StaffIncidentFormsDocument,
    {},
    { whole: (data) => ({ after: data.forms }) },
  );
  return (
    <Loaded query={query} pick={(data) => data.forms}>
      {({ nodes }, { currentPerson }) => {
        const code = currentPerson?.provider?.incidentFormCode ?? "";
        const options = [
          { value: "", label: t.noForm },
          ...nodes.map((form) => ({ value: form.code, label: form.title })).sort(byLabel),
        ];
        return (
          <>
            <Heading>{t.form}</Heading>
            <p>{options.find(({ value }) => value === code)?.label}</p>
            <Action
              variant="secondary"
              words={t.chooseForm}
              operation={StaffSetIncidentFormDocument}
              initial={{ code }}
              variables={(values) => ({ code: given(values.code) })}
            >
              {(bind) => <Select label={t.form} options={options} {...bind("code")} />}
            </Action>
          </>
        );
      }}
    </Loaded>
  );
}
