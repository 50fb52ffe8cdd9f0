# yaml-language-server: $schema=../../../schemas/form.schema.json
# Asked before a guest signs up. No answer is stored. The Spanish is model-written.
# The ages come from the provider's settings. The law varies from place to place, and this default is not legal advice.
code: guest-screening
title: { en: Is this for you?, es: ¿Es esto para ti? }
sections:
  - ref: questions
    title: { en: Two questions first, es: "Primero, dos preguntas" }
    fields:
      - ref: safe_tonight
        type: yes_no
        title:
          en: Do you have somewhere safe to sleep tonight?
          es: ¿Tienes un lugar seguro donde dormir esta noche?
        required: true

      - ref: help_tonight
        type: statement
        title:
          en: Please get help for tonight first.
          es: Busca primero ayuda para esta noche.
        description:
          en: Finding a host takes time. Call a number on this page now, whatever your age. You can still carry on here.
          es: Encontrar un hogar lleva tiempo. Llama ahora a un número de esta página, tengas la edad que tengas. También puedes continuar aquí.
        visibleIf: { field: safe_tonight, op: eq, value: false }

      - ref: age
        type: number
        title: { en: How old are you?, es: ¿Cuántos años tienes? }
        required: true
        integer: true
        min: 1
        max: 120
screenOut:
  - belowAges: age
    message:
      en: Our hosts cannot take someone as young as you, but you deserve help now. Tell a teacher, a doctor or another adult you trust, or call a number on this page.
      es: Nuestros hogares no pueden recibir a alguien de tu edad, pero mereces ayuda ahora. Habla con alguien de tu escuela, con tu médico(a) o con otra persona adulta de confianza, o llama a un número de esta página.
  - aboveAges: age
    message:
      en: Our programme is for younger people. A local shelter or housing office can tell you what is open to adults near you.
      es: Nuestro programa es para personas más jóvenes. Un albergue o una oficina de vivienda de tu zona puede decirte qué opciones hay para personas adultas.
