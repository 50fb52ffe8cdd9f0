import type { ReactNode } from "react";
import { RichTexts, RichTitle } from "../ui/index.ts";
import { HouseRules, Items } from "./Card.tsx";
import type { CardFactsFragment } from "./cards.generated.ts";
import { useCardTexts } from "./texts.ts";

/** Several cards, topic by topic. Unlike columns, this fits a phone however many there are. */
export function Comparison({ cards }: { cards: CardFactsFragment[] }) {
  const t = useCardTexts();
  const titles = new Set(cards.flatMap(({ groups }) => groups.map(({ title }) => title)));

  function topic(title: string | null | undefined, draw: (card: CardFactsFragment) => ReactNode) {
    const cells = cards.map(draw);
    return (
      cells.some(Boolean) && (
        <section key={title ?? ""}>
          {title && (
            <h2 className="govuk-heading-m govuk-!-margin-bottom-2">
              <RichTitle text={title} />
            </h2>
          )}
          <dl className="govuk-body-s govuk-!-margin-bottom-6">
            {cards.map(({ homeId, name }, index) => (
              <div key={homeId} className="card__comparison">
                <dt>{name ?? t.noName}</dt>
                <dd>{cells[index] || <span className="app-muted">{t.notSaid}</span>}</dd>
              </div>
            ))}
          </dl>
        </section>
      )
    );
  }
  return (
    <RichTexts markdown={cards.some(({ hasMarkdown }) => hasMarkdown)}>
      {topic(t.inShort, ({ headline }) => headline)}
      {[...titles].map((title) =>
        topic(title, ({ groups }) => {
          const items = groups
            .filter((group) => group.title === title)
            .flatMap(({ items }) => items);
          return items.length > 0 && <Items items={items} />;
        }),
      )}
      {topic(
        t.houseRules,
        ({ houseRules }) => houseRules.length > 0 && <HouseRules rules={houseRules} />,
      )}
    </RichTexts>
  );
}
