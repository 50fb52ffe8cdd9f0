import { anyAdmin, anyone, CLOSED } from "../personas.ts";

const file = `'{"code": "vi", "name": "Vi", "entries": [{"area": "programme", "source": "Yes", "translation": "Có"}]}'`;
const body = `msgid ""\nmsgstr "Language: vi\\n"\n\nmsgctxt "programme"\nmsgid "Yes"\nmsgstr "Có"\n`;

export const relations = { "app_private.translations": CLOSED };

export const functions = {
  "app_public.loaded_languages": [anyone, "'north'"],
  "app_public.portal_translations": [anyone, "'vi', 'north'"],
  "app_public.remove_language": [anyAdmin, "'vi'"],
  "app_hidden.language_texts": [anyAdmin, "'vi', '[]'"],
  "app_hidden.load_language": [anyAdmin, `${file}, '[]'`],
  "app_hidden.error_wording": [anyone, "'{vi}', 'north'"],
  "app_hidden.as_written_for_caller": [anyone, `'{"en": "Hello"}'`],
};

export const routes = {
  "/languages": [
    [anyAdmin, "'/languages/vi.po'"],
    [anyAdmin, "'/languages'", { method: "POST", body }],
  ],
};
