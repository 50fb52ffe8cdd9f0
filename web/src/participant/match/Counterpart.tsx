import type { ContactChannel } from "../../api/index.ts";
import { Card } from "../../cards/Card.tsx";
import { AnswerValue } from "../../forms/AnswerValue.tsx";
import { Phone, SummaryList } from "../../ui/index.ts";
import type { OwnMatchFragment } from "./match.generated.ts";
import { useMatchTexts } from "./texts.ts";

export function Counterpart({ match }: { match: OwnMatchFragment }) {
  const t = useMatchTexts();
  const { counterpart, counterpartCard: card } = match;
  if (!counterpart || !card) return null;
  const { name, email, phone, safeChannels, address } = counterpart;
  const avoids = (channel: ContactChannel) => !!safeChannels && !safeChannels.includes(channel);
  const phoneLabel = avoids("CALL") ? t.textOnly : avoids("TEXT") ? t.callOnly : t.phone;
  // The card is spread out while it is what the reader came for.
  const more = match.agreement ? t.theirAnswers : undefined;
  return (
    <Card card={card} title={t.about(name ?? card.name)} more={more}>
      {!!(email || phone || address) && (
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
      )}
    </Card>
  );
}
