// Shorthand for writing the data of made-up Google Forms pages.
export const [RESTART, NEXT, SUBMIT] = [-1, -2, -3];
export const refOf = (id) => id.toString(16).padStart(8, "0");

/** A list with values at the given positions, and null at the others. */
export const at = (values: Record<number, unknown>): any[] =>
  Array.from(
    { length: Math.max(...Object.keys(values).map(Number)) + 1 },
    (_, i) => values[i] ?? null,
  );

/** An option with no text is "Other". */
export const option = (text, target?) => [text, null, target ?? null, null, text ? 0 : 1];
export const ask = (id, type, entry = {}) => [
  id + 5000,
  `About ${id}`,
  null,
  type,
  [at({ 0: id, ...entry })],
];
export const radio = (id, ...options) => ask(id, 2, { 1: options });
export const pageBreak = (id, before?) => [id, `Page ${id}`, null, 8, null, before ?? null];
export const page = (items, form = {}) => [null, at({ 1: items, 8: "Room offer", ...form })];

export const savedPage = (data) => `<!DOCTYPE html>
<!-- saved from url=(0030)https://example.org/viewform -->
<html><head><script>if (window.FB_PUBLIC_LOAD_DATA_) throw new Error("[");</script></head>
<body><script nonce="n">var FB_PUBLIC_LOAD_DATA_ = ${JSON.stringify(data).replaceAll("<", "\\u003c")}
;</script><script>start([1]);</script></body></html>`;
