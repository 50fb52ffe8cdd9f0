import { useState } from "react";
import { defineTexts } from "../i18n/index.ts";
import { Button, Field, Hidden, type FieldProps } from "../ui/index.ts";

const useTexts = defineTexts({
  en: {
    show: "Show",
    hide: "Hide",
    what: "what I typed",
    hint: "Use 10 characters or more. A few unrelated words work well.",
  },
  es: {
    show: "Mostrar",
    hide: "Ocultar",
    what: "lo que escribí",
    hint: "Usa 10 caracteres o más. Unas palabras sin relación funcionan bien.",
  },
});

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
