# yaml-language-server: $schema=../../../schemas/form.schema.json
code: incident-report
title: { en: Incident report, es: Informe de incidente }
sections:
  - ref: report
    title: { en: The report, es: El informe }
    fields:
      - ref: account
        type: long_text
        required: true
        title: { en: "What happened, and who was there?", es: ¿Qué pasó y quiénes estaban? }
        description:
          en: Say what you saw yourself and what you were told, in the speaker's own words where you can.
          es: Distingue lo que viste de lo que te contaron, con las palabras de cada persona si puedes.
      - ref: in_danger
        type: yes_no
        required: true
        title: { en: Was anyone hurt or in danger?, es: ¿Alguien sufrió daño o corrió peligro? }
      - ref: steps_taken
        type: long_text
        required: true
        title: { en: What has been done so far?, es: ¿Qué se ha hecho hasta ahora? }
      - ref: reported_to
        type: short_text
        title:
          en: Who outside the programme has been told?
          es: ¿A quién se avisó fuera del programa?
        description:
          en: The law may require you to report harm to a minor, for example to child protection.
          es: La ley puede obligarte a denunciar el daño a menores, por ejemplo ante protección infantil.
      - ref: attachments
        type: file
        max: 10
        title: { en: Photos or documents, es: Fotos o documentos }
alerts:
  - ref: danger
    if: { field: in_danger, op: eq, value: true }
    severity: urgent
    holdsHome: true
    title: { en: Someone was hurt or in danger, es: Alguien sufrió daño o corrió peligro }
