import { Unsupported } from "./losses.ts";

const TOKENS = /\\.|\[\^?(?:\\.|[^\]\\])*\]|\(\?:?|\{\d+(?:,\d*)?\}|./gs;

/** An upper bound of the size that publishing measures: see "Patterns" in docs/configure/forms.md. */
function isTooLarge(tokens: string[]): boolean {
  const starts: number[] = [];
  let [outline, last, previous] = ["", "", "("];
  for (const token of tokens) {
    if (/^(\(|\(\?:|\|)$/.test(previous) && /^[|)]$/.test(token)) outline += "?";
    if (token.startsWith("(")) starts.push(outline.length);
    else if (token === ")") last = outline.slice(starts.pop());
    else if (/^([*+?]$|\{\d)/.test(token)) {
      const isCount = token.startsWith("{");
      if (last.includes("^") || (isCount && last.includes("{"))) return true;
      const times = Math.min(Math.max(1, ...(token.match(/\d+/g) ?? []).map(Number)), 200);
      outline += last.repeat(
        times - 1 + Number(token === "+" ? previous === ")" : token.endsWith(",}")),
      );
      outline += (/^([*?]|\{0)/.test(token) ? "?" : "") + (isCount ? "{" : "");
    } else if (token !== "|") outline += last = "^$".includes(token) ? "^" : "x";
    const count = (mark: string): number => outline.split(mark).length - 1;
    if (count("x") > 150 || count("?") > 16 || count("^") > 6) return true;
    previous = token;
  }
  return false;
}

/** One of ODK's regular expressions as a `pattern`. One that would not publish must not hold up the form. */
export function asPattern(regex: string): string {
  // In Java a hyphen after \w or \d is itself, and in PostgreSQL it starts a range.
  const tokens = (regex.match(TOKENS) ?? []).map((token) =>
    token.replace(/(\\[dsw])-(?!\])/gi, "$1\\-"),
  );
  const pattern = tokens.join("");
  try {
    new RegExp(pattern);
  } catch {
    throw new Unsupported("its regular expression cannot be read");
  }
  const isForeign = (token: string): boolean =>
    token === "(?" || /^\[(.*(\[[.=:]|&&)|\^?\]$)/.test(token);
  if (
    tokens.some(isForeign) ||
    pattern.replace(/\\([^0-9A-Za-z]|[dDsSwWtnr]|u[0-9a-fA-F]{4})/g, "").includes("\\")
  ) {
    throw new Unsupported(
      "its regular expression has a lookaround, a flag or an escape that a pattern cannot",
    );
  }
  if (!pattern || pattern.length > 200 || isTooLarge(tokens))
    throw new Unsupported("its regular expression is empty or too large");
  return pattern;
}
