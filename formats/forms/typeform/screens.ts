import { z } from "zod";
import type { Conversion } from "../conversion.ts";
import { optional, text } from "../source.ts";

export const screen = z.object({
  ref: text,
  type: text,
  title: text,
  properties: optional(z.object({ description: text, redirect_url: text })),
});

type Screen = z.output<typeof screen>;

export function screenText({ title, properties }: Screen): string | undefined {
  return [title, properties?.description].filter(Boolean).join("\n\n") || undefined;
}

/** The first ending is where Typeform goes when no jump or outcome picks another. */
export function submitMessage(
  screens: Screen[],
  hasOutcomes: boolean,
  conversion: Conversion,
): string | undefined {
  // default_tys is Typeform's advertisement for itself.
  const endings = screens.filter(({ ref }) => ref !== "default_tys");
  const kept = hasOutcomes || endings[0]?.type === "url_redirect" ? undefined : endings[0];
  for (const ending of endings) {
    const name = `The ending ${JSON.stringify(ending.ref ?? ending.title ?? "")}`;
    if (ending !== kept) conversion.warn(`${name} is left out: a form has one closing message.`);
    else if (ending.properties?.redirect_url) conversion.warn(`${name} loses its redirect.`);
  }
  return kept && screenText(kept);
}
