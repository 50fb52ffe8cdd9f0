import { NoEquivalent } from "./comparisons.ts";
import type { Conversion } from "./conversion.ts";
import type { Field } from "./definition.ts";

const MAX_PATTERNS = 30;

// An escape, a set in brackets, the start of a group, a count, or any one character.
const TOKEN = /\\.|\[\^?(?:\[:[a-z]+:\]|\\.|[^\]\\])*\]|\(\?:?|\{\d+(?:,\d*)?\}|./gsu;
const IN_SET = /\[:[a-z]+:\]|\\[dsw]|(?:\\u....|\\?.)-(?!\\[dsw])(?:\\u....|\\?.)|\\?./gisu;

/** Browsers take a stray "-" or "[" in a set as itself, as in [\w-.], and PostgreSQL does not. */
function tidySet(set: string): string {
  const [, start, members] = /^(\[\^?)(.*)\]$/su.exec(set)!;
  if (!members) throw new NoEquivalent("it has an empty set");
  return `${start}${members.replace(IN_SET, (part) => part.replace(/^[-[]/, "\\$&"))}]`;
}

/** Whether it is within the size that publishing allows, measured as pattern_size_fault does. */
function isSmall(tokens: string[]): boolean {
  const groups: number[] = [];
  let [outline, last, previous] = ["", "", "("];
  const count = (mark: string): number => outline.split(mark).length - 1;
  for (const token of tokens) {
    if (/^[(|]/.test(previous) && /^[|)]/.test(token)) outline += "?";
    if (token.startsWith("(")) {
      groups.push(outline.length);
    } else if (token === ")") {
      last = outline.slice(groups.pop());
    } else if (/^([*+?]|\{.+)$/.test(token)) {
      const isCount = token.startsWith("{");
      if (last.includes("^") || (isCount && last.includes("{"))) return false;
      const times = Math.min(Math.max(1, ...(token.match(/\d+/g) ?? []).map(Number)), 1000);
      const isOpen = (token === "+" && previous === ")") || token.endsWith(",}");
      outline += last.repeat(isOpen ? times : times - 1);
      outline += (/^([*?]|\{0)/.test(token) ? "?" : "") + (isCount ? "{" : "");
    } else if (token !== "|") {
      last = /^[$^]$/.test(token) ? "^" : "x";
      outline += last;
    }
    if (count("x") > 150 || count("?") > 16 || count("^") > 6) return false;
    previous = token;
  }
  return true;
}

/**
 * A browser's regular expression as a `pattern`, which a whole answer must match. One that
 * publishing would refuse is turned down here, so that it does not hold up the rest of the form.
 */
export function toPattern(source: string, match: "whole" | "anywhere"): string {
  if (source.length > 200) throw new NoEquivalent("the pattern is too large");
  try {
    new RegExp(source);
  } catch {
    throw new NoEquivalent("it is not a regular expression that can be read");
  }
  const whole = match === "whole" ? source : `.*(?:${source}).*`;
  const tokens = (whole.match(TOKEN) ?? []).map((token) =>
    /^\[./su.test(token) ? tidySet(token) : token.replace(/^\{$/, "\\{"),
  );
  const pattern = tokens.join("");
  const escapes = /\\[^0-9A-Za-z]|\\[dDsSwWtnr]|\\u[0-9A-Fa-f]{4}/g;
  if (tokens.includes("(?") || pattern.replace(escapes, "").includes("\\")) {
    throw new NoEquivalent("a pattern has no lookarounds, flags, back-references or such escapes");
  }
  if (pattern.length > 200 || !isSmall(tokens)) throw new NoEquivalent("the pattern is too large");
  return pattern;
}

/** Takes out the patterns beyond the number that one form may have. */
export function limitPatterns(fields: Field[], conversion: Conversion): void {
  const kept = new Set<unknown>();
  for (const field of fields.filter(({ pattern }) => pattern)) {
    if (kept.size < MAX_PATTERNS) kept.add(field.pattern);
    if (kept.has(field.pattern)) continue;
    field.pattern = field.invalidMessage = undefined;
    conversion.warn(`Field "${field.ref}" loses its pattern: a form has at most ${MAX_PATTERNS}.`);
  }
}
