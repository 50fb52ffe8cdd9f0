# yaml-language-server: $schema=../../../schemas/form.schema.json
# The title is in the message that asks for it, so it says nothing of housing. The Spanish is model-written.
code: guest-follow-up
title: { en: How are you doing?, es: ¿Cómo estás? }
startMessage:
  en: We would like to know how you have been since your stay. You do not have to answer, and your former host never sees what you say.
  es: Nos gustaría saber cómo te ha ido desde tu estadía. No tienes que responder, y quien te hospedó nunca ve lo que dices.
submitMessage:
  en: Thank you. You can always ask us for help. In an emergency, call the emergency services.
  es: Gracias. Siempre puedes pedirnos ayuda. En una emergencia, llama a los servicios de emergencia.
sections:
  - ref: now
    title: { en: Since your stay, es: Desde tu estadía }
    fields:
      # The values are those of an exit's destination, which the report reads.
      - ref: housing
        type: choice
        required: true
        title: { en: Where are you living now?, es: ¿Dónde vives ahora? }
        choices:
          - value: own_housing
            label:
              {
                en: "In my own place, or one that I share",
                es: En mi propia vivienda o en una compartida,
              }
          - value: family_or_friends
            label:
              en: With family or friends, for as long as I need
              es: Con familiares o amistades, por el tiempo que necesite
          - value: supportive_housing
            label: { en: In housing that comes with support, es: En una vivienda con apoyo }
          - value: school_or_work
            label:
              {
                en: In housing from a school or a job,
                es: En una vivienda de una escuela o un trabajo,
              }
          - value: other
            label:
              en: Somewhere for a short time, such as a couch or a motel
              es: En un lugar por poco tiempo, como un sofá o un motel
          - { value: shelter, label: { en: In a shelter, es: En un albergue } }
          - value: institution
            label:
              {
                en: "In a hospital, in treatment or in custody",
                es: "En un hospital, en tratamiento o bajo custodia",
              }
          - { value: unsheltered, label: { en: Outside or in a car, es: En la calle o en un auto } }
          - { value: unknown, label: { en: Prefer not to say, es: Prefiero no decirlo } }
      - ref: wants_help
        type: yes_no
        required: true
        title: { en: Would you like help from us?, es: ¿Quieres que te ayudemos con algo? }
      - ref: help_details
        type: long_text
        restricted: true
        maxLength: 2000
        visibleIf: { field: wants_help, op: eq, value: true }
        title:
          en: What do you need, and how can we safely reach you?
          es: ¿Qué necesitas y cómo podemos contactarte de forma segura?
      - ref: ask_again
        type: yes_no
        required: true
        title:
          {
            en: May we ask you again in a few months?,
            es: ¿Podemos volver a preguntarte en unos meses?,
          }
alerts:
  - ref: help
    if: { field: wants_help, op: eq, value: true }
    severity: important
    title: { en: Asks for help after their stay, es: Pide ayuda después de su estadía }
  # Nothing else tells staff of a follow-up's answers.
  - ref: unsheltered
    if:
      all:
        - { field: housing, op: eq, value: unsheltered }
        - { field: wants_help, op: eq, value: false }
    severity: important
    title:
      en: Lives outside or in a car after their stay, and says that they want no help
      es: Vive en la calle o en un auto después de su estadía, y dice que no quiere ayuda
