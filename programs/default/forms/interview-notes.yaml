# yaml-language-server: $schema=../../../schemas/form.schema.json
code: interview-notes
title: { en: Interview notes, es: Notas de la entrevista }
sections:
  - ref: interview
    title: { en: The interview, es: La entrevista }
    fields:
      - ref: present
        type: short_text
        required: true
        title: { en: Who was there?, es: ¿Quiénes estuvieron? }
      - ref: notes
        type: long_text
        required: true
        title: { en: What did you learn?, es: ¿Qué averiguaste? }
        description:
          en: Write what was said and what you saw, and keep your opinion apart from it.
          es: Escribe lo que se dijo y lo que viste, y separa tu opinión de los hechos.
      - ref: has_worries
        type: yes_no
        required: true
        title: { en: Did anything worry you?, es: ¿Te preocupó algo? }
      - ref: worries
        type: long_text
        required: true
        visibleIf: { field: has_worries, op: eq, value: true }
        title: { en: What worried you?, es: ¿Qué te preocupó? }
alerts:
  - ref: worry
    if: { field: has_worries, op: eq, value: true }
    severity: important
    title: { en: An interview raised a worry, es: Una entrevista dejó una preocupación }
