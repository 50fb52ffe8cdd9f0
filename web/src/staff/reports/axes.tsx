// The two kinds of chart. Only the reports' page imports this, so nobody else downloads the library.
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  LabelList,
  Line,
  ReferenceLine,
  Text,
  useChartWidth,
  usePlotArea,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
} from "recharts";
import { barLook, INK, lineLook } from "./looks.tsx";
import type { Plot, Row } from "./shape.ts";
import { useTexts } from "./texts.ts";
import { useFigures } from "./useFigures.ts";

const TYPE = { fontSize: 13, fill: INK };
const GRID = "#d5dbda";

/** Labels may repeat, so a point is placed by its position. Keys are the API's, so none is read as a path. */
const dataOf = ({ points }: Plot) => points.map(({ row }, place) => ({ place, row }));
const valueOf = (key: string) => (point: { row: Row }) => point.row[key] ?? null;

const topOf = ({ series, most }: Plot) =>
  series[0].unit === "SHARE" ? Math.max(1, most) : most || 1;

/** The table serves the keyboard, so the chart takes no focus. */
const CHART = { responsive: true, width: "100%", accessibilityLayer: false } as const;

/** One bar for each row, on its side, with its figure at its end. */
export function Bars({ id, plot }: { id: string; plot: Plot }) {
  const { points, series } = plot;
  const longest = Math.max(...points.map(({ label }) => label.length));
  const lines = Math.min(3, Math.ceil(longest / 18));
  const rowHeight = Math.max(series.length * 18 + 14, lines * 14 + 8);
  return (
    <ComposedChart
      {...CHART}
      layout="vertical"
      data={dataOf(plot)}
      height={points.length * rowHeight + 10}
      margin={{ top: 5, right: 48, bottom: 5 }}
      barGap={2}
    >
      <XAxis type="number" domain={[0, topOf(plot)]} hide />
      <RowNames plot={plot} longest={longest} />
      <Series id={id} plot={plot} isOnSide />
      <Gaps plot={plot} isOnSide />
    </ComposedChart>
  );
}

function RowNames({ plot, longest }: { plot: Plot; longest: number }) {
  const width = Math.min((useChartWidth() ?? 0) * 0.45, longest * 8 + 32);
  return (
    <YAxis
      type="category"
      dataKey="place"
      width={width}
      interval={0}
      tickLine={false}
      tick={({ x, y, payload }) => (
        <Text
          x={x}
          y={y}
          width={width - 12}
          maxLines={3}
          textAnchor="end"
          verticalAnchor="middle"
          style={TYPE}
          fill={INK}
        >
          {plot.points[payload.value]?.label}
        </Text>
      )}
    />
  );
}

/** Periods from left to right, as columns or lines. */
export function OverTime({ id, plot, isLines }: { id: string; plot: Plot; isLines: boolean }) {
  const { bare, period } = useFigures();
  const { unit } = plot.series[0];
  return (
    <ComposedChart
      {...CHART}
      className="report-over-time"
      data={dataOf(plot)}
      margin={{ top: 20, right: 8 }}
      barGap={1}
      barCategoryGap="15%"
    >
      <CartesianGrid vertical={false} stroke={GRID} />
      {/* Unseen, it gives charts that are compared one scale, which still ends on a round number. */}
      <ReferenceLine y={topOf(plot)} ifOverflow="extendDomain" stroke="none" />
      <XAxis
        dataKey="place"
        scale="band"
        tick={TYPE}
        interval="equidistantPreserveStart"
        minTickGap={8}
        tickFormatter={(place: number) => period(plot.points[place]?.label ?? "")}
      />
      <YAxis
        width="auto"
        niceTicks="snap125"
        allowDecimals={unit !== "COUNT"}
        axisLine={false}
        tickLine={false}
        tick={TYPE}
        tickFormatter={(value: number) => bare(value, unit)}
      />
      {isLines ? (
        plot.series.map(({ key }, index) => (
          <Line
            key={key}
            dataKey={valueOf(key)}
            isAnimationActive={false}
            dot={{ r: 2, strokeDasharray: "none" }}
            {...lineLook(index)}
          />
        ))
      ) : (
        <Series id={id} plot={plot} />
      )}
      <Gaps plot={plot} />
    </ComposedChart>
  );
}

function Series({ id, plot, isOnSide }: { id: string; plot: Plot; isOnSide?: boolean }) {
  const { bare } = useFigures();
  const { points, series } = plot;
  const room = (usePlotArea()?.width ?? 0) / (points.length * series.length);
  const fits = ({ row }: { row: Row }) =>
    series.every(({ key, unit }) => bare(Number(row[key] ?? 0), unit).length * 8 + 6 <= room);
  const hasLabels = isOnSide || points.every(fits);
  return series.map(({ key, unit }, index) => (
    <Bar
      key={key}
      dataKey={valueOf(key)}
      isAnimationActive={false}
      maxBarSize={isOnSide ? 16 : 56}
      // A bar of no size gets no label, and a zero should be said.
      minPointSize={(_, place) => (points[place]?.row[key] === 0 ? 0.01 : 0)}
      {...barLook(id, index)}
    >
      {hasLabels && (
        <LabelList
          position={isOnSide ? "right" : "top"}
          stroke="none"
          {...TYPE}
          formatter={(value) => (typeof value === "number" ? bare(value, unit) : "")}
        />
      )}
    </Bar>
  ));
}

/** Says why there is no bar, because an empty place would read as zero. */
function Gaps({ plot, isOnSide }: { plot: Plot; isOnSide?: boolean }) {
  const t = useTexts();
  const [across, down] = [useXAxisScale(), useYAxisScale()];
  // With no figure at all, the axis of figures has no scale to ask for its zero.
  const area = usePlotArea();
  const middle = { position: "middle" } as const;
  return plot.points.map(({ row }, place) => {
    const isBlank = isOnSide && plot.series.every(({ key }) => row[key] == null);
    if (!row.suppressed && !isBlank) return null;
    const x = isOnSide ? area?.x : across?.(place, middle);
    const y = isOnSide ? down?.(place, middle) : area && area.y + area.height;
    if (x === undefined || y === undefined) return null;
    return (
      <text
        key={place}
        transform={`translate(${x} ${y}) rotate(${isOnSide ? 0 : -90})`}
        x={6}
        dominantBaseline="central"
        fontStyle="italic"
        {...TYPE}
      >
        {row.suppressed ? t.withheld : t.noFigure}
      </text>
    );
  });
}
