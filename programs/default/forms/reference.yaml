# What a host's references fill in, by a link. The Spanish is model-written.
code: reference
title: { en: Reference for a host, es: Referencia para un hogar anfitrión }
startMessage:
  en: This person has offered a spare room to a young person without housing. Please answer frankly.
  es: Esta persona ofreció una habitación a una persona joven sin vivienda. Responde con franqueza, por favor.
alerts:
  - ref: worried
    if:
      any:
        - { field: has_concerns, op: eq, value: true }
        - { field: would_trust, op: eq, value: false }
    severity: important
    title: { en: A reference is worried, es: Una referencia expresa preocupación }
sections:
  - ref: reference
    title: { en: Your reference, es: Tu referencia }
    fields:
      - ref: relationship
        type: short_text
        title:
          en: How do you know them, and for how long?
          es: ¿Cómo conoces a esta persona y desde hace cuánto?
        required: true
      - ref: with_young_people
        type: long_text
        title:
          en: How are they with young people, and when things get hard?
          es: ¿Cómo es con la gente joven y cuando las cosas se ponen difíciles?
        required: true
      - ref: would_trust
        type: yes_no
        title:
          en: Would you trust them to house a young person whom you care about?
          es: ¿Le confiarías alojar a una persona joven que te importa?
        required: true
      - ref: has_concerns
        type: yes_no
        title:
          en: Does anything worry you about a young person's safety in their home?
          es: ¿Te preocupa algo sobre la seguridad de una persona joven en su hogar?
        description:
          en: For example anger, violence, alcohol or drugs, or not respecting boundaries.
          es: Por ejemplo, ira, violencia, alcohol o drogas, o no respetar los límites.
        required: true
      - ref: concerns
        type: long_text
        title: { en: Tell us what worries you, es: Cuéntanos qué te preocupa }
        visibleIf:
          any:
            - { field: has_concerns, op: eq, value: true }
            - { field: would_trust, op: eq, value: false }
      - ref: signature
        type: signature
        title: { en: These answers are my own and true, es: Estas respuestas son mías y verdaderas }
