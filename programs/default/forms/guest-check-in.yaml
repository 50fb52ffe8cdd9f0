# yaml-language-server: $schema=../../../schemas/form.schema.json
code: guest-check-in
title: { en: How is your stay going?, es: ¿Cómo va tu estadía? }
startMessage:
  en: Your host never sees your answers. If something cannot wait, raise a concern or call your coordinator. In an emergency, call the emergency services.
  es: Tu anfitrión(a) nunca ve tus respuestas. Si algo no puede esperar, envía una inquietud o llama a tu coordinador(a). En una emergencia, llama a los servicios de emergencia.
submitMessage:
  { en: Thank you. Your coordinator will read this., es: Gracias. Tu coordinador(a) lo leerá. }
sections:
  - ref: stay
    title: { en: The last two weeks, es: Las últimas dos semanas }
    fields:
      - ref: going
        type: scale
        required: true
        min: 1
        max: 5
        title: { en: How have things been?, es: ¿Cómo han ido las cosas? }
        labels: { min: { en: Very hard, es: Muy difíciles }, max: { en: Very good, es: Muy bien } }
      - ref: feels_safe
        type: yes_no
        required: true
        title: { en: Do you feel safe in the home?, es: ¿Te sientes a salvo en el hogar? }
      - ref: wants_call
        type: yes_no
        required: true
        title:
          {
            en: Would you like your coordinator to call you?,
            es: ¿Quieres que tu coordinador(a) te llame?,
          }
      - ref: more
        type: long_text
        restricted: true
        title:
          { en: Is there anything you would like us to know?, es: ¿Hay algo que quieras contarnos? }
alerts:
  - ref: unsafe
    if: { field: feels_safe, op: eq, value: false }
    severity: urgent
    holdsHome: true
    title: { en: Does not feel safe in the home, es: No se siente a salvo en el hogar }
  - ref: call
    if: { field: wants_call, op: eq, value: true }
    severity: important
    title: { en: Asks for a call, es: Pide una llamada }
