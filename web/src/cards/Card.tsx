import type { ReactNode } from "react";
import { useFormat } from "../i18n/index.ts";
import { Details, RichTexts, RichTitle } from "../ui/index.ts";
import type { CardFactsFragment } from "./cards.generated.ts";
import { useCardTexts } from "./texts.ts";
import "./cards.scss";

type Item = CardFactsFragment["groups"][number]["items"][number];

/** Anything longer is a sentence, and would make a poor tag. */
const TAG_LENGTH = 36;

export function Items({ items }: { items: Item[] }) {
  const format = useFormat();
  return (
    <ul className="card__items">
      {items.map(({ label, value, isDate, isTime }, index) => (
        <li key={index} className={label || value.length > TAG_LENGTH ? "card__line" : "card__tag"}>
          {label && (
            <span className="app-muted">
              <RichTitle text={/[?:.]$/.test(label) ? label : `${label}:`} />{" "}
            </span>
          )}
          {isDate ? format.date(value) : isTime ? format.time(value) : value}
        </li>
      ))}
    </ul>
  );
}

export function HouseRules({ rules }: { rules: string[] }) {
  return (
    <ul className="govuk-list govuk-list--bullet card__rules">
      {rules.map((rule, index) => (
        <li key={index}>{rule}</li>
      ))}
    </ul>
  );
}

function Group({ title, children }: { title?: string | null; children: ReactNode }) {
  return (
    <div className="card__group">
      {title && (
        <h3 className="govuk-heading-s govuk-!-margin-bottom-2">
          <RichTitle text={title} />
        </h3>
      )}
      {children}
    </div>
  );
}

interface CardProps {
  card: CardFactsFragment;
  title: string;
  /** Why it suits the reader. */
  reasons?: string[];
  /** Folds all but the first group away under these words. */
  more?: string;
  children?: ReactNode;
}

/** A guest or host as the other side sees them. */
export function Card({ card, title, reasons = [], more, children }: CardProps) {
  const t = useCardTexts();
  const groups = card.groups.map(({ title, items }, index) => (
    <Group key={index} title={title}>
      <Items items={items} />
    </Group>
  ));
  if (card.houseRules.length > 0) {
    groups.push(
      <Group key="rules" title={t.houseRules}>
        <HouseRules rules={card.houseRules} />
      </Group>,
    );
  }
  return (
    <article className="card">
      <h2 className="govuk-heading-m govuk-!-margin-bottom-1">{title}</h2>
      {card.headline && <p className="card__headline">{card.headline}</p>}
      {card.photos.length > 0 && (
        <div className="card__photos">
          {card.photos.map(({ url, description }) => (
            <a key={url} href={url}>
              <img src={url} alt={description} loading="lazy" />
            </a>
          ))}
        </div>
      )}
      {card.introduction && <p className="app-text">{card.introduction}</p>}
      {reasons.length > 0 && (
        <ul className="govuk-list card__reasons">
          {reasons.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      )}
      <RichTexts markdown={card.hasMarkdown}>
        {more ? groups[0] : groups}
        {more && groups.length > 1 && <Details summary={more}>{groups.slice(1)}</Details>}
      </RichTexts>
      {children}
    </article>
  );
}
