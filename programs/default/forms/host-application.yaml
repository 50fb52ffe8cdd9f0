# yaml-language-server: $schema=../../../schemas/form.schema.json
# Match rules compare this form with guest-application.yaml, whose lists it borrows.
# The Spanish is model-written.
code: host-application
title: { en: Host application, es: Solicitud para anfitriones }
description:
  en: Tell us about your household and the room you can offer.
  es: Cuéntanos sobre tu hogar y la habitación que puedes ofrecer.
startMessage:
  en: Thank you for thinking about hosting. Have contact details for two references ready. You can take a break and come back at any time; staff see your answers only after you submit them. Applying does not commit you to hosting anyone.
  es: Gracias por pensar en abrir tu hogar. Ten a la mano los datos de contacto de dos referencias. Puedes hacer una pausa y volver cuando quieras; el equipo solo verá tus respuestas después de que las envíes. Presentar la solicitud no te compromete a recibir a nadie.
submitMessage:
  en: Thank you. We will read your application and write to you about background checks. Please let your references know that we may contact them.
  es: Gracias. Leeremos tu solicitud y te escribiremos sobre la verificación de antecedentes. Por favor, avisa a tus referencias que podríamos contactarlas.
linear: false
lists:
  areas: { form: guest-application }
  languages: { form: guest-application }
  stay_lengths: { form: guest-application }
  pet_kinds: { form: guest-application }
