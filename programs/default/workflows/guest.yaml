# yaml-language-server: $schema=../../../schemas/workflow.schema.json
role: guest
groups:
  - ref: onboarding
    title: { en: Application and onboarding, es: Solicitud y primeros pasos }
    tasks:
      - ref: apply
        kind: form
        form: guest-application
        title: { en: Application, es: Solicitud }
        description:
          en: Tell us about yourself and what you need in a home. You can stop and come back at any time.
          es: Cuéntanos sobre ti y lo que necesitas en un hogar. Puedes hacer una pausa y volver cuando quieras.
        linkText: { en: Open application, es: Abrir solicitud }
        review:
          - { title: { en: Application review, es: Revisión de la solicitud } }

      - ref: interview
        kind: meeting
        title:
          en: Coordinator interview
          es: Entrevista con tu coordinador(a)
        description:
          en: Talk about what you are hoping for and ask us anything. You are welcome to bring someone you trust.
          es: Hablemos de lo que esperas y de las dudas que tengas. Puedes venir con alguien de tu confianza.
        linkText: { en: View interview, es: Ver entrevista }

      - ref: training
        kind: training
        title: { en: Training, es: Capacitación }
        description:
          en: Learn how a stay works, what your rights are and how to get help when you need it.
          es: Conoce cómo funciona una estadía, cuáles son tus derechos y cómo pedir ayuda cuando la necesites.
        linkText: { en: View training, es: Ver capacitación }
