import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { Card } from "../../cards/Card.tsx";
import { Comparison } from "../../cards/Comparison.tsx";
import { defineTexts } from "../../i18n/index.ts";
import {
  Button,
  ButtonGroup,
  Checkbox,
  ConfirmDialog,
  ErrorSummary,
  Hidden,
  Loaded,
  Pagination,
  usePager,
} from "../../ui/index.ts";
import { useAction } from "../useAction.ts";
import {
  ChooseOwnHostDocument,
  OwnCandidateCardsDocument,
  OwnCandidatesDocument,
  SetOwnFavoriteDocument,
} from "./Candidates.generated.ts";

const useTexts = defineTexts({
  en: {
    host: "A host",
    count: (count: number) => (count === 1 ? "1 host" : `${count} hosts`),
    onlyFavorites: "Show only my favorites",
    compare: "Compare these homes",
    none: "No host has room for you right now. Look again soon, or talk with your coordinator.",
    noFavorites: "None of your favorites has room right now, or you have not saved any.",
    more: (name: string) => `More about ${name}`,
    choose: (name: string) => `Choose ${name}`,
    save: "Save as a favorite",
    unsave: "Remove from favorites",
    askTitle: (name: string) => `Ask to meet ${name}?`,
    askHelp:
      "They will see your card, with any approved photos, but not your contact details. You can change your mind at any time.",
    ask: "Yes, ask to meet",
  },
  es: {
    host: "Un hogar",
    count: (count) => (count === 1 ? "1 hogar" : `${count} hogares`),
    onlyFavorites: "Mostrar solo mis favoritos",
    compare: "Comparar estos hogares",
    none: "Ningún hogar tiene lugar para ti ahora. Vuelve pronto o habla con tu coordinador(a).",
    noFavorites: "Ninguno de tus favoritos tiene lugar ahora, o no has guardado ninguno.",
    more: (name) => `Más sobre ${name}`,
    choose: (name) => `Elegir a ${name}`,
    save: "Guardar como favorito",
    unsave: "Quitar de favoritos",
    askTitle: (name) => `¿Pedir conocer a ${name}?`,
    askHelp:
      "Verá tu tarjeta, con las fotos aprobadas, pero no tus datos de contacto. Puedes cambiar de opinión cuando quieras.",
    ask: "Sí, pedir una reunión",
  },
});

/** The hosts that a guest can choose from, best first. */
export function Candidates() {
  const t = useTexts();
  const [onlyFavorites, setOnlyFavorites] = useState(false);
  const pager = usePager(String(onlyFavorites));
  const query = useQuery(OwnCandidatesDocument, { onlyFavorites, after: pager.after });
  const favorite = useAction(SetOwnFavoriteDocument);
  const choose = useAction(ChooseOwnHostDocument);
  const [chosen, setChosen] = useState<{ homeId: string; name: string }>();
  const page = query.data?.candidates;
  const homeIds = page?.nodes.map(({ homeId }) => homeId) ?? [];
  const cards = useQuery(OwnCandidateCardsDocument, { homeIds }, { skip: homeIds.length === 0 });
  const [wantsComparison, setWantsComparison] = useState(false);
  const canCompare = homeIds.length > 1;

  return (
    <>
      <ErrorSummary error={favorite.error} />
      <div className="govuk-form-group">
        <Checkbox
          small
          label={t.onlyFavorites}
          checked={onlyFavorites}
          onChange={setOnlyFavorites}
        />
        {canCompare && (
          <Checkbox
            small
            label={t.compare}
            checked={wantsComparison}
            onChange={setWantsComparison}
          />
        )}
      </div>
      <p className="govuk-visually-hidden" role="status">
        {page && t.count(page.totalCount)}
      </p>
      <Loaded
        query={query}
        pick={(data) => data.candidates?.nodes}
        empty={onlyFavorites ? t.noFavorites : t.none}
      >
        {(candidates) => (
          <Loaded query={cards} pick={(data) => data.homeCards} empty={t.none}>
            {(shown) =>
              canCompare && wantsComparison ? (
                <Comparison cards={shown} />
              ) : (
                candidates.map(({ homeId, isFavorite, reasons }) => {
                  const card = shown.find((one) => one.homeId === homeId);
                  if (!card) return null;
                  const name = card.name ?? t.host;
                  return (
                    <Card
                      key={homeId}
                      card={card}
                      title={name}
                      reasons={reasons}
                      more={t.more(name)}
                    >
                      <ButtonGroup>
                        <Button onClick={() => setChosen({ homeId, name })}>
                          {t.choose(name)}
                        </Button>
                        <Button
                          variant="link"
                          onClick={() => favorite.run({ homeId, isFavorite: !isFavorite })}
                        >
                          <span aria-hidden>{isFavorite ? "★" : "☆"} </span>
                          {isFavorite ? t.unsave : t.save}
                          <Hidden>({name})</Hidden>
                        </Button>
                      </ButtonGroup>
                    </Card>
                  );
                })
              )
            }
          </Loaded>
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={page?.pageInfo} />
      {chosen && (
        <ConfirmDialog
          title={t.askTitle(chosen.name)}
          confirm={t.ask}
          pending={choose.pending}
          error={choose.error}
          onConfirm={() => choose.run({ homeId: chosen.homeId })}
          onCancel={() => {
            choose.reset();
            setChosen(undefined);
          }}
        >
          <p>{t.askHelp}</p>
        </ConfirmDialog>
      )}
    </>
  );
}
