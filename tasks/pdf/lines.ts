// Breaks text into lines, and places the parts of each in the order in which they are seen.
import { type Cluster, clustersOf, type Span } from "./clusters.ts";

/** A stretch of one line in one font and direction. */
export interface Run extends Cluster {
  x: number;
  width: number;
}

export type Measure = (run: Cluster) => number;

const LINE_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;

/** Scripts whose glyphs do not follow their letters one by one. Each is shaped apart from other text. */
export const REORDERED = /^[\p{sc=Devanagari}\p{sc=Thai}]/u;

function paragraphsOf(spans: Span[]): Span[][] {
  const paragraphs: Span[][] = [[]];
  for (const span of spans) {
    span.text.split(LINE_BREAK).forEach((part, index) => {
      if (index > 0) paragraphs.push([]);
      const text = part.replaceAll("\t", "    ").replace(/\p{Cc}/gu, "");
      paragraphs.at(-1)!.push({ ...span, text: text.normalize() });
    });
  }
  return paragraphs;
}

const continues = (run: Cluster, next: Cluster): boolean =>
  run.face === next.face &&
  run.span === next.span &&
  run.marked === next.marked &&
  run.level === next.level &&
  // What goes against its font's direction, as Arabic digits do, is placed one character at a time.
  run.face.isRtl === (run.level % 2 === 1) &&
  REORDERED.test(run.text) === REORDERED.test(next.text);

function runsOf(clusters: Cluster[], measure: Measure): Run[] {
  const runs: Run[] = [];
  clusters.forEach((cluster, index) => {
    if (index > 0 && continues(clusters[index - 1], cluster)) runs.at(-1)!.text += cluster.text;
    else runs.push({ ...cluster, x: 0, width: 0 });
  });
  for (const run of runs) run.width = measure(run);
  return runs.filter((run) => run.text);
}

export const widthOf = (runs: Run[]): number => runs.reduce((sum, run) => sum + run.width, 0);

const trimmed = (clusters: Cluster[]): Cluster[] =>
  clusters.slice(0, clusters.findLastIndex(({ text }) => text !== " ") + 1);

/** Rule L2 of the bidirectional algorithm: each level reverses whatever is at it or deeper. */
function visualOrder(runs: Run[], level = 0): Run[] {
  const groups: Run[][] = [];
  for (const run of runs) {
    const last = groups.at(-1);
    if (last && last[0].level > level && run.level > level) last.push(run);
    else groups.push([run]);
  }
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) =>
    group[0].level > level ? visualOrder(group, level + 1) : group,
  );
}

function fill(clusters: Cluster[], width: number, measure: Measure): Cluster[][] {
  const sizeOf = (part: Cluster[]) => widthOf(runsOf(part, measure));
  const words: Cluster[][] = [];
  for (const cluster of clusters) {
    if (cluster.startsWord || words.length === 0) words.push([]);
    words.at(-1)!.push(cluster);
  }
  const lines: Cluster[][] = [[]];
  let used = 0;
  for (const word of words) {
    for (const piece of sizeOf(trimmed(word)) <= width ? [word] : word.map((each) => [each])) {
      if (used > 0 && used + sizeOf(trimmed(piece)) > width) {
        lines.push([]);
        used = 0;
      }
      for (const cluster of piece) lines.at(-1)!.push(cluster);
      used += sizeOf(piece);
    }
  }
  return lines;
}

/** Each line's runs stay in reading order, which is the order in which they are copied. */
export function breakLines(
  spans: Span[],
  language: string,
  width: number,
  measure: Measure,
): Run[][] {
  return paragraphsOf(spans).flatMap((paragraph) => {
    const { all, level } = clustersOf(paragraph, language);
    const lines = fill(all, width, measure).map((line) => runsOf(trimmed(line), measure));
    for (const runs of lines) {
      // A single line stays beside its label, whatever its direction.
      let x = level === 1 && lines.length > 1 ? width - widthOf(runs) : 0;
      for (const run of visualOrder(runs)) {
        run.x = x;
        x += run.width;
      }
    }
    return lines;
  });
}
