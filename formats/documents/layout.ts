// What SQL hands over to be drawn. Every text is translated, formatted and masked already.

export interface Fact {
  label: string;
  value: string;
}

interface Question {
  label: string;
  description?: string;
}

export type Entry = Question & { type: "entry"; value?: string; muted?: boolean };
export type Signature = Question & { type: "signature"; name: string; facts: Fact[] };

export type Block =
  | { type: "heading"; text: string }
  | { type: "paragraph"; title?: string; text: string }
  | { type: "group"; title: string; blocks: Block[] }
  | Entry
  | Signature;

export interface Document {
  language: string;
  /** Decides the paper size. */
  country: string;
  issuer: string;
  /** The issuer's own, for a PDF. The logo is a PNG or JPEG. */
  colour?: string | null;
  logo?: Uint8Array | null;
  title: string;
  facts: Fact[];
  blocks: Block[];
  /** Headings, paragraphs, and the labels and descriptions of questions are Markdown. */
  markdown?: boolean;
  footer: string;
  /** With {page} and {pages}. */
  pageLabel: string;
  /** Added at the end if some character could not be drawn. */
  undrawableNote: string;
}
