import { useQuery } from "../../api/index.ts";
import { Card } from "../../cards/Card.tsx";
import { PersonProfileCardDocument } from "../../cards/cards.generated.ts";
import { AddPhoto, Photo, RemovePhoto } from "../../cards/Photos.tsx";
import { useCardTexts } from "../../cards/texts.ts";
import { useViewer } from "../../session/session.ts";
import { Empty, Loaded, Page } from "../../ui/index.ts";

export default function MyCard() {
  const t = useCardTexts();
  const { id, role } = useViewer();
  const query = useQuery(PersonProfileCardDocument, { id });
  return (
    <Page title={t.own} back="/">
      <p>
        {role === "HOST" ? t.lead.HOST : t.lead.GUEST} {t.source}
      </p>
      <Loaded query={query} pick={(data) => data.person}>
        {({ card, profilePhotos, canAddPhoto }) => (
          <>
            {card && (card.name || card.introduction || card.groups.length > 0) ? (
              <Card card={card} title={card.name ?? t.noName} />
            ) : (
              <Empty>{t.empty}</Empty>
            )}
            {(canAddPhoto || profilePhotos.length > 0) && (
              <h2 className="govuk-heading-m">{t.photos}</h2>
            )}
            {profilePhotos.map((photo) => (
              <Photo key={photo.id} photo={photo}>
                <RemovePhoto photo={photo} />
              </Photo>
            ))}
            {canAddPhoto && <AddPhoto personId={id} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
