// The texts of a form, which are Markdown if the form says so. Only then is the parser loaded.
import { createContext, Fragment, use, type ReactNode } from "react";
import type * as Markdown from "../../../formats/markdown/parse.ts";
import { defineTexts } from "../i18n/index.ts";

const useTexts = defineTexts({
  en: { newTab: "(opens in a new tab)" },
  es: { newTab: "(se abre en otra pestaña)" },
});

const ParserContext = createContext<typeof Markdown | undefined>(undefined);
let loading: Promise<typeof Markdown> | undefined;
const loadParser = () => (loading ??= import("../../../formats/markdown/parse.ts"));

/** Says whether the texts within are Markdown. Outside one, they are not. */
export function RichTexts({ markdown, children }: { markdown?: boolean; children: ReactNode }) {
  return <ParserContext value={markdown ? use(loadParser()) : undefined}>{children}</ParserContext>;
}

function Link({ href, children }: { href: string; children: ReactNode }) {
  const t = useTexts();
  if (!/^http/i.test(href)) return <a href={href}>{children}</a>;
  // This tab holds a form that is being filled in.
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
      <span className="govuk-visually-hidden"> {t.newTab}</span>
    </a>
  );
}

function drawInline(each: Markdown.Inline, key: number): ReactNode {
  if ("href" in each) {
    return (
      <Link key={key} href={each.href}>
        {each.parts.map(drawInline)}
      </Link>
    );
  }
  const text = each.emphasis ? <em>{each.text}</em> : each.text;
  return <Fragment key={key}>{each.strong ? <strong>{text}</strong> : text}</Fragment>;
}

function drawPassage(passage: Markdown.Passage, key: number): ReactNode {
  if (passage.type === "paragraph") return <p key={key}>{passage.content.map(drawInline)}</p>;
  const items = passage.items.map((item, index) => <li key={index}>{item.map(drawPassage)}</li>);
  return passage.start === undefined ? (
    <ul key={key}>{items}</ul>
  ) : (
    <ol key={key} start={passage.start}>
      {items}
    </ol>
  );
}

/** A description or message. It draws its own paragraphs, so it cannot stand in a `p`. */
export function RichText({ text }: { text?: string }) {
  const parser = use(ParserContext);
  if (!text) return null;
  return (
    <div className="app-text app-rich">
      {parser ? parser.parseText(text).map(drawPassage) : <p>{text}</p>}
    </div>
  );
}

/** A title, for a label, legend or heading. Inside a link or button, set `plain` to get only its words. */
export function RichTitle({ text = "", plain }: { text?: string; plain?: boolean }) {
  const parser = use(ParserContext);
  if (!parser) return text;
  const content = parser.parseTitle(text);
  return plain ? parser.wordsOf(content) : content.map(drawInline);
}

/** Gives a title's words without their marks, for where only a string will do. */
export function usePlainTitle(): (title: string) => string {
  const parser = use(ParserContext);
  return (title) => (parser ? parser.wordsOf(parser.parseTitle(title)) : title);
}
