title: { en: HMIS export, es: Exportación a HMIS }
about:
  en: Your guests in HUD's CSV format, for your community's database of homeless services.
  es: Tus huéspedes en el formato CSV de HUD, para la base de datos de servicios a personas sin hogar de tu comunidad.
options:
  - ref: hashed
    label:
      {
        en: Hash names and social security numbers,
        es: Aplicar hash a nombres y números de seguro social,
      }
    help:
      en: The checker Eva needs this. The file is still personal data, and has readable dates of birth.
      es: El verificador Eva lo necesita. El archivo sigue teniendo datos personales, con fechas de nacimiento legibles.
actions:
  - ref: publish
    label:
      { en: Publish the entry and exit forms, es: Publicar los formularios de entrada y salida }
    help:
      en: Nobody is asked yet. Read them under Forms and workflows, and check the consent against your community's rules.
      es: Aún no se le pide nada a nadie. Léelos en Formularios y procesos, y compara el consentimiento con las normas de tu comunidad.
  - ref: ask_all
    label: { en: Ask all current guests, es: Preguntar a todos los huéspedes actuales }
    help:
      en: Each guest who is in the project now and has not answered gets the entry form. Those who are left out do not.
      es: Cada huésped que está en el proyecto y no ha respondido recibe el formulario de entrada. Quienes están excluidos no lo reciben.
  - ref: ask_entry
    label: { en: Ask for the entry form, es: Pedir el formulario de entrada }
    help:
      en: The guest gets it as a task, about their latest entry. Their new answers replace any earlier ones, and so does their choice about sharing.
      es: El huésped lo recibe como tarea, sobre su entrada más reciente. Sus nuevas respuestas sustituyen a las anteriores, y también su decisión sobre compartir.
  - ref: ask_exit
    label: { en: Open the exit form, es: Abrir el formulario de salida }
    help:
      en: It becomes a task on the guest's page, for their coordinator or an admin to fill in.
      es: Aparece como tarea en la página del huésped, para que la complete su coordinador(a) o la administración.
  - ref: confirmed
    label: { en: Confirm the consent, es: Confirmar el consentimiento }
    help:
      en: Do this only if a guardian has agreed to sharing with HMIS, or you know that the law lets this guest agree alone. Consent to the stay is not enough. Their name is then exported.
      es: Hazlo solo si un tutor aceptó compartir los datos con HMIS, o si sabes que la ley permite que este huésped decida por su cuenta. No basta el consentimiento para la estancia. Después se exporta su nombre.
  - ref: withdrawn
    label: { en: Count with no name, es: Contar sin nombre }
    help:
      en: Only their dates are exported, until they sign the entry form again. Use this when they withdraw consent, and ask your HMIS lead to remove what was already sent.
      es: Solo se exportan sus fechas, hasta que vuelva a firmar el formulario de entrada. Úsalo si retira su consentimiento, y pide a quien administra el HMIS que borre lo ya enviado.
  - ref: left_out
    label: { en: Leave out, es: Excluir }
    help:
      en: Nothing about them is exported. Use this for a guest who is hiding from someone, and ask your HMIS lead to remove what was already sent.
      es: No se exporta nada sobre esta persona. Úsalo si se esconde de alguien, y pide a quien administra el HMIS que borre lo ya enviado.
