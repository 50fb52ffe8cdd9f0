// Series differ in pattern or dash as well as in colour, so they survive a grey printer and colour blindness.

/** Each has a contrast of more than 3 to 1 with white. */
const COLOURS = ["#17494d", "#b4500f", "#1d70b8", "#6f4596"];
const DASHES = [undefined, "8 4", "2 3", "10 3 2 3"];

export const INK = "#0b0c0c";

/** Solid, striped, hollow and dotted. `id` is that of the chart's `Patterns`. */
export const barLook = (id: string, index: number) => ({
  stroke: COLOURS[index],
  fill: [COLOURS[0], `url(#${id}stripes)`, "#fff", `url(#${id}dots)`][index],
});

export const lineLook = (index: number) => ({
  stroke: COLOURS[index],
  strokeWidth: 2.5,
  strokeDasharray: DASHES[index],
});

export function Patterns({ id }: { id: string }) {
  const tile = { width: 5, height: 5, patternUnits: "userSpaceOnUse" };
  return (
    <svg className="report-patterns">
      <pattern id={`${id}stripes`} patternTransform="rotate(45)" {...tile}>
        <rect width={2.5} height={5} fill={COLOURS[1]} />
      </pattern>
      <pattern id={`${id}dots`} {...tile}>
        <circle cx={2.5} cy={2.5} r={1.4} fill={COLOURS[3]} />
      </pattern>
    </svg>
  );
}

export function Swatch({ id, index, isLine }: { id: string; index: number; isLine: boolean }) {
  return (
    <svg width={isLine ? 28 : 16} height={16}>
      {isLine ? (
        <line x2={28} y1={8} y2={8} {...lineLook(index)} />
      ) : (
        <rect x={1} y={1} width={14} height={14} {...barLook(id, index)} />
      )}
    </svg>
  );
}
