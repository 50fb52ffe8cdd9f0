// ODK's styling of texts, which is a loose Markdown with some HTML, as our strict subset or as plain text.

const QUOTE = /\$\{([^{}]*)\}/;
const EDGE = String.raw`[\p{L}\p{N}*_]`;
const MARKS = new RegExp(
  [
    QUOTE.source,
    String.raw`\\([\\*_#])`,
    String.raw`\[([^\]\n]+)\]\(\s*((?:[^()\s]|\([^()\s]*\))+)\s*\)`,
    // A mark inside a word is part of it, as in Bürger*innen or first_name.
    String.raw`(?<!${EDGE})(\*{2,3}|_{2,3}|[*_](?!\s))(?![*_])((?:\$\{[^{}]*\}|\\.|(?!\$\{)[^\n\\]){1,2000}?)(?<![*_])\5(?!${EDGE})`,
  ].join("|"),
  "gu",
);

function withoutHtml(text: string): string {
  return text
    .replace(/<br\s*\/?>|<\/(p|div|li|h\d)>/gi, "\n")
    .replace(/<\/?(b|strong)>/gi, "**")
    .replace(/<\/?(i|em)>/gi, "*")
    .replace(/<a\s[^<>]*?href=["']([^"']*)["'][^<>]*>([^<]*)<\/a>/gi, "[$2]($1)")
    .replace(/<\/?(span|font|p|div|u|ul|ol|li|h\d|sup|sub|small|big|center)(\s[^<>]*)?>/gi, "")
    .replace(
      /^#{1,6}(?: +|(?=\p{L}))(.+)$/gmu,
      (_, heading) => `**${heading.replaceAll("**", "").trim()}**`,
    )
    .trim();
}

export const hasQuote = (text: string): boolean => QUOTE.test(text);

export function hasMarkdown(text: string): boolean {
  return [...withoutHtml(text).matchAll(MARKS)].some((match) => match[3] ?? match[5]);
}

export interface Style {
  markdown: boolean;
  /** Whether `{{` would start a quote. */
  quotes: boolean;
  isTitle?: boolean;
  quote(name: string): string;
}

function literal(text: string, { markdown, quotes }: Style): string {
  const safe = quotes ? text.replace(/\{(?=\{|$)/g, "{ ") : text;
  return markdown ? safe.replace(/[\\*_[\]]|&(?=#?\w+;)/g, "\\$&") : safe;
}

function inline(text: string, style: Style): string {
  let [written, end] = ["", 0];
  for (const match of text.matchAll(MARKS)) {
    const [whole, name, escaped, words, address, mark, inner] = match;
    written += literal(text.slice(end, match.index), style);
    end = match.index + whole.length;
    if (name !== undefined) written += style.quote(name.trim());
    else if (escaped) written += literal(escaped, style);
    else if (words) {
      const isLink =
        style.markdown && /^(https?|mailto|tel):/i.test(address) && !/[{}]/.test(address);
      written += isLink
        ? `[${inline(words, style)}](${address})`
        : `${inline(words, style)} (${inline(address, style)})`;
    } else {
      const stars = style.markdown ? "*".repeat(mark.length) : "";
      written += inline(inner, style).replace(/\S(.*\S)?/s, (core) => stars + core + stars);
    }
  }
  return written + literal(text.slice(end), style);
}

export function writeText(text: string, style: Style): string {
  const source = withoutHtml(text);
  if (!style.markdown) return inline(source, style);
  // A title holds no list, so there "1." is the question's number.
  if (style.isTitle)
    return inline(source, style).replace(/^( *\d+)([.)] )|^( *)([-+] )/gm, "$1$3\\$2$4");
  return inline(source.replace(/^( *)\* /gm, "$1- "), style);
}
