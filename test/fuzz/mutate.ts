// Small, seeded damage to things that are nearly right, which gets past the first checks.
import fc from "fast-check";

const seed = Number(process.env.SEED ?? 8);
export const runs = Number(process.env.RUNS ?? 100);

const odd = [
  ...[null, true, false, 0, -1, 1.5, 2 ** 31, 1e19, 1e308, -1e308, 1e-300],
  ...[[], {}, [null], [[]], [{}], [1, "a"], { en: 1 }, { en: null }, { all: [] }, { not: {} }],
  ...[
    "",
    " ",
    "$end",
    "$",
    "'",
    '"',
    "\\",
    "%s %",
    "{{",
    "(",
    "[a-",
    "a{99999}",
    "\n",
    "🏠",
    "a.b[0]",
  ],
  ...["0", "1e999", "NaN", "9".repeat(400), "2023-02-30", "0000-01-01", "99999-01-01", "infinity"],
  ...[
    "99999999999 days",
    "P1Y",
    "x".repeat(3000),
    "__proto__",
    "00000000-0000-0000-0000-000000000000",
  ],
];

function places(holder): [holder: any, key: string][] {
  return Object.entries(holder).flatMap(([key, value]) => [
    [holder, key] as [any, string],
    ...(typeof value === "object" && value ? places(value) : []),
  ]);
}

/** `count` lists of changes, the same for the same seed. Each change is three dice. */
const changes = (count) =>
  fc.sample(
    fc.array(fc.tuple(...[0, 1, 2].map(() => fc.noBias(fc.nat()))), { minLength: 1, maxLength: 2 }),
    { seed, numRuns: count },
  );

/** Copies of a JSON value with a part removed, doubled, made odd, or taken from elsewhere in it. */
export function mutants(original, count = runs) {
  return changes(count).map((dice) => {
    const root = { value: structuredClone(original) };
    for (const [where, how, what] of dice) {
      const all = places(root);
      const [holder, key] = all[where % all.length];
      const [other, otherKey] = all[what % all.length];
      const [borrowed, strange] = structuredClone([other[otherKey], odd[what % odd.length]]);
      const kind = how % 8;
      if (kind === 0 && Array.isArray(holder)) holder.splice(+key, 1);
      else if (kind === 0 && holder !== root) delete holder[key];
      else if (kind === 1 && Array.isArray(holder)) holder.push(structuredClone(holder[key]));
      else if (kind === 1) holder[otherKey] = borrowed;
      else holder[key] = kind === 2 ? borrowed : strange;
    }
    return root.value;
  });
}

/** Copies of a file that are cut short, lack a piece, or have a byte changed. */
export function damaged(original: Buffer, count = runs): Buffer[] {
  const bytes = Buffer.from("\0\xff\xc3\n\r\t\"',;:{}[]<>&*!#-|\\ 9", "latin1");
  return changes(count).map((dice) =>
    dice.reduce((file, [where, how, what]) => {
      const at = where % (file.length + 1);
      const [before, after] = [file.subarray(0, at), file.subarray(at + 1)];
      if (how % 8 === 0) return before;
      if (how % 8 === 1) return Buffer.concat([before, after.subarray(what % 20)]);
      return Buffer.concat([before, Buffer.of(bytes[what % bytes.length]), after]);
    }, original),
  );
}
