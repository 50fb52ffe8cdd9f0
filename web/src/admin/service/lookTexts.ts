import { defineTexts } from "../../i18n/index.ts";

export const useTexts = defineTexts({
  en: {
    intro: "Your logo and colour go on pages, printed forms, emails and PDFs.",
    logo: "Logo",
    logoHint: "A PNG or JPEG that looks right on white. We make it small for you.",
    noPicture: "This file is not a picture that we can read. Choose a PNG or JPEG.",
    remove: "Remove the logo",
    colour: "Colour",
    colourHint: "Type its code, such as #17494d, or pick it. Leave it empty for the usual colour.",
    pick: "Pick a colour",
    passes: "White words are easy to read on this colour.",
    fails: "White words are too hard to read on this colour, so it cannot be saved.",
    use: (colour: string) => `Use the nearest that works: ${colour}`,
    preview: "Preview",
    previewNearest: "Preview, in the nearest colour that works",
    sample: "Your next step is ready.",
    guestMail: "Use them in emails to guests too",
    guestMailHint:
      "A guest may be hiding from someone who sees their phone, and a logo catches the eye. Unless you tick this, emails to guests and their guardians stay plain text. Browser tabs and text messages never show your logo or colour.",
    saved: "The logo and colour are saved.",
  },
  es: {
    intro: "Tu logotipo y tu color aparecen en las páginas, los impresos, los correos y los PDF.",
    logo: "Logotipo",
    logoHint: "Un PNG o JPEG que se vea bien sobre blanco. Nosotros reducimos su tamaño.",
    noPicture: "Este archivo no es una imagen que podamos leer. Elige un PNG o JPEG.",
    remove: "Quitar el logotipo",
    colour: "Color",
    colourHint: "Escribe su código, como #17494d, o elígelo. Déjalo vacío para el color habitual.",
    pick: "Elegir un color",
    passes: "Las letras blancas se leen bien sobre este color.",
    fails: "Las letras blancas se leen mal sobre este color, así que no se puede guardar.",
    use: (colour) => `Usar el más parecido que sirve: ${colour}`,
    preview: "Vista previa",
    previewNearest: "Vista previa, con el color más parecido que sirve",
    sample: "Tu siguiente paso está listo.",
    guestMail: "Usarlos también en los correos a huéspedes",
    guestMailHint:
      "Un huésped puede estar escondiéndose de alguien que ve su teléfono, y un logotipo llama la atención. Si no marcas esto, los correos a huéspedes y a sus tutores siguen siendo de solo texto. Las pestañas del navegador y los mensajes de texto nunca muestran tu logotipo ni tu color.",
    saved: "Se guardaron el logotipo y el color.",
  },
});
