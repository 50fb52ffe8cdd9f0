import { useQuery } from "../../api/index.ts";
import { Card } from "../../cards/Card.tsx";
import { PersonProfileCardDocument, type PhotoFactsFragment } from "../../cards/cards.generated.ts";
import { AddPhoto, Photo, RemovePhoto } from "../../cards/Photos.tsx";
import { useCardTexts } from "../../cards/texts.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Details, Failure, Loaded, TextArea } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Heading } from "../shared/StaffPage.tsx";
import { StaffReviewPhotoDocument, StaffWaitingPhotosDocument } from "./photos.generated.ts";

const useTexts = defineTexts({
  en: {
    waiting: (count: number) => `Photos to approve (${count})`,
    lookFor:
      "Look for anything that says where someone lives or goes: house numbers, street signs, other people, school badges. Read the description too. Select a photo to see it at full size.",
    card: "See their card as the other side does",
    approve: { label: "Approve the photo", done: "The photo is on their card." },
    refuse: { label: "Refuse the photo", done: "The photo is refused, and they have been told." },
    withdraw: {
      label: "Withdraw the approval",
      done: "The photo is off their card, and they have been told.",
    },
    reason: "Why can it not be shown?",
    reasonHint: "They will read this.",
  },
  es: {
    waiting: (count) => `Fotos por aprobar (${count})`,
    lookFor:
      "Busca todo lo que diga dónde vive o adónde va alguien: números de casa, letreros de calles, otras personas, escudos escolares. Lee también la descripción. Selecciona una foto para verla en grande.",
    card: "Ver su tarjeta como la ve la otra parte",
    approve: { label: "Aprobar la foto", done: "La foto está en su tarjeta." },
    refuse: { label: "Rechazar la foto", done: "La foto se rechazó y se le avisó." },
    withdraw: {
      label: "Retirar la aprobación",
      done: "La foto ya no está en su tarjeta y se le avisó.",
    },
    reason: "¿Por qué no se puede mostrar?",
    reasonHint: "La persona leerá esto.",
  },
});

function Review({ photo }: { photo: PhotoFactsFragment }) {
  const t = useTexts();
  const { id: photoId, status, description } = photo;
  return (
    <Photo photo={photo}>
      <Actions>
        <Action
          offered={status === "WAITING"}
          words={{ ...t.approve, help: t.lookFor }}
          subject={description}
          operation={StaffReviewPhotoDocument}
          variables={() => ({ input: { photoId, approve: true } })}
        />
        <Action
          offered={status !== "REFUSED"}
          words={status === "APPROVED" ? t.withdraw : t.refuse}
          subject={description}
          operation={StaffReviewPhotoDocument}
          initial={{ reason: "" }}
          variables={({ reason }) => ({ input: { photoId, approve: false, reason } })}
        >
          {(bind) => <TextArea label={t.reason} hint={t.reasonHint} rows={3} {...bind("reason")} />}
        </Action>
      </Actions>
    </Photo>
  );
}

/** For Today, which is often open at a desk, so each photo is folded away. The next come as these are decided. */
export function WaitingPhotos({ mine }: { mine: boolean }) {
  const t = useTexts();
  const query = useQuery(StaffWaitingPhotosDocument, { mine });
  const waiting = query.data?.waitingPhotos;
  if (!waiting?.totalCount) return <Failure query={query} />;
  return (
    <>
      <Heading>{t.waiting(waiting.totalCount)}</Heading>
      <p>{t.lookFor}</p>
      {waiting.nodes.map((photo) => (
        <Details key={photo.id} summary={photo.person.name}>
          <Review photo={photo} />
        </Details>
      ))}
    </>
  );
}

export function PersonProfile({ id }: { id: string }) {
  const t = useTexts();
  const c = useCardTexts();
  const query = useQuery(PersonProfileCardDocument, { id });
  return (
    <Loaded query={query} pick={(data) => data.person}>
      {({ card, profilePhotos, canAddPhoto, canAssist }) => (
        <>
          <Heading>{c.card}</Heading>
          {card && (
            <Details summary={t.card}>
              <Card card={card} title={card.name ?? c.noName} />
            </Details>
          )}
          {profilePhotos.map((photo) => (
            <div key={photo.id}>
              <Review photo={photo} />
              {canAssist && <RemovePhoto photo={photo} />}
            </div>
          ))}
          {canAddPhoto && <AddPhoto personId={id} />}
        </>
      )}
    </Loaded>
  );
}
