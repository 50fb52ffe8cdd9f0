import { useState } from "react";
import { Link } from "wouter";
import { useQuery } from "../api/index.ts";
import { useFormat } from "../i18n/index.ts";
import { ButtonGroup, Hidden, Loaded, Notification, Tag } from "../ui/index.ts";
import { AddMember, AskMember, KeepMember, RemoveMember, ReportAddress } from "./changes.tsx";
import { HouseholdDocument, type MemberFragment } from "./household.generated.ts";
import { useHouseholdTexts } from "./texts.ts";

interface Props {
  hostId: string;
  isStaff?: boolean;
}

export function Progress({ progress }: Pick<MemberFragment, "progress">) {
  const t = useHouseholdTexts();
  if (!progress || progress === "NO_CHECK_NEEDED") return null;
  const isStuck = progress === "NEEDS_ADDRESS" || progress === "NOT_ANSWERED";
  return (
    <Tag colour={progress === "CLEARED" ? "green" : isStuck ? "orange" : "yellow"}>
      {t.progress[progress]}
    </Tag>
  );
}

function Member({
  member,
  hostId,
  isStaff = false,
  onDone,
}: Props & { member: MemberFragment; onDone(): void }) {
  const t = useHouseholdTexts();
  const format = useFormat();
  const { name, email, isAdult, adultOn, consentedAt, leftReportedAt, progress } = member;
  const facts = [
    email,
    !isAdult && adultOn && t.turns18(format.date(adultOn)),
    consentedAt && t.agreed(format.date(consentedAt)),
  ];
  const common = { member, onDone };
  return (
    <div className="app-card">
      <h3 className="govuk-heading-s govuk-!-margin-bottom-1 app-text">{name}</h3>
      <p className="app-text">
        <Progress progress={progress} /> {facts.filter(Boolean).join(" · ")}
      </p>
      {leftReportedAt && <p>{t.leaving}</p>}
      <ButtonGroup>
        {isStaff && member.request && (
          <Link className="govuk-link" href={`/requests/${member.request.taskId}`}>
            {t.consentForm}
            <Hidden>{name}</Hidden>
          </Link>
        )}
        {!consentedAt && (!isAdult || progress !== "NO_CHECK_NEEDED") && <AskMember {...common} />}
        {(isStaff || !leftReportedAt) && <RemoveMember {...common} isStaff={isStaff} />}
        {leftReportedAt && <KeepMember {...common} hostId={hostId} />}
      </ButtonGroup>
    </div>
  );
}

/** Who lives with a host and where, with the ways to report a change. Both sides draw it. */
export function Household(props: Props) {
  const t = useHouseholdTexts();
  const format = useFormat();
  const query = useQuery(HouseholdDocument, { id: props.hostId });
  const [saves, setSaves] = useState(0);
  const common = { ...props, onDone: () => setSaves(saves + 1) };
  const inWords = (address: Record<string, string>) =>
    Object.keys(t.parts)
      .flatMap((part) => address[part] ?? [])
      .join(", ");
  return (
    <Loaded query={query} pick={(data) => data.person}>
      {({ household, reportedAddress: moved }) => (
        <>
          {saves > 0 && (
            <Notification key={saves} success>
              <p>{t.saved}</p>
            </Notification>
          )}
          <h2 className="govuk-heading-m">{t.members}</h2>
          {household.length === 0 && <p>{t.none}</p>}
          {household.map((member) => (
            <Member key={member.id} member={member} {...common} />
          ))}
          {props.isStaff && <p className="app-muted">{t.childrenHidden}</p>}
          <AddMember {...common} />
          <h2 className="govuk-heading-m">{t.address}</h2>
          <p className="app-text">
            {moved
              ? `${inWords(moved.address as Record<string, string>)}. ${t.since(format.date(moved.createdAt))}`
              : t.applied}
          </p>
          <ReportAddress {...common} />
        </>
      )}
    </Loaded>
  );
}
