// Random well-typed expressions, for the forms of form-cases.ts.

export const kindOfField = ({ type, as, multiple }) =>
  multiple
    ? "choices"
    : ({ short_text: "text", choice: "text", yes_no: "boolean", consent: "boolean" }[as ?? type] ??
      as ??
      type);

// Halves add and multiply exactly in JavaScript too.
const constants = {
  number: [0, 1, 2, -3, 0.5, 19],
  text: ["a", "é", "2", ""],
  date: ["2005-11-22", "2007-06-15", "2007-06-16"],
  time: ["09:30", "21:00"],
  boolean: [true, false],
};

/** `fields` are those that may be read. A repeat among them is read through its rows. */
export function expressions(below: (count: number) => number) {
  const oneOf = (list) => list[below(list.length)];
  const ofKind = (fields, ...kinds) => fields.filter((each) => kinds.includes(kindOfField(each)));

  function overRows(fields, make) {
    const repeats = fields.filter((each) => each.fields);
    if (repeats.length === 0) return undefined;
    const repeat = oneOf(repeats);
    const cells = repeat.fields.filter(({ type }) => type !== "statement");
    return {
      ...make([...cells, ...fields.filter((each) => !each.fields).slice(0, 1)]),
      of: repeat.ref,
    };
  }

  function value(kind, fields, depth = 0, isAnyKind = false) {
    const read = (...kinds) => {
      const fitting = ofKind(fields, ...kinds);
      return fitting.length ? { field: oneOf(fitting).ref } : undefined;
    };
    const constant = () => oneOf(constants[kind]);
    // Where any kind would do, a bare string is a text.
    const leaf = () =>
      (below(4) ? read(kind) : undefined) ??
      (isAnyKind && kind === "date" ? { today: true } : constant());
    if (depth > 2 || !below(4)) return leaf();

    const part = (each = kind, any = false) => value(each, fields, depth + 1, any);
    const pair = () => [part(kind, isAnyKind), part(kind, isAnyKind)];
    const given = (key, operand) => operand && { [key]: operand };
    const inRows = (key, each) =>
      overRows(fields, (cells) => ({ [key]: value(each, cells, depth + 1) }));
    if (kind === "number" && fields.some((each) => each.fields) && below(2)) {
      return below(2)
        ? inRows("sumRows", "number")
        : overRows(fields, (cells) => ({ countRows: condition(cells, depth + 1) }));
    }
    const forms = {
      number: [
        ...["add", "subtract", "multiply", "remainder", "min", "max"].map((name) => () => ({
          [name]: pair(),
        })),
        () => ({ truncate: { divide: pair() } }),
        () => ({ round: [part(), 0] }),
        () => ({ age: part("date") }),
        () => ({ daysBetween: [part("date"), part("date")] }),
        () => ({ length: part("text") }),
        () => ({ number: part(oneOf(["text", "boolean"])) }),
        () => given("count", read("choices", "repeat")),
      ],
      text: [
        () => ({ concat: [part(), read("choices", "time") ?? part("number")] }),
        () => ({ text: part(oneOf(["number", "boolean"])) }),
        () => inRows("joinRows", "text"),
        () =>
          given("field", ofKind(fields, "address")[0]?.ref) && {
            ...read("address"),
            part: oneOf(["city", "line2"]),
          },
      ],
      date: [
        () => ({ today: true }),
        () => ({ addDays: [part(), oneOf([-1, 0, 400])] }),
        () => ({ max: pair() }),
      ],
      time: [],
      boolean: [() => condition(fields, depth + 1)],
    }[kind];
    const general = [
      () => ({ coalesce: pair() }),
      () => ({
        if: condition(fields, depth + 1),
        then: part(kind, isAnyKind),
        else: below(3) ? part(kind, isAnyKind) : undefined,
      }),
    ];
    return oneOf(below(4) && forms.length ? forms : general)() ?? leaf();
  }

  function condition(fields, depth = 0) {
    const key = oneOf(["anyRow", "everyRow"]);
    const rows = !below(3) && overRows(fields, (cells) => ({ [key]: condition(cells, depth + 1) }));
    if (rows) return rows;
    const [many] = ofKind(fields, "choices");
    if (many && !below(4)) {
      return {
        left: { text: value("text", fields, depth + 1) },
        op: "in",
        value: { field: many.ref },
      };
    }
    const kind = oneOf(["number", "number", "text", "date", "boolean"]);
    const left = { coalesce: [value(kind, fields, depth + 1, true), value(kind, fields, 3, true)] };
    if (!below(6)) return { left, op: "answered", value: oneOf([undefined, false]) };
    const more = { text: ["contains", "startsWith"], boolean: [] }[kind] ?? [
      "lt",
      "lte",
      "gt",
      "gte",
    ];
    const right = value(kind, fields, depth + 1);
    return { left, op: oneOf(["eq", "ne", ...more]), value: right === "" ? "a" : right };
  }

  return { value, condition };
}
