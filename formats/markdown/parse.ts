// The subset of CommonMark that a form may opt into. The PDF and the portal both draw what this gives,
// so nothing in this folder may need Node.
import { fromMarkdown } from "mdast-util-from-markdown";

/** Text in one manner. It may hold line breaks. */
export interface Styled {
  text: string;
  strong?: boolean;
  emphasis?: boolean;
}

export type Inline = Styled | { href: string; parts: Styled[] };

export type Passage =
  | { type: "paragraph"; content: Inline[] }
  /** Only a numbered list has a `start`. */
  | { type: "list"; start?: number; items: Passage[][] };

type Node = ReturnType<typeof fromMarkdown>["children"][number];

/** With these off, their marks are ordinary characters. */
const UNUSED = [
  ...["autolink", "blockQuote", "characterReference", "codeFenced", "codeIndented", "codeText"],
  ...["definition", "headingAtx", "htmlFlow", "htmlText", "setextUnderline", "thematicBreak"],
];
const SAFE_ADDRESS = /^(https?:\/\/|mailto:|tel:)[^\p{C}]+$/iu;
/** Deeper lists would leave no room for their text. */
const MAX_DEPTH = 4;

const nodesOf = (source: string, off: string[]): Node[] =>
  fromMarkdown(source, { extensions: [{ disable: { null: off } }] }).children;

/** Without its backslashes, since it may quote an answer. */
const asTyped = ({ position }: Node, source: string): string =>
  source.slice(position!.start.offset, position!.end.offset).replace(/\\([!-/:-@[-`{-~])/g, "$1");

function inline(node: Node, source: string, manner: Omit<Styled, "text"> = {}): Inline[] {
  const within = (children: Node[], more = {}) =>
    children.flatMap((child) => inline(child, source, { ...manner, ...more }));
  switch (node.type) {
    case "text":
      return [{ ...manner, text: node.value }];
    case "break":
      return [{ ...manner, text: "\n" }];
    case "paragraph":
      return within(node.children);
    case "strong":
    case "emphasis":
      return within(node.children, { [node.type]: true });
    case "link":
      if (!SAFE_ADDRESS.test(node.url) || node.children.length === 0) break;
      // CommonMark has no link within a link.
      return [{ href: node.url, parts: within(node.children) as Styled[] }];
  }
  return [{ ...manner, text: asTyped(node, source) }];
}

function passage(node: Node, source: string, depth: number): Passage {
  if (node.type !== "list" || depth === MAX_DEPTH) {
    return { type: "paragraph", content: inline(node, source) };
  }
  const items = node.children.map((item) =>
    item.children.map((child) => passage(child, source, depth + 1)),
  );
  return { type: "list", start: node.start ?? undefined, items };
}

export const parseText = (source: string): Passage[] =>
  nodesOf(source, UNUSED).map((node) => passage(node, source, 0));

/** A title has no lists, so "1. About you" keeps its number. */
export const parseTitle = (source: string): Inline[] =>
  nodesOf(source, [...UNUSED, "list"]).flatMap((node, index) => [
    ...(index > 0 ? [{ text: "\n\n" }] : []),
    ...inline(node, source),
  ]);

export const wordsOf = (content: Inline[]): string =>
  content.map((each) => ("href" in each ? wordsOf(each.parts) : each.text)).join("");
