import type { ContactChannel } from "../../api/index.ts";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { AnswerValue } from "../../forms/AnswerValue.tsx";
import { Details, Phone, SummaryList } from "../../ui/index.ts";
import type { OwnMatchFragment } from "./match.generated.ts";
import { headline } from "./profile.ts";
import { useMatchTexts } from "./texts.ts";

interface CounterpartProps {
  profile: NonNullable<OwnMatchFragment["counterpart"]>;
  /** Their answers are spread out while they are what the reader came for. */
  isOpen: boolean;
}

export function Counterpart({ profile, isOpen }: CounterpartProps) {
  const t = useMatchTexts();
  const { email, phone, safeChannels, address, form } = profile;
  const { name, introduction } = headline(profile);
  const avoids = (channel: ContactChannel) => !!safeChannels && !safeChannels.includes(channel);
  const phoneLabel = avoids("CALL") ? t.textOnly : avoids("TEXT") ? t.callOnly : t.phone;
  const answers = form && (
    <AnswersView definition={form.localizedDefinition} answers={profile.answers} headingLevel={3} />
  );
  return (
    <>
      <h2 className="govuk-heading-m app-text">{t.about(profile.name ?? name)}</h2>
      {email || phone || address ? (
        <SummaryList
          rows={[
            email && { label: t.email, value: <a href={`mailto:${email}`}>{email}</a> },
            phone && { label: phoneLabel, value: <Phone number={phone} toText={avoids("CALL")} /> },
            !!address && {
              label: t.address,
              value: (
                <AnswerValue field={{ ref: "", title: "", type: "address" }} value={address} />
              ),
            },
          ]}
        />
      ) : (
        introduction && <p className="app-text">{introduction}</p>
      )}
      {isOpen ? answers : answers && <Details summary={t.theirAnswers}>{answers}</Details>}
    </>
  );
}