sections:
  - ref: basics
    title: { en: About you, es: Sobre ti }
    fields:
      - ref: full_name
        type: short_text
        title: { en: Full name, es: Nombre completo }
        required: true
        identifying: true
        maxLength: 200
        prefill: { person: name }

      - ref: preferred_name
        type: short_text
        title:
          en: What would you like us to call you?
          es: ¿Cómo quieres que te llamemos?
        description:
          en: A first name or nickname, without your last name. Guests looking for a home will see this.
          es: Tu nombre o un apodo, sin apellidos. Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        identifying: true
        shareable: true
        maxLength: 60
        bind: { person: preferredName }

      - ref: pronouns
        type: short_text
        title: { en: Your pronouns, es: Tus pronombres }
        description:
          en: "For example: she, he, they. Guests looking for a home will see this."
          es: "Por ejemplo: ella, él, elle. Los huéspedes que buscan hogar verán esta respuesta."
        identifying: true
        shareable: true
        maxLength: 60
        bind: { person: pronouns }

      - ref: birth_date
        type: date
        title: { en: Date of birth, es: Fecha de nacimiento }
        description:
          en: Hosts must be at least 21. We also need this for your background check.
          es: Debes tener al menos 21 años. También necesitamos este dato para verificar tus antecedentes.
        required: true
        identifying: true
        min: "1900-01-01"
        minAge: 21
        bind: { person: birthDate }

      - ref: email
        type: email
        title: { en: Email address, es: Correo electrónico }
        required: true
        identifying: true
        prefill: { person: email }

      - ref: contact_method
        type: choice
        title:
          en: What is the best way to reach you?
          es: ¿Cuál es la mejor manera de contactarte?
        description:
          en: If you choose text messages, you agree that we may text you. You can turn that off on your account page.
          es: Si eliges mensajes de texto, aceptas que te los enviemos. Puedes desactivarlos en la página de tu cuenta.
        required: true
        bind: { person: preferredChannel }
        choices:
          - { value: email, label: { en: Email, es: Correo electrónico } }
          - { value: call, label: { en: Phone call, es: Llamada } }
          - { value: text, label: { en: Text message, es: Mensaje de texto } }

      - ref: safe_channels
        type: choice
        title:
          en: Which ways are safe for us to contact you?
          es: ¿Por qué medios podemos contactarte sin ponerte en riesgo?
        description:
          en: Choose all that are safe, and we will use only those. Leave out any that someone else could read or hear. If you skip this, we will keep sending you email. You can always read our messages here, and change this on your account page.
          es: Elige todos los que sean seguros y usaremos solo esos. No marques los que otra persona pueda leer o escuchar. Si omites esta pregunta, seguiremos enviándote correos. Siempre puedes leer nuestros mensajes aquí y cambiar esto en la página de tu cuenta.
        multiple: true
        bind: { person: channels }
        choices:
          - { value: email, label: { en: Email, es: Correo electrónico } }
          - { value: text, label: { en: Text messages, es: Mensajes de texto } }
          - { value: call, label: { en: Phone calls, es: Llamadas } }
          - value: none
            label:
              en: None of these. I will sign in to read messages
              es: Ninguno. Iniciaré sesión para leer los mensajes

      - ref: phone
        type: phone
        title: { en: Phone number, es: Número de teléfono }
        description:
          en: Needed if you chose calls or text messages.
          es: Lo necesitamos si elegiste llamadas o mensajes de texto.
        identifying: true
        required:
          any:
            - { field: contact_method, op: in, value: [call, text] }
            - { field: safe_channels, op: in, value: [call, text] }
        prefill: { person: phone }
        bind: { person: phone }

      - ref: shared_details
        type: choice
        title:
          en: Which of your details may a guest get?
          es: ¿Cuáles de tus datos puede recibir un huésped?
        description:
          en: Only after you both agree to go ahead, and never an email address or number that you said is not safe. If you skip this, they get all three. A guest also gets your address at that point.
          es: Solo cuando ambas partes decidan continuar, y nunca un correo o un número que no sea seguro para ti. Si omites esta pregunta, recibirá los tres. En ese momento, el huésped también recibe tu dirección.
        multiple: true
        bind: { person: shares }
        choices:
          - { value: name, label: { en: My name, es: Mi nombre } }
          - { value: email, label: { en: My email address, es: Mi correo } }
          - { value: phone, label: { en: My phone number, es: Mi teléfono } }
          - { value: none, label: { en: None of these, es: Ninguno } }

      - ref: languages
        type: choice
        title:
          en: Which languages are you comfortable using at home?
          es: ¿En qué idiomas te gusta comunicarte en casa?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true
        multiple: true
        allowOther: true
        list: languages

  - ref: household
    title: { en: Your household, es: Quiénes viven contigo }
    fields:
      - ref: has_other_adults
        type: yes_no
        title:
          en: Do other adults live in your home?
          es: ¿Viven otras personas adultas en tu hogar?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true

      - ref: household_adults
        type: repeat
        title:
          en: Other adults in your home
          es: Otras personas adultas en tu hogar
        description:
          en: We will ask each of them for permission to run a background check.
          es: Le pediremos permiso a cada una para verificar sus antecedentes.
        required: true
        identifying: true
        visibleIf: { field: has_other_adults, op: eq, value: true }
        itemTitle: { en: Adult, es: Persona adulta }
        min: 1
        max: 10
        fields:
          - ref: adult_name
            type: short_text
            title: { en: Full name, es: Nombre completo }
            required: true
            identifying: true
            maxLength: 200

          - ref: adult_relationship
            type: short_text
            title: { en: Relationship to you, es: Relación contigo }
            required: true
            identifying: true
            maxLength: 100

          - ref: adult_email
            type: email
            title: { en: Email address, es: Correo electrónico }
            description:
              en: Give their own address, not yours. If they have none, staff bring a paper form.
              es: Indica su propio correo, no el tuyo. Si no tiene, el equipo le dará un formulario en papel.
            identifying: true

          - ref: adult_agrees
            type: yes_no
            title:
              en: Has this person agreed to hosting?
              es: ¿Esta persona está de acuerdo con recibir a un huésped?
            required: true
            identifying: true

      - ref: has_children
        type: yes_no
        title:
          en: Do children live in your home, even part of the time?
          es: ¿Viven niños o niñas en tu hogar, aunque sea parte del tiempo?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true

      - ref: household_children
        type: repeat
        title:
          en: Children in your home
          es: Niños y niñas en tu hogar
        description:
          en: Each will need a background check on turning 18. Only your coordinator and the program's admins see this.
          es: Al cumplir 18 años, habrá que verificar sus antecedentes. Solo tu coordinador(a) y la administración del programa verán estos datos.
        required: true
        identifying: true
        restricted: true
        visibleIf: { field: has_children, op: eq, value: true }
        itemTitle: { en: Child, es: Menor }
        min: 1
        max: 15
        fields:
          - ref: child_name
            type: short_text
            title: { en: Full name, es: Nombre completo }
            required: true
            identifying: true
            restricted: true
            maxLength: 200

          - ref: child_birth_date
            type: date
            title: { en: Date of birth, es: Fecha de nacimiento }
            required: true
            identifying: true
            restricted: true
            min: "1900-01-01"
            max: today

      - ref: has_pets
        type: yes_no
        title:
          en: Do any animals live in your home?
          es: ¿Vive algún animal en tu hogar?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true

      - ref: pet_kinds
        type: choice
        title: { en: "What kinds of animals?", es: "¿Qué tipo de animales?" }
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true
        multiple: true
        visibleIf: { field: has_pets, op: eq, value: true }
        list: pet_kinds

  - ref: home
    title: { en: Your home, es: Tu vivienda }
    fields:
      - ref: address
        type: address
        title: { en: Home address, es: Dirección de la vivienda }
        description:
          en: We need this for the home inspection. Guests looking for a home do not see it.
          es: La necesitamos para la inspección. Los huéspedes que buscan hogar no la ven.
        required: true
        identifying: true

      - ref: area
        type: choice
        title:
          en: Which area is your home in?
          es: ¿En qué zona está tu vivienda?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true
        list: areas

      - ref: tenure
        type: choice
        title:
          en: Do you own or rent your home?
          es: ¿Tu vivienda es propia o rentada?
        required: true
        choices:
          - { value: own, label: { en: I own it, es: Es propia } }
          - { value: rent, label: { en: I rent it, es: Es rentada } }
          - value: other
            label: { en: Another arrangement, es: Tengo otro acuerdo }

      - ref: owner_permission
        type: choice
        title:
          en: Does the owner allow you to host?
          es: ¿Tienes permiso del propietario para recibir a un huésped?
        required: true
        visibleIf: { field: tenure, op: in, value: [rent, other] }
        choices:
          - { value: granted, label: { en: "Yes", es: Sí } }
          - value: not_asked
            label: { en: I have not asked yet, es: Aún no he preguntado }
          - { value: refused, label: { en: "No", es: "No" } }

      - ref: step_free
        type: yes_no
        title:
          en: Can a guest reach the entrance, bedroom, bathroom and kitchen without steps?
          es: ¿Se puede llegar a la entrada, la habitación, el baño y la cocina sin usar escalones?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true

      - ref: near_transit
        type: yes_no
        title:
          en: Is there public transportation within a 15-minute walk?
          es: ¿Hay transporte público a 15 minutos a pie o menos?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true

      - ref: firearms
        type: choice
        title:
          en: Are there firearms in your home?
          es: ¿Hay armas de fuego en tu hogar?
        description:
          en: We ask so that we can go over safe storage at the home inspection. This answer alone does not rule you out, and guests do not see it.
          es: Preguntamos para revisar durante la inspección cómo se guardan. Esta respuesta por sí sola no te descarta y los huéspedes no la ven.
        required: true
        choices:
          - { value: none, label: { en: "No", es: "No" } }
          - value: locked
            label: { en: "Yes, all locked away", es: "Sí, todas bajo llave" }
          - value: unlocked
            label:
              en: Yes, not all locked away
              es: Sí, no todas bajo llave
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

  - ref: room
    title: { en: The room, es: La habitación }
    fields:
      - ref: rooms
        type: number
        title:
          en: How many guest households can you host at once?
          es: ¿A cuántos grupos de huéspedes puedes recibir a la vez?
        description:
          en: A household is one guest and anyone who comes with them. Each needs a bedroom of its own.
          es: Un grupo es un huésped y quienes vengan con esa persona. Cada grupo necesita su propia habitación.
        required: true
        min: 1
        max: 10
        integer: true

      - ref: room_places
        type: number
        title:
          en: How many people can sleep in the room?
          es: ¿Cuántas personas pueden dormir en la habitación?
        description:
          en: If you offer several rooms, answer for the smallest. Guests looking for a home will see this.
          es: Si ofreces varias habitaciones, responde por la más pequeña. Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true
        min: 1
        max: 10
        integer: true

      - ref: private_bathroom
        type: yes_no
        title:
          en: Would a guest have their own bathroom?
          es: ¿El huésped tendría su propio baño?
        description:
          en: Guests looking for a home will see this.
          es: Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true

      - ref: room_description
        type: long_text
        title:
          en: Describe the room and the spaces a guest can use
          es: Describe la habitación y los espacios que el huésped puede usar
        description:
          en: Mention furniture, internet, laundry and whether the door locks. Leave out your address. Guests looking for a home will see this.
          es: Menciona los muebles, el internet, dónde lavar ropa y si la puerta tiene seguro. No incluyas tu dirección. Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true
        maxLength: 2000

      - ref: room_photos
        type: file
        title: { en: Photos of the room, es: Fotos de la habitación }
        description:
          en: Optional. Only program staff see them. Please leave people out of the picture.
          es: Son opcionales y solo las ve el equipo del programa. Por favor, evita que aparezcan personas.
        identifying: true
        accept: [jpeg, png, heic, webp]
        max: 6

  - ref: substance_use
    title:
      en: Smoking, alcohol and other substances
      es: Tabaco, alcohol y otras sustancias
    description:
      en: Some guests need a home free of these. Answer for everyone who lives with you. No answer here rules you out by itself. Only you, your coordinator and the program’s administrators can read these answers.
      es: Algunos huéspedes necesitan un hogar libre de estas sustancias. Responde por todas las personas que viven contigo. Ninguna de estas respuestas te descarta por sí sola. Solo tú, tu coordinador(a) y la administración del programa pueden leer estas respuestas.
    fields:
      - ref: smoking
        type: choice
        title:
          en: Does anyone in your household smoke or vape?
          es: ¿Alguien en tu hogar fuma o vapea?
        required: true
        restricted: true
        choices:
          - { value: never, label: { en: "No", es: "No" } }
          - value: outside
            label: { en: "Yes, only outside", es: "Sí, solo afuera" }
          - value: inside
            label: { en: "Yes, also indoors", es: "Sí, también adentro" }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: alcohol
        type: choice
        title:
          en: Does anyone in your household drink alcohol?
          es: ¿Alguien en tu hogar toma alcohol?
        required: true
        restricted: true
        choices:
          - { value: never, label: { en: "No", es: "No" } }
          - value: away_from_home
            label:
              en: Yes, only away from home
              es: Sí, solo fuera de casa
          - value: at_home
            label: { en: "Yes, also at home", es: "Sí, también en casa" }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: substances
        type: choice
        title:
          en: Does anyone in your household use other substances?
          es: ¿Alguien en tu hogar consume otras sustancias?
        description:
          en: For example, cannabis or other drugs. Do not count medicine taken as prescribed.
          es: Por ejemplo, cannabis u otras drogas. No cuentes los medicamentos que se toman según receta.
        required: true
        restricted: true
        choices:
          - { value: never, label: { en: "No", es: "No" } }
          - value: away_from_home
            label:
              en: Yes, only away from home
              es: Sí, solo fuera de casa
          - value: at_home
            label: { en: "Yes, also at home", es: "Sí, también en casa" }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

  - ref: rules_of_the_house
    title: { en: House rules, es: Reglas de la casa }
    description:
      en: Clear expectations help everyone. Guests looking for a home will see the answers in this section.
      es: Tener expectativas claras ayuda a todos. Los huéspedes que buscan hogar verán las respuestas de esta sección.
    fields:
      - ref: wants_smoke_free
        type: yes_no
        title:
          en: Do you ask that nobody smokes or vapes indoors?
          es: ¿Pides que nadie fume ni vapee dentro de tu casa?
        required: true
        shareable: true

      - ref: wants_alcohol_free
        type: yes_no
        title:
          en: Do you ask that nobody drinks alcohol in your home?
          es: ¿Pides que nadie tome alcohol en tu casa?
        required: true
        shareable: true

      - ref: wants_substance_free
        type: yes_no
        title:
          en: Do you ask that nobody uses other substances in your home?
          es: ¿Pides que nadie consuma otras sustancias en tu casa?
        description:
          en: For example, cannabis or other drugs. Do not count medicine taken as prescribed.
          es: Por ejemplo, cannabis u otras drogas. No cuentes los medicamentos que se toman según receta.
        required: true
        shareable: true

      - ref: accepts_couples
        type: yes_no
        title:
          en: Could you host a couple?
          es: ¿Podrías recibir a una pareja?
        required: true
        shareable: true

      - ref: accepts_children
        type: yes_no
        title:
          en: Could you host a guest with children?
          es: ¿Podrías recibir a un huésped con niños o niñas?
        required: true
        shareable: true

      - ref: accepts_pets
        type: yes_no
        title:
          en: Could a guest bring an animal?
          es: ¿Podría un huésped traer un animal?
        required: true
        shareable: true

      - ref: accepted_pet_kinds
        type: choice
        title:
          en: Which kinds of animals would be welcome?
          es: ¿Qué tipo de animales aceptarías?
        required: true
        shareable: true
        multiple: true
        visibleIf: { field: accepts_pets, op: eq, value: true }
        list: pet_kinds

      - ref: house_rules
        type: long_text
        title:
          en: What else do you ask of people who live with you?
          es: ¿Qué más les pides a quienes viven contigo?
        description:
          en: "For example: quiet hours, visitors, chores or sharing the kitchen."
          es: "Por ejemplo: horas de silencio, visitas, tareas del hogar o uso de la cocina."
        shareable: true
        maxLength: 2000

  - ref: availability
    title: { en: Availability, es: Disponibilidad }
    description:
      en: Guests looking for a home will see the answers in this section.
      es: Los huéspedes que buscan hogar verán las respuestas de esta sección.
    fields:
      - ref: available_from
        type: date
        title:
          en: From what date could you host?
          es: ¿A partir de qué fecha podrías recibir a alguien?
        required: true
        shareable: true

      - ref: stay_lengths
        type: choice
        title:
          en: How long could a guest stay?
          es: ¿Cuánto tiempo podría quedarse un huésped?
        description:
          en: Choose all that would work.
          es: Elige todas las opciones posibles.
        required: true
        shareable: true
        multiple: true
        list: stay_lengths

      - ref: time_together
        type: scale
        title:
          en: How much time would you like to spend with a guest?
          es: ¿Cuánto tiempo te gustaría compartir con un huésped?
        shareable: true
        min: 1
        max: 5
        integer: true
        labels:
          min: { en: Very little, es: Muy poco }
          mid: { en: Some, es: Algo }
          max: { en: A lot, es: Mucho }

  - ref: profile
    title: { en: Introduce yourself, es: Preséntate }
    fields:
      - ref: motivation
        type: long_text
        title:
          en: Why would you like to host, and what support would you want from us?
          es: ¿Por qué quieres recibir a alguien y qué apoyo te gustaría tener de nuestra parte?
        description:
          en: You do not need any experience. Only program staff see this.
          es: No necesitas experiencia. Solo el equipo del programa verá esta respuesta.
        required: true
        maxLength: 2000

      - ref: introduction
        type: long_text
        title:
          en: What would you like a guest to know about you and life in your home?
          es: ¿Qué te gustaría que un huésped supiera de ti y de la vida en tu hogar?
        description:
          en: Leave out last names, your address and contact details. Guests looking for a home will see this.
          es: No incluyas apellidos, tu dirección ni datos de contacto. Los huéspedes que buscan hogar verán esta respuesta.
        required: true
        shareable: true
        maxLength: 2000

  - ref: referees
    title: { en: References, es: Referencias }
    fields:
      - ref: references
        type: repeat
        title:
          en: People who know you well
          es: Personas que te conocen bien
        description:
          en: Name two to four adults who are not relatives and do not live with you.
          es: Indica de dos a cuatro personas adultas que no sean de tu familia ni vivan contigo.
        required: true
        identifying: true
        itemTitle: { en: Reference, es: Referencia }
        min: 2
        max: 4
        fields:
          - ref: reference_name
            type: short_text
            title: { en: Full name, es: Nombre completo }
            required: true
            identifying: true
            maxLength: 200

          - ref: reference_relationship
            type: short_text
            title:
              en: How do you know each other, and for how long?
              es: ¿Cómo se conocen y desde hace cuánto?
            required: true
            identifying: true
            maxLength: 200

          - ref: reference_phone
            type: phone
            title: { en: Phone number, es: Número de teléfono }
            required: true
            identifying: true

          - ref: reference_email
            type: email
            title: { en: Email address, es: Correo electrónico }
            identifying: true

  - ref: demographics
    title: { en: Optional questions, es: Preguntas opcionales }
    description:
      en: We use these answers to check that the program treats everyone fairly. Staff cannot read them and see only totals. They play no part in decisions or matching, and you can skip them.
      es: Usamos estas respuestas para comprobar que el programa trata a todas las personas de manera justa. El equipo no puede leerlas y solo ve cifras generales. No influyen en las decisiones ni en la búsqueda de hogar, y puedes omitirlas.
    fields:
      - ref: gender
        type: choice
        title:
          en: How do you describe your gender?
          es: ¿Cómo describes tu género?
        reportOnly: true
        choices:
          - { value: woman, label: { en: Woman, es: Mujer } }
          - { value: man, label: { en: Man, es: Hombre } }
          - { value: nonbinary, label: { en: Nonbinary, es: No binario } }
          - value: another
            label: { en: In another way, es: De otra manera }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

      - ref: race_ethnicity
        type: choice
        title:
          en: How do you describe your race or ethnicity?
          es: ¿Cómo describes tu raza u origen étnico?
        description:
          en: Choose all that apply.
          es: Elige todas las que correspondan.
        reportOnly: true
        multiple: true
        choices:
          - value: indigenous
            label:
              en: American Indian, Alaska Native or Indigenous
              es: Indígena de las Américas o de Alaska
          - { value: asian, label: { en: Asian, es: Asiático } }
          - value: black
            label: { en: Black or African American, es: Negro o afroamericano }
          - value: latino
            label: { en: Hispanic or Latino, es: Hispano o latino }
          - value: middle_eastern
            label:
              en: Middle Eastern or North African
              es: De Medio Oriente o del norte de África
          - value: pacific_islander
            label:
              en: Native Hawaiian or Pacific Islander
              es: Nativo de Hawái o de las islas del Pacífico
          - { value: white, label: { en: White, es: Blanco } }
          - value: another
            label: { en: In another way, es: De otra manera }
          - value: prefer_not_to_say
            label: { en: Prefer not to say, es: Prefiero no decirlo }

  - ref: sign
    title: { en: Sign and submit, es: Firma y envía }
    fields:
      - ref: privacy_notice
        type: statement
        title: { en: Who sees your answers, es: Quién ve tus respuestas }
        description:
          en: Program staff read your application. Once you are approved, guests whom your home may suit see only the answers that we said guests will see. Your contact details are shared only after you and a guest both agree to go ahead.
          es: El equipo del programa lee tu solicitud. Una vez aprobada, los huéspedes para quienes tu hogar pueda ser adecuado solo verán las respuestas que te indicamos. Tus datos de contacto se comparten solo cuando ambas partes deciden continuar.

      - ref: consent_to_checks
        type: consent
        title:
          en: I agree that the program may contact my references, and I understand that hosting requires background checks and a home inspection.
          es: Acepto que el programa contacte a mis referencias y entiendo que para recibir huéspedes se requiere verificar antecedentes e inspeccionar la vivienda.
        required: true

      - ref: consent_to_use
        type: consent
        title:
          en: I agree that the program may keep my answers and use them to review my application, find a guest and report totals that do not name me.
          es: Acepto que el programa guarde mis respuestas y las use para revisar mi solicitud, buscar un huésped e informar cifras generales sin mi nombre.
        required: true

      - ref: signature
        type: signature
        title: { en: Your signature, es: Tu firma }
        description:
          en: By typing your name, you confirm that your answers are true as far as you know.
          es: Al escribir tu nombre, confirmas que tus respuestas son verdaderas hasta donde sabes.
        required: true
        identifying: true
rules:
  - if:
      all:
        - any:
            - { field: accepts_couples, op: eq, value: true }
            - { field: accepts_children, op: eq, value: true }
        - { field: room_places, op: lt, value: 2 }
    field: room_places
    message:
      en: To host a couple or a guest with children, the room needs space for at least two people. Change this number or those answers under “House rules”.
      es: Para recibir a una pareja o a un huésped con niños o niñas, la habitación debe tener espacio para al menos dos personas. Cambia este número o esas respuestas en «Reglas de la casa».
  - if:
      all:
        - { field: safe_channels, op: contains, value: none }
        - { field: safe_channels, op: in, value: [email, text, call] }
    field: safe_channels
    message:
      en: Choose either "None of these" or the others, not both.
      es: Elige "Ninguno" o las otras opciones, pero no ambas cosas.
  - if:
      all:
        - { field: shared_details, op: contains, value: none }
        - { field: shared_details, op: in, value: [name, email, phone] }
    field: shared_details
    message:
      en: Choose either "None of these" or the others, not both.
      es: Elige "Ninguno" o las otras opciones, pero no ambas cosas.
