import type { Sheets } from "./sheets.ts";

export type Text = string | Record<string, string>;

const plain = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();

let tagsByName: Map<string, string> | undefined;

/** Each two-letter language by its code, its own name, and its names in English, Spanish and French. */
function knownLanguages(): Map<string, string> {
  const namesIn = (tag: string): Intl.DisplayNames =>
    new Intl.DisplayNames([tag, "en"], { type: "language", fallback: "none" });
  const common = ["en", "es", "fr"].map(namesIn);
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters
    .flatMap((a) => letters.map((b) => a + b))
    .filter((code) => common[0].of(code));
  return new Map(
    codes.flatMap((code) => {
      const tag = new Intl.Locale(code).language;
      const names = [code, ...[...common, namesIn(code)].map((each) => each.of(code) ?? code)];
      return names.map((name) => [plain(name), tag] as const);
    }),
  );
}

/** The tag of "Español (es)", "es-MX" or "Spanish". */
function tagOf(written: string): string | undefined {
  const language = written.normalize("NFKC");
  const [, base, rest] =
    language.match(/\(\s*([a-z]{2,3})((?:[-_][a-z0-9]{2,8})*)\s*\)$/i) ??
    language.match(/^([a-z]{2})((?:[-_][a-zA-Z0-9]{2,8})+)$/) ??
    [];
  if (base) return base.toLowerCase() + rest.replaceAll("_", "-");
  return language ? (tagsByName ??= knownLanguages()).get(plain(language)) : undefined;
}

/** The languages of a workbook's columns. */
export class Languages {
  /** By the name in the header, the default language first. */
  readonly #tags = new Map<string, string>();
  readonly #main: string;

  constructor({ survey, lists, settings }: Sheets, warn: (message: string) => void) {
    const cells = [...survey, ...[...lists.values()].flat()].flatMap(({ texts }) => [
      ...texts.values(),
    ]);
    const names = [...new Set(cells.flatMap((cell) => [...cell.keys()]))].filter(Boolean);
    this.#main = settings.get("default_language") ?? "";
    const mainTag = tagOf(this.#main);
    for (const name of names.toSorted(
      (a, b) => Number(b === this.#main) - Number(a === this.#main),
    )) {
      const tag = tagOf(name);
      const twin = [...this.#tags].find(([, other]) => other === tag)?.[0];
      const clashes = twin && cells.some((cell) => cell.has(twin) && cell.has(name));
      if (tag && !clashes) this.#tags.set(name, tag);
      else if (cells.some((cell) => cell.has(name) && cell.size > 1)) {
        warn(
          `The texts in "${name}" are left out, because it has no language code of its own. ` +
            `Put one in its headers, as in "label::Español (es)".`,
        );
      }
    }
    if (this.#tags.size === 0) return;
    const isTaken = [...this.#tags.values()].includes("en");
    this.#tags.set("", mainTag ?? (isTaken ? "und" : "en"));
    if (!mainTag && !isTaken && cells.some((cell) => cell.has("") && cell.size > 1)) {
      warn(
        "The columns that name no language are taken to be English. If they are not, set default_language.",
      );
    }
  }

  get isTranslated(): boolean {
    return new Set(this.#tags.values()).add("und").size > 2;
  }

  /** A cell in the default language, or else in the first that it has. */
  main(cell: Map<string, string> | undefined): string | undefined {
    return cell && (cell.get(this.#main) ?? cell.get("") ?? [...cell.values()][0]);
  }

  text(cell: Map<string, string> | undefined, write: (text: string) => string): Text | undefined {
    if (!cell) return undefined;
    const byTag: Record<string, string> = {};
    for (const [name, tag] of this.#tags) {
      const text = cell.has(name) && write(cell.get(name)!);
      if (text) byTag[tag] ??= text;
    }
    const texts = Object.values(byTag);
    return texts.length > 1 ? byTag : (texts[0] ?? (write(this.main(cell)!) || undefined));
  }
}
