import { useState } from "react";
import type { ApiError } from "../api/index.ts";
import { defineTexts } from "../i18n/index.ts";
import { Button, Field, Hidden, type FieldProps } from "../ui/index.ts";

const useTexts = defineTexts({
  en: {
    show: "Show",
    hide: "Hide",
    what: "what I typed",
    hint: "Use 10 characters or more. A few unrelated words work well.",
    length: "Use between 10 and 1,000 characters",
    common: "That password is too common or too easy to guess. Try a few unrelated words",
  },
  es: {
    show: "Mostrar",
    hide: "Ocultar",
    what: "lo que escribí",
    hint: "Usa 10 caracteres o más. Unas palabras sin relación funcionan bien.",
    length: "Usa entre 10 y 1000 caracteres",
    common:
      "Esa contraseña es muy común o muy fácil de adivinar. Prueba unas palabras sin relación",
  },
});

/** Why a new password was refused, if that is what the error is about. */
export function usePasswordProblem(error: ApiError | undefined): string | undefined {
  const t = useTexts();
  if (error?.details.reason === "PASSWORD_LENGTH") return t.length;
  if (error?.details.reason === "PASSWORD_COMMON") return t.common;
}

interface PasswordFieldProps extends FieldProps {
  isNew?: boolean;
  value: string;
  onChange(value: string): void;
}

export function PasswordField({ isNew, value, onChange, ...field }: PasswordFieldProps) {
  const t = useTexts();
  const [isShown, setShown] = useState(false);
  return (
    <Field hint={isNew && t.hint} {...field}>
      {(attributes) => (
        <div className="app-password">
          <input
            className="govuk-input govuk-input--width-20"
            type={isShown ? "text" : "password"}
            autoComplete={isNew ? "new-password" : "current-password"}
            autoCapitalize="none"
            spellCheck={false}
            value={value}
            onChange={(event) => onChange(event.target.value)}
            {...attributes}
          />
          <Button variant="secondary" onClick={() => setShown(!isShown)}>
            {isShown ? t.hide : t.show}
            <Hidden>{t.what}</Hidden>
          </Button>
        </div>
      )}
    </Field>
  );
}
