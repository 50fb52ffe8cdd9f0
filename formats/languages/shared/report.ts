// What loading a language reports. The portal shares this file.

export type Fault =
  | "unknown"
  | "repeated"
  | "fuzzy"
  | "placeholders"
  | "line_break"
  | "control_character"
  | "too_long";

export interface LoadReport {
  code: string;
  /** How many texts there are, how many now have words in the language, and how many of those this file changed. */
  total: number;
  translated: number;
  changed: number;
  leftOut: { source: string; fault: Fault }[];
  published: string[];
  notPublished: { place: string; message: string }[];
}
