import type { Block, Document, Fact } from "../../../formats/documents/layout.ts";
import { RichText, RichTexts, RichTitle, SummaryList } from "../ui/index.ts";

export type { Document };

function Facts({ facts }: { facts: Fact[] }) {
  return facts.length > 0 && <SummaryList rows={facts} />;
}

function draw(block: Block, key: number) {
  switch (block.type) {
    case "heading":
      return (
        <h2 key={key} className="govuk-heading-m govuk-!-margin-top-6">
          <RichTitle text={block.text} />
        </h2>
      );
    case "group":
      return (
        <div key={key} className="govuk-inset-text">
          <p>{block.title}</p>
          {block.blocks.map(draw)}
        </div>
      );
    case "paragraph":
      return (
        <div key={key}>
          <Label text={block.title} />
          <RichText text={block.text} />
        </div>
      );
    default:
      return (
        <div key={key}>
          <Label text={block.label} />
          <RichText text={block.description} />
          <p className="app-text">{block.type === "entry" ? block.value : block.name}</p>
          {block.type === "signature" && <Facts facts={block.facts} />}
        </div>
      );
  }
}

function Label({ text }: { text?: string }) {
  return (
    text && (
      <p className="app-text govuk-!-font-weight-bold govuk-!-margin-bottom-1">
        <RichTitle text={text} />
      </p>
    )
  );
}

/** A document that the API has laid out, with the same words as its PDF. */
export function DocumentView({ document }: { document: Document }) {
  return (
    <RichTexts markdown={document.markdown}>
      <Facts facts={document.facts} />
      {document.blocks.map(draw)}
    </RichTexts>
  );
}

/** A place for a signature, as the API lists them. */
export interface LineToSign {
  path: string;
  title: string;
  description?: string;
  required: boolean;
}
