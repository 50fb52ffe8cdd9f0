import { defineTexts } from "../../i18n/index.ts";

/** A function's entry in a menu, how it reads, and the labels of its operands if they need any. */
export interface FunctionWords {
  name: string;
  say?(first: string, second: string): string;
  /** Takes a list of all the operands, in place of `say`. */
  sayOfAll?(list: string): string;
  /** Stands between the operands, in place of `say`. */
  between?: string;
  labels?: string[];
}

type Names = Record<string, string>;

/** The words of the condition language. */
export const phrases = {
  en: {
    yes: "Yes",
    no: "No",
    blank: "blank",
    today: "today",
    untitled: "a question with no title",
    lostQuestion: "a question that is not available",
    lostChoice: "a choice that no longer exists",
    jsonCondition: "a condition written in JSON",
    jsonValue: "a value written in JSON",
    operators: {
      eq: "is",
      ne: "is not",
      lt: "is less than",
      lte: "is at most",
      gt: "is more than",
      gte: "is at least",
      in: "is one of",
      contains: "contains",
      startsWith: "starts with",
      answered: "has an answer",
      "not answered": "has no answer",
      "not eq": "is blank or is not",
      "not in": "is none of",
      "not contains": "does not contain",
    } as Names,
    momentOperators: {
      lt: "is before",
      lte: "is no later than",
      gt: "is after",
      gte: "is no earlier than",
    } as Names,
    choicesOperators: {
      contains: "includes",
      "not contains": "does not include",
      in: "includes any of",
      "not in": "includes none of",
      eq: "is exactly",
      ne: "is not exactly",
      "not eq": "is blank or is not exactly",
    } as Names,
    valueOperators: { answered: "is known", "not answered": "is not known" } as Names,
    not: (condition: string) => `it is not true that ${condition}`,
    whether: (condition: string) => `whether ${condition}`,
    choose: (condition: string, then: string, otherwise: string) =>
      `${then} if ${condition}, and otherwise ${otherwise}`,
    partOf: (part: string, address: string) => `${part} of ${address}`,
    parts: {
      line1: "the first line",
      line2: "the second line",
      city: "the city",
      region: "the state or region",
      postalCode: "the postal code",
      country: "the country",
    } as Names,
    rows: {
      anyRow: (list: string, inner: string) => `${list} has an entry where ${inner}`,
      everyRow: (list: string, inner: string) => `in every entry of ${list}, ${inner}`,
      countRows: (list: string, inner: string) => `the number of entries of ${list} where ${inner}`,
      sumRows: (list: string, inner: string) => `the total of ${inner} over ${list}`,
      joinRows: (list: string, inner: string) => `the list of ${inner} from ${list}`,
    },
    functions: {
      age: { name: "The age from a date", say: (a) => `the age from ${a}`, labels: ["Date"] },
      count: {
        name: "The number of choices, files or entries",
        say: (a) => `the number of items in ${a}`,
      },
      add: { name: "Add", between: "plus" },
      subtract: { name: "Subtract", between: "minus", labels: ["Start with", "Take away"] },
      multiply: { name: "Multiply", between: "times" },
      divide: { name: "Divide", between: "divided by", labels: ["Number", "Divided by"] },
      remainder: {
        name: "The remainder of a division",
        say: (a, b) => `the remainder of ${a} divided by ${b}`,
        labels: ["Number", "Divided by"],
      },
      round: {
        name: "Round",
        say: (a, b) => `${a} rounded to ${b} decimals`,
        labels: ["Number", "Decimals"],
      },
      truncate: { name: "Drop the decimals", say: (a) => `the whole part of ${a}` },
      min: { name: "The least or earliest", sayOfAll: (all) => `the least of ${all}` },
      max: { name: "The greatest or latest", sayOfAll: (all) => `the greatest of ${all}` },
      daysBetween: {
        name: "The days between two dates",
        say: (a, b) => `the number of days from ${a} to ${b}`,
        labels: ["From", "To"],
      },
      addDays: {
        name: "A date some days later",
        say: (a, b) => `${b} days after ${a}`,
        labels: ["Date", "Days later"],
      },
      coalesce: { name: "The first that is not blank", between: "or else" },
      concat: { name: "Join texts", between: "followed by" },
      length: { name: "The length of a text", say: (a) => `the length of ${a}` },
      number: { name: "Read as a number", say: (a) => `${a} as a number` },
      text: { name: "Read as a text", say: (a) => `${a} as a text` },
    } as Record<string, FunctionWords>,
  },
  es: {
    yes: "Sí",
    no: "No",
    blank: "en blanco",
    today: "hoy",
    untitled: "una pregunta sin título",
    lostQuestion: "una pregunta que no está disponible",
    lostChoice: "una opción que ya no existe",
    jsonCondition: "una condición escrita en JSON",
    jsonValue: "un valor escrito en JSON",
    operators: {
      eq: "es",
      ne: "no es",
      lt: "es menor que",
      lte: "es como máximo",
      gt: "es mayor que",
      gte: "es al menos",
      in: "está entre las opciones",
      contains: "contiene",
      startsWith: "empieza por",
      answered: "tiene respuesta",
      "not answered": "no tiene respuesta",
      "not eq": "está en blanco o no es",
      "not in": "no está entre las opciones",
      "not contains": "no contiene",
    } as Names,
    momentOperators: {
      lt: "es anterior a",
      lte: "no es posterior a",
      gt: "es posterior a",
      gte: "no es anterior a",
    } as Names,
    choicesOperators: {
      contains: "incluye",
      "not contains": "no incluye",
      in: "incluye alguna de",
      "not in": "no incluye ninguna de",
      eq: "es exactamente",
      ne: "no es exactamente",
      "not eq": "está en blanco o no es exactamente",
    } as Names,
    valueOperators: { answered: "se conoce", "not answered": "no se conoce" } as Names,
    not: (condition: string) => `no se cumple que ${condition}`,
    whether: (condition: string) => `si ${condition} o no`,
    choose: (condition: string, then: string, otherwise: string) =>
      `${then} si ${condition}, y si no, ${otherwise}`,
    partOf: (part: string, address: string) => `${part} de ${address}`,
    parts: {
      line1: "la primera línea",
      line2: "la segunda línea",
      city: "la ciudad",
      region: "el estado o la región",
      postalCode: "el código postal",
      country: "el país",
    } as Names,
    rows: {
      anyRow: (list: string, inner: string) => `${list} tiene una entrada en la que ${inner}`,
      everyRow: (list: string, inner: string) => `en cada entrada de ${list}, ${inner}`,
      countRows: (list: string, inner: string) =>
        `el número de entradas de ${list} en las que ${inner}`,
      sumRows: (list: string, inner: string) => `el total de ${inner} en ${list}`,
      joinRows: (list: string, inner: string) => `la lista de ${inner} en ${list}`,
    },
    functions: {
      age: { name: "La edad según una fecha", say: (a) => `la edad según ${a}`, labels: ["Fecha"] },
      count: {
        name: "El número de opciones, archivos o entradas",
        say: (a) => `el número de elementos de ${a}`,
      },
      add: { name: "Sumar", between: "más" },
      subtract: { name: "Restar", between: "menos", labels: ["Empezar con", "Quitar"] },
      multiply: { name: "Multiplicar", between: "por" },
      divide: { name: "Dividir", between: "dividido entre", labels: ["Número", "Dividido entre"] },
      remainder: {
        name: "El resto de una división",
        say: (a, b) => `el resto de dividir ${a} entre ${b}`,
        labels: ["Número", "Dividido entre"],
      },
      round: {
        name: "Redondear",
        say: (a, b) => `${a} redondeado a ${b} decimales`,
        labels: ["Número", "Decimales"],
      },
      truncate: { name: "Quitar los decimales", say: (a) => `la parte entera de ${a}` },
      min: { name: "El menor o más temprano", sayOfAll: (all) => `el menor de ${all}` },
      max: { name: "El mayor o más tardío", sayOfAll: (all) => `el mayor de ${all}` },
      daysBetween: {
        name: "Los días entre dos fechas",
        say: (a, b) => `el número de días desde ${a} hasta ${b}`,
        labels: ["Desde", "Hasta"],
      },
      addDays: {
        name: "Una fecha unos días después",
        say: (a, b) => `${b} días después de ${a}`,
        labels: ["Fecha", "Días después"],
      },
      coalesce: { name: "El primero que no esté en blanco", between: "o, en su defecto," },
      concat: { name: "Unir textos", between: "seguido de" },
      length: { name: "La longitud de un texto", say: (a) => `la longitud de ${a}` },
      number: { name: "Leer como número", say: (a) => `${a} como número` },
      text: { name: "Leer como texto", say: (a) => `${a} como texto` },
    } as Record<string, FunctionWords>,
  },
};

export type Phrases = typeof phrases.en;

export const usePhrases = defineTexts(phrases);
