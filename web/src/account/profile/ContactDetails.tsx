import { useState } from "react";
import { useMutation, useQuery, type ContactChannel, type ContactDetail } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { Button, Checkbox, Checkboxes, Form, Notification, TextField } from "../../ui/index.ts";
import { OwnNoticeSettingsDocument } from "./notices.generated.ts";
import { Notices } from "./Notices.tsx";
import {
  SetOwnReachDocument,
  SetSmsOptInDocument,
  UpdateProfileDocument,
  type ProfilePageQuery,
} from "./Profile.generated.ts";
import { useProfileTexts } from "./texts.ts";

const CHANNELS: ContactChannel[] = ["EMAIL", "TEXT", "CALL"];
const DETAILS: ContactDetail[] = ["NAME", "EMAIL", "PHONE"];

type Person = NonNullable<ProfilePageQuery["currentPerson"]>;

export function ContactDetails({ person }: { person: Person }) {
  const t = useProfileTexts();
  const { role } = useViewer();
  const isParticipant = role === "GUEST" || role === "HOST";
  const update = useMutation(UpdateProfileDocument);
  const setSms = useMutation(SetSmsOptInDocument);
  const setReach = useMutation(SetOwnReachDocument);
  const [name, setName] = useState(person.name);
  const [preferredName, setPreferredName] = useState(person.details?.preferredName ?? "");
  const [pronouns, setPronouns] = useState(person.details?.pronouns ?? "");
  const [phone, setPhone] = useState(person.phone ?? "");
  const [channels, setChannels] = useState(person.reach?.channels ?? []);
  const [shares, setShares] = useState(person.reach?.shares ?? []);
  const [wantsSms, setWantsSms] = useState(!!person.smsOptIn);
  const [isSaved, setSaved] = useState(false);
  const own = useQuery(OwnNoticeSettingsDocument).data?.currentPerson;
  // Someone who agreed to texts can always take that back, even where none can be sent.
  const offersTexts = !!own?.noticeSettings?.canText || !!person.smsOptIn;
  const offered = CHANNELS.filter(
    (channel) => ({ EMAIL: !!person.email, TEXT: offersTexts, CALL: true })[channel],
  );

  function agreeToTexts() {
    setWantsSms(true);
    setChannels((last) => (last.includes("TEXT") ? last : [...last, "TEXT"]));
  }

  async function save() {
    setSaved(false);
    setSms.reset();
    setReach.reset();
    const input = { name, phone, ...(isParticipant && { preferredName, pronouns }) };
    const saved = (await update.run({ input }))?.updateProfile?.person;
    if (!saved) return;
    setPhone(saved.phone ?? "");
    const choice = isParticipant
      ? setReach.run({ channels, shares })
      : setSms.run({ optIn: wantsSms });
    setSaved(!!(await choice));
  }

  return (
    <>
      <Form onSubmit={save} error={update.error ?? setSms.error ?? setReach.error}>
        {isSaved && (
          <Notification success>
            <p>{t.saved}</p>
          </Notification>
        )}
        <h2 className="govuk-heading-m">{t.details}</h2>
        <p>{t.email(person.email)}</p>
        <TextField label={t.name} autoComplete="name" width={20} value={name} onChange={setName} />
        {isParticipant && (
          <>
            <TextField
              label={t.preferredName}
              hint={t.preferredNameHint}
              optional
              width={20}
              value={preferredName}
              onChange={setPreferredName}
            />
            <TextField
              label={t.pronouns}
              optional
              width={10}
              value={pronouns}
              onChange={setPronouns}
            />
          </>
        )}
        <TextField
          label={t.phone}
          optional
          type="tel"
          autoComplete="tel"
          width={20}
          value={phone}
          onChange={setPhone}
        />
        {isParticipant ? (
          <>
            <Checkboxes
              strong
              label={t.channelsQuestion}
              hint={t.channelsHint}
              options={offered.map((value) => ({ value, ...t.channels[value] }))}
              value={channels}
              onChange={setChannels}
            />
            {channels.length === 0 && <p className="govuk-inset-text">{t.onlyHere}</p>}
            <Checkboxes
              strong
              label={role === "GUEST" ? t.sharesWithHost : t.sharesWithGuest}
              hint={t.sharesHint}
              options={DETAILS.map((value) => ({ value, label: t.shares[value] }))}
              value={shares}
              onChange={setShares}
            />
          </>
        ) : (
          offersTexts && (
            <div className="govuk-form-group">
              <Checkbox label={t.sms} hint={t.smsHint} checked={wantsSms} onChange={setWantsSms} />
            </div>
          )
        )}
        <Button type="submit" pending={update.pending || setSms.pending || setReach.pending}>
          {t.saveDetails}
        </Button>
      </Form>
      {own?.noticeSettings && (
        <Notices
          phone={own.phone}
          settings={own.noticeSettings}
          getsMail={!!person.reach?.channels.includes("EMAIL")}
          isStaff={!isParticipant}
          onTextsChosen={agreeToTexts}
        />
      )}
    </>
  );
}
