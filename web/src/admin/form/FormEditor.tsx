import { useParams } from "wouter";
import { defineTexts } from "../../i18n/index.ts";
import { TextAt } from "../editor/controls.tsx";
import { EditorPage } from "../editor/EditorPage.tsx";

const useTexts = defineTexts({
  en: { settings: "Settings", name: "Name of the form" },
  es: { settings: "Ajustes", name: "Nombre del formulario" },
});

export default function FormEditor() {
  const t = useTexts();
  const { code } = useParams<{ code: string }>();
  return (
    <EditorPage
      kind="FORM"
      partKey={code}
      title={(part) => part.title ?? code}
      views={{ settings: [t.settings, <TextAt key="title" path={["title"]} label={t.name} />] }}
      placeOf={() => undefined}
    />
  );
}
