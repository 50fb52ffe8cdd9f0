import { useLocation } from "wouter";
import { useQuery, type StaffAction } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Radios, TextField } from "../../ui/index.ts";
import { DuplicateWarning } from "../duplicates/DuplicateWarning.tsx";
import { Action, ReasonAction } from "../shared/Action.tsx";
import { Actions } from "../shared/StaffPage.tsx";
import {
  StaffAcceptReferralDocument,
  StaffAcknowledgeReferralDocument,
  StaffDeclineReferralDocument,
  StaffEraseReferralDocument,
  StaffLinkReferralDocument,
  StaffReferralGuestsDocument,
  type WholeReferralFragment,
} from "./referrals.generated.ts";
import { useTexts } from "./texts.ts";

function GuestChoice({
  search,
  ...choice
}: {
  search: string;
  value: string;
  onChange(value: string): void;
}) {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(StaffReferralGuestsDocument, { search });
  return (
    <Loaded query={query} pick={(data) => data.searchCases?.nodes} empty={t.nobody}>
      {(cases) => (
        <Radios
          label={t.guest}
          options={cases.map(({ id, name, person: { email, phone, details } }) => ({
            value: id,
            label: name,
            hint:
              [details?.birthDate && format.date(details.birthDate), phone, email]
                .filter(Boolean)
                .join(" · ") || undefined,
          }))}
          {...choice}
        />
      )}
    </Loaded>
  );
}

export function ReferralActions({ referral }: { referral: WholeReferralFragment }) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const { id, name, phone, email, birthDate } = referral;
  const can = (action: StaffAction) => referral.staffActions.includes(action);
  return (
    <Actions spaced>
      <Action
        variant="primary"
        offered={can("ACCEPT_REFERRAL")}
        words={t.accept}
        operation={StaffAcceptReferralDocument}
        initial={{ name: name ?? "", phone: phone ?? "", safeEmail: "" }}
        variables={(values) => ({ input: { referralId: id, ...values } })}
        onDone={(data) => navigate(`/people/${data.acceptReferral?.referral?.personId}`)}
      >
        {(bind) => (
          <>
            <TextField label={t.name} autoComplete="off" {...bind("name")} />
            <TextField label={t.phone} type="tel" autoComplete="off" optional {...bind("phone")} />
            <TextField
              label={t.email}
              hint={t.emailHint(email)}
              type="email"
              autoComplete="off"
              optional
              {...bind("safeEmail")}
            />
            <DuplicateWarning
              name={bind("name").value}
              phone={bind("phone").value}
              birthDate={birthDate}
            />
          </>
        )}
      </Action>
      <Action
        offered={can("ACKNOWLEDGE_REFERRAL")}
        words={t.acknowledge}
        operation={StaffAcknowledgeReferralDocument}
        variables={() => ({ id })}
      />
      <Action
        offered={can("LINK_REFERRAL")}
        words={t.link}
        operation={StaffLinkReferralDocument}
        initial={{ search: name ?? "", personId: "" }}
        needs={["personId"]}
        variables={({ personId }) => ({ id, personId })}
      >
        {(bind) => (
          <>
            <TextField
              label={t.search}
              type="search"
              value={bind("search").value}
              onChange={(search) => {
                bind("search").onChange(search);
                bind("personId").onChange("");
              }}
            />
            <GuestChoice search={bind("search").value} {...bind("personId")} />
          </>
        )}
      </Action>
      <ReasonAction
        id={id}
        required
        warning
        offered={can("DECLINE_REFERRAL")}
        words={t.decline}
        operation={StaffDeclineReferralDocument}
      />
      <Action
        warning
        offered={can("ERASE_REFERRAL")}
        words={t.erase}
        operation={StaffEraseReferralDocument}
        variables={() => ({ id })}
        onDone={() => navigate("/referrals")}
      />
    </Actions>
  );
}
