import { SSF, type CellObject } from "@e965/xlsx";
import { UNSAVED } from "./mend-xml.ts";
import type { Cell, CellNote } from "./sheets.ts";

type Reading = CellNote & { value: Cell };

const DAY_SECONDS = 86_400;
const LAST_SERIAL = 2_958_465;
const FORMULA_PROBLEM =
  "holds a formula that was never worked out. Open the file in a spreadsheet program, and save it.";

const storable = (text: string): string => text.toWellFormed().replaceAll("\0", "");

/** The day that a count of days means. Excel's 1900 calendar has a 29 February, which never was. */
function dayOf(days: number, is1904: boolean): string | undefined {
  if (days > LAST_SERIAL - 1462 * Number(is1904)) return undefined;
  if (!is1904 && (days === 0 || days === 60)) return undefined;
  const offset = is1904 ? 1462 : Number(days > 0 && days < 60);
  const day = new Date(Date.UTC(1899, 11, 30 + days + offset));
  return day.getUTCFullYear() > 0 ? day.toISOString().slice(0, 10) : undefined;
}

/** A number with a date's or a time's format. Undefined for a duration, and for a day that is none. */
function momentOf(serial: number, format: string, is1904: boolean): string | undefined {
  if (/\[(h+|m+|s+)\]/i.test(format)) return undefined;
  const codes = format.replace(/"[^"]*"|\\.|\[[^\]]*\]|AM\/PM/gi, "");
  if (Math.abs(serial) > LAST_SERIAL) return undefined;
  const seconds = Math.round(serial * DAY_SECONDS);
  const days = Math.floor(seconds / DAY_SECONDS);
  const clock = new Date((seconds - days * DAY_SECONDS) * 1000).toISOString().slice(11, 19);
  const time = clock.replace(/:00$/, "");
  const hasTime = /[hs]/i.test(codes);
  if (hasTime && !/[dy]/i.test(codes)) return time;
  const day = dayOf(days, is1904);
  return day && hasTime && time !== "00:00" ? `${day} ${time}` : day;
}

const reading = (value: Cell, shown: string): Reading =>
  shown && shown !== String(value) ? { value, shown } : { value };

function readNumber({ v, w, z }: CellObject, is1904: boolean): Reading {
  if (!Number.isFinite(v)) return { value: "#NUM!", problem: "holds no number that can be read." };
  // The library gives no format for the first cell that has one of East Asia's built-in date formats.
  const format = String(z ?? (/^\d+\/\d+\/\d+$/.test(w ?? "") ? "m/d/yy" : "General"));
  const shown = storable(w ?? "").trim();
  // Excel shows 15 digits, and stores 0.3 as 0.30000000000000004 after a sum.
  const number = Number((v as number).toPrecision(15));
  // Without a format, the digits shown depend on the column's width. ODS can still say "50%".
  const isPlain = /^(general|@)$/i.test(format) && /^[-+\d.,E]*$/i.test(shown);
  if (isPlain) return { value: number };
  if (!SSF.is_date(format)) return reading(number, shown);
  const moment = momentOf(v as number, format, is1904);
  if (moment) return reading(moment, shown.replace(/(\d:\d\d):00(?![.\d])/, "$1"));
  return shown ? { value: shown } : { value: number, problem: "holds a date that cannot be." };
}

export function readCell(cell: CellObject | undefined, is1904: boolean): Reading {
  if (cell?.w === UNSAVED || cell?.v === UNSAVED)
    return { value: UNSAVED, problem: FORMULA_PROBLEM };
  switch (cell?.t) {
    case "n":
      return readNumber(cell, is1904);
    case "b":
      return { value: Boolean(cell.v), shown: cell.v ? "TRUE" : "FALSE" };
    case "s":
      return { value: storable(String(cell.v ?? "")) || null };
    case "e": {
      const value = storable(cell.w ?? "#VALUE!");
      return { value, problem: `holds the spreadsheet error ${value}.` };
    }
    default:
      return { value: null };
  }
}
