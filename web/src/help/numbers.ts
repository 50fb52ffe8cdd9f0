export interface Part {
  text: string;
  /** Set if the part is a number to call or to text. */
  href?: string;
}

/** Groups of digits, ending in letters as 1-800-RUNAWAY does, or else before a "24/7" or "24 hours". */
const NUMBER =
  /\+?\(?\b\d+(?:(?:\)[ -]?| ?\(|[ .-])\d+(?![\d/:]| ?(?:h|hrs|hours|horas|days|días|[ap]m)\b))*(?:-[A-Z][A-Z\d-]+\b)?/g;
const TO_TEXT = /\b(?:text|txt|sms|mensaje|envía|envia|escribe)/i;
const TO_CALL = /\b(?:call|dial|phone|llam|marca)/i;
const KEYPAD = "22233344455566677778889999";

function linkTo(number: string, wordsBefore: string): string | undefined {
  const digits = number
    .replace(/[A-Z]/g, (letter) => KEYPAD[letter.charCodeAt(0) - 65]!)
    .replace(/[^\d+]/g, "");
  // "Ages 12-24" is no number.
  if (digits.length < 6 && !/^\(?\d{3,}$/.test(number)) return;
  if (!TO_TEXT.test(wordsBefore) || TO_CALL.test(wordsBefore)) return `tel:${digits}`;
  const keyword = wordsBefore.match(/\b([A-Z]{2,})["”]? (?:to|al?) $/)?.[1];
  return keyword && !TO_TEXT.test(keyword) ? `sms:${digits}?body=${keyword}` : `sms:${digits}`;
}

/** Splits a line such as "Call 988 or text HOME to 741741" into its words and its numbers. */
export function findNumbers(line: string): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: number, index } of line.matchAll(NUMBER)) {
    const text = line.slice(end, index);
    const href = linkTo(number, text);
    if (!href) continue;
    parts.push({ text }, { text: number, href });
    end = index + number.length;
  }
  return [...parts, { text: line.slice(end) }].filter(({ text }) => text);
}

const emergencyNumbers = {
  "911": "US CA MX PR",
  "999": "GB",
  "000": "AU",
  "111": "NZ",
  "112": "AT BE BG CH CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL NO PL PT RO SE SI SK",
};

export const emergencyNumber = (country?: string): string | undefined =>
  Object.entries(emergencyNumbers).find(([, all]) => all.split(" ").includes(country ?? ""))?.[0];
