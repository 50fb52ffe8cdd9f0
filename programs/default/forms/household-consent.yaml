# yaml-language-server: $schema=../../../schemas/form.schema.json
# This is not legal advice: a screening company may need a form of its own. The Spanish is model-written.
code: household-consent
title: { en: Permission for a background check, es: Permiso para verificar antecedentes }
startMessage:
  en: Someone you live with offers a room to a young person through our program. We check every adult in the home, and only with their own permission. The host sees whether you have answered and whether you are cleared, never your answers or the report.
  es: Alguien con quien vives ofrece una habitación a una persona joven a través de nuestro programa. Verificamos a cada persona adulta del hogar, y solo con su propio permiso. Quien ofrece la habitación verá si respondiste y si se te aprobó, pero nunca tus respuestas ni el informe.
submitMessage:
  en: Thank you. Staff will contact you if they need anything more.
  es: Gracias. El equipo te contactará si necesita algo más.
sections:
  - ref: permission
    title: { en: About you, es: Sobre ti }
    fields:
      - ref: legal_name
        type: short_text
        title: { en: Full legal name, es: Nombre legal completo }
        required: true
        identifying: true
        maxLength: 200

      - ref: other_names
        type: short_text
        title: { en: Other names you have used, es: Otros nombres que hayas usado }
        identifying: true
        maxLength: 200

      - ref: birth_date
        type: date
        title: { en: Date of birth, es: Fecha de nacimiento }
        required: true
        identifying: true
        min: "1900-01-01"
        minAge: 18

      - ref: consent_to_checks
        type: consent
        title:
          en: I agree that the program may check my background now, and again while I live in this home and it hosts guests.
          es: Acepto que el programa verifique mis antecedentes ahora, y de nuevo mientras yo viva en este hogar y este reciba huéspedes.
        required: true

      - ref: signature
        type: signature
        title: { en: Your signature, es: Tu firma }
        required: true
        identifying: true
