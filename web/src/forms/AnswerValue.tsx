import { useFormat } from "../i18n/index.ts";
import { RichTitle, useCommonTexts } from "../ui/index.ts";
import {
  asList,
  asObject,
  asText,
  cellPath,
  withQuotes,
  type FileInfo,
  type FormField,
} from "./definition.ts";
import { useFormTexts } from "./texts.ts";

interface AnswerValueProps {
  field: FormField;
  value: unknown;
  files?: FileInfo[];
  /** For the titles of a repeat's cells. */
  quotedTexts?: unknown;
}

const isDate = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

const isTime = (text: string) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text);

/** One answer in words. An invalid one shows as it was typed. */
export function AnswerValue({ field, value, files = [], quotedTexts }: AnswerValueProps) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const format = useFormat();
  if (value == null) {
    return <span className="app-muted">{field.as ? t.notCalculated : t.notAnswered}</span>;
  }
  const text = asText(value);
  const parts = asObject(value);

  function lines() {
    switch (field.as ?? field.type) {
      case "yes_no":
        return [value === true ? common.yes : value === false ? common.no : text];
      case "consent":
        return [value === true ? t.agreed : t.notAgreed];
      case "date":
        return [isDate(text) ? format.date(text) : text];
      case "time":
        return [isTime(text) ? format.time(text) : text];
      case "money":
        return [
          typeof value === "number"
            ? format.number(value, {
                minimumFractionDigits: value % 1 ? 2 : 0,
                maximumFractionDigits: field.as && 2,
              })
            : text,
        ];
      case "scale": {
        const label =
          value === field.min ? field.labels?.min : value === field.max && field.labels?.max;
        return [
          [field.max == null ? text : `${text} / ${field.max}`, label].filter(Boolean).join(" – "),
        ];
      }
      case "ssn":
        return [text.replace(/^(\d{3})(\d\d)(\d{4})$/, "$1-$2-$3")];
      case "choice":
        return asList(value).map(
          (one) => field.choices?.find((choice) => choice.value === one)?.label ?? asText(one),
        );
      case "address": {
        const town = [parts.city, parts.region, parts.postalCode].filter(Boolean).join(", ");
        return [[parts.line1, parts.line2, town, parts.country].filter(Boolean).join("\n") || text];
      }
      case "signature":
        return [parts.agreed && parts.name ? t.signedBy(asText(parts.name)) : t.notAnswered];
      case "file":
        return asList(value).map((id) => {
          const file = files.find((file) => file.id === id);
          return file?.url ? (
            <a href={file.url} download>
              {file.name}
            </a>
          ) : (
            (file?.name ?? t.file)
          );
        });
      case "repeat":
        return asList(value).map((row, index) =>
          field.fields
            ?.filter(({ ref, display }) => display !== false && Object.hasOwn(asObject(row), ref))
            .map((cell) => withQuotes(cell, cellPath(field, index, cell), quotedTexts))
            .map((cell) => (
              <div key={cell.ref}>
                <RichTitle text={cell.title} />:{" "}
                <AnswerValue field={cell} value={asObject(row)[cell.ref]} files={files} />
              </div>
            )),
        );
      default:
        return [text];
    }
  }

  const shown = lines();
  if (shown.length === 1) return <span className="app-text">{shown[0]}</span>;
  return (
    <ul className="govuk-list govuk-list--bullet">
      {shown.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}
