// Draws a page of docs/guides. The build takes in its text and pictures, so it needs no other site.
import { fromMarkdown } from "mdast-util-from-markdown";
import { createElement, Fragment, type ReactNode } from "react";
import { Link, useParams } from "wouter";
import { useLanguage } from "../../i18n/index.ts";
import { NotFound, Page } from "../../ui/index.ts";
import "./guides.scss";

type Node = ReturnType<typeof fromMarkdown>["children"][number];

const GUIDES = import.meta.glob<string>("./*.md", {
  base: "../../../../docs/guides",
  query: "?raw",
  import: "default",
  eager: true,
});
const PICTURES = import.meta.glob<string>("../images/*.png", {
  base: "../../../../docs/guides",
  import: "default",
  eager: true,
});

const wordsOf = (node: Node): string =>
  "children" in node ? node.children.map(wordsOf).join("") : "value" in node ? node.value : "";

/** test/structure/guides.test.ts holds the guides to the kinds of node that are drawn here. */
function draw(node: Node, key: number): ReactNode {
  const inside = "children" in node ? node.children.map(draw) : wordsOf(node);
  switch (node.type) {
    case "heading":
      return createElement("h2", { key, className: "govuk-heading-m" }, inside);
    case "paragraph":
      return <p key={key}>{inside}</p>;
    case "strong":
      return <strong key={key}>{inside}</strong>;
    case "list":
      return createElement(node.ordered ? "ol" : "ul", { key }, inside);
    case "listItem":
      return <li key={key}>{inside}</li>;
    case "link":
      return (
        <Link key={key} href={`/guides/${node.url.split(".")[0]}`}>
          {inside}
        </Link>
      );
    case "image":
      // On a phone, the picture alone can be made large enough to read.
      return (
        <a key={key} href={PICTURES[node.url]}>
          <img src={PICTURES[node.url]} alt={node.alt ?? ""} />
        </a>
      );
    default:
      return <Fragment key={key}>{inside}</Fragment>;
  }
}

export default function Guide() {
  const { id } = useParams();
  const isSpanish = /^es\b/.test(useLanguage());
  const source = GUIDES[`./${id}${isSpanish ? ".es" : ""}.md`];
  if (!source) return <NotFound />;
  const [title, ...body] = fromMarkdown(source).children;
  return (
    <div className="guide app-rich" lang={isSpanish ? "es" : "en"}>
      <Page title={wordsOf(title)} wide>
        {body.map(draw)}
      </Page>
    </div>
  );
}
