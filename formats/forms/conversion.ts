import type { SourceField } from "./source.ts";

/** The warnings and refs of one conversion. */
export class Conversion {
  readonly warnings: string[] = [];
  readonly #taken = new Set(["$end"]);
  readonly #refs = new Map<SourceField, string>();

  /** The source's own refs are given out first, so that no made-up ref displaces one. */
  constructor(fields: SourceField[]) {
    const named = fields.filter((field) => field.ref ?? field.id);
    for (const field of named) {
      const ref = (field.ref ?? field.id)!;
      if (!this.#taken.has(ref) && !/\p{Cc}/u.test(ref)) this.#refs.set(field, this.newRef(ref));
    }
    for (const [index, field] of fields.entries()) {
      if (this.#refs.has(field)) continue;
      const wanted = field.ref ?? field.id;
      this.#refs.set(field, this.newRef(wanted ?? `field-${index + 1}`));
      if (wanted) this.warnOf(field, `is renamed: ${JSON.stringify(wanted)} is taken or unusable.`);
    }
  }

  refOf(field: SourceField): string {
    return this.#refs.get(field)!;
  }

  /** The wanted ref, with a number after it if it is taken. */
  newRef(wanted: string): string {
    const base = wanted.replace(/\p{Cc}/gu, " ");
    let ref = base;
    for (let count = 2; this.#taken.has(ref); count++) ref = `${base}-${count}`;
    this.#taken.add(ref);
    return ref;
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  warnOf(field: SourceField, message: string): void {
    // A ref is often a UUID, so the title is what a person will know the field by.
    const title = field.title && [...field.title.replace(/[\s\p{Cc}]+/gu, " ").trim()];
    const hint = title ? ` (${title.slice(0, 40).join("")}${title.length > 40 ? "…" : ""})` : "";
    this.warn(`Field ${JSON.stringify(this.refOf(field))}${hint} ${message}`);
  }
}
