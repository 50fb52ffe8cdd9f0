# yaml-language-server: $schema=../../schemas/form.schema.json
# The numbered values are HUD's codes: see NOTICE.txt. The Spanish is model-written.
code: hmis-settings
title: { en: HMIS settings, es: Ajustes de HMIS }
description:
  en: Your community's HMIS lead can give you these answers.
  es: Quien administra el HMIS de tu comunidad puede darte estas respuestas.
sections:
  - ref: project
    title: { en: The project, es: El proyecto }
    fields:
      - ref: organization
        type: short_text
        title: { en: Your organization's legal name, es: Nombre legal de tu organización }
        maxLength: 200
        required: true
      - ref: serves_victims
        type: yes_no
        title:
          en: Is your organization a victim service provider?
          es: ¿Tu organización es proveedora de servicios a víctimas?
        description:
          en: Such a provider must not put clients into HMIS, so Hosthome then makes no file.
          es: Una organización así no debe ingresar clientes en HMIS, por lo que Hosthome no genera el archivo.
        required: true
      - ref: project_name
        type: short_text
        title: { en: The project's name in HMIS, es: Nombre del proyecto en HMIS }
        maxLength: 200
        required: true
      - ref: operating_start
        type: date
        title: { en: The day on which the project began, es: Día en que empezó el proyecto }
        required: true
      - ref: project_type
        type: choice
        title: { en: Project type, es: Tipo de proyecto }
        description:
          en: HUD has no type for host homes. Use the one in your grant.
          es: HUD no tiene un tipo para hogares anfitriones. Usa el de tu subvención.
        required: true
        choices:
          - value: "6"
            label:
              en: Services Only, not affiliated with a residential project
              es: Solo servicios, sin afiliación a un proyecto residencial
          - { value: "2", label: { en: Transitional Housing, es: Vivienda de transición } }
          - value: "0"
            label:
              en: Emergency Shelter, entry and exit
              es: Albergue de emergencia, con entrada y salida
          - { value: "7", label: { en: Other, es: Otro } }
      - ref: entry_event
        type: choice
        title:
          en: When does a guest enter the project?
          es: ¿Cuándo entra un huésped en el proyecto?
        description:
          en: Changing this later changes the dates and ids of enrollments that you have already sent.
          es: Si lo cambias después, cambian las fechas y los identificadores de las inscripciones que ya enviaste.
        required: true
        choices:
          - value: "move_in"
            label:
              en: On the day they move in with a host
              es: El día en que se muda con un anfitrión
          - value: "accepted"
            label:
              en: On the day their referral is accepted, or else on the day they are enrolled
              es: El día en que se acepta su derivación o, si no hay, el día en que se inscribe
      - ref: target_population
        type: choice
        title: { en: Target population, es: Población objetivo }
        required: true
        choices:
          - { value: "4", label: { en: Not applicable, es: No aplica } }
          - value: "1"
            label: { en: Survivors of domestic violence, es: Sobrevivientes de violencia doméstica }
          - { value: "3", label: { en: People with HIV or AIDS, es: Personas con VIH o sida } }

  - ref: funding
    title: { en: The funder, es: La financiación }
    fields:
      - ref: funder
        type: choice
        title: { en: Funder, es: Fuente de financiación }
        required: true
        choices:
          - value: "43"
            label:
              en: HUD CoC, Youth Homelessness Demonstration Program (YHDP)
              es: HUD CoC, programa de demostración para jóvenes (YHDP)
          - value: "4"
            label:
              en: HUD CoC, Supportive Services Only
              es: HUD CoC, solo servicios de apoyo
          - value: "5"
            label: { en: "HUD CoC, Transitional Housing", es: "HUD CoC, vivienda de transición" }
          - value: "44"
            label:
              en: HUD CoC, Joint Component TH/RRH
              es: HUD CoC, componente conjunto TH/RRH
          - value: "8"
            label: { en: "HUD ESG, Emergency Shelter", es: "HUD ESG, albergue de emergencia" }
          - value: "54"
            label:
              en: HUD Unsheltered Special NOFO
              es: HUD, convocatoria especial para personas sin refugio
          - value: "55"
            label: { en: HUD Rural Special NOFO, es: "HUD, convocatoria especial rural" }
          - value: "22"
            label:
              en: HHS RHY, Basic Center Program
              es: HHS RHY, programa de centros básicos
          - value: "24"
            label:
              en: HHS RHY, Transitional Living Program
              es: HHS RHY, programa de vida en transición
          - value: "26"
            label: { en: "HHS RHY, Demonstration Project", es: "HHS RHY, proyecto de demostración" }
          - { value: "46", label: { en: A local or other source, es: Una fuente local u otra } }
          - { value: "34", label: { en: None, es: Ninguna } }
      - ref: other_funder
        type: short_text
        title: { en: The funder's name, es: Nombre de la fuente }
        maxLength: 100
        visibleIf: { field: funder, op: eq, value: "46" }
        required: true
      - ref: grant_id
        type: short_text
        title: { en: Grant identifier, es: Identificador de la subvención }
        maxLength: 100
        required: true
      - ref: grant_start
        type: date
        title: { en: The grant's first day, es: Primer día de la subvención }
        required: true
      - ref: grant_end
        type: date
        title: { en: The grant's last day, es: Último día de la subvención }
        validIf: { field: grant_end, op: gte, value: { field: grant_start } }
        invalidMessage:
          en: The last day cannot be before the first.
          es: El último día no puede ser anterior al primero.

  - ref: place
    title: { en: The place, es: El lugar }
    fields:
      - ref: coc_code
        type: short_text
        title: { en: Continuum of Care (CoC) code, es: Código del Continuum of Care (CoC) }
        description: { en: Such as CA-600., es: "Por ejemplo, CA-600." }
        pattern: "[A-Za-z]{2}-[0-9]{3}"
        required: true
      - ref: geocode
        type: short_text
        title: { en: HUD geocode, es: Geocódigo de HUD }
        description: { en: Six digits., es: Seis dígitos. }
        pattern: "[0-9]{6}"
        required: true
      - ref: geography
        type: choice
        title: { en: Kind of area, es: Tipo de zona }
        required: true
        choices:
          - { value: "1", label: { en: Urban, es: Urbana } }
          - { value: "2", label: { en: Suburban, es: Suburbana } }
          - { value: "3", label: { en: Rural, es: Rural } }
      - ref: street
        type: short_text
        title: { en: Your office's street address, es: Dirección de tu oficina }
        description:
          en: Never give a host's address.
          es: Nunca des la dirección de un anfitrión.
        maxLength: 100
        required: true
      - ref: city
        type: short_text
        title: { en: City, es: Ciudad }
        maxLength: 50
        required: true
      - ref: state
        type: short_text
        title: { en: "State, as two letters", es: "Estado, en dos letras" }
        pattern: "[A-Za-z]{2}"
        required: true
      - ref: zip
        type: short_text
        title: { en: "ZIP code, as five digits", es: "Código postal, de cinco dígitos" }
        pattern: "[0-9]{5}"
        required: true

  - ref: inventory
    title: { en: Beds, es: Camas }
    visibleIf: { field: project_type, op: in, value: ["0", "2"] }
    fields:
      - ref: housing_type
        type: choice
        title: { en: Housing type, es: Tipo de vivienda }
        required: true
        choices:
          - { value: "3", label: { en: "Tenant-based, scattered site", es: Viviendas dispersas } }
          - { value: "2", label: { en: "Site-based, several sites", es: Varios sitios fijos } }
          - { value: "1", label: { en: "Site-based, single site", es: Un solo sitio fijo } }
      - ref: household_type
        type: choice
        title: { en: "Whom are the beds for?", es: "¿Para quiénes son las camas?" }
        required: true
        choices:
          - { value: "1", label: { en: Households without children, es: Hogares sin menores } }
          - value: "3"
            label: { en: Households with an adult and a child, es: Hogares con adultos y menores }
          - { value: "4", label: { en: Households of children only, es: Hogares solo de menores } }
      - ref: beds
        type: number
        title: { en: Beds, es: Camas }
        integer: true
        min: 1
        max: 100000
        required: true
      - ref: units
        type: number
        title: { en: Units, es: Unidades }
        integer: true
        min: 1
        validIf: { field: units, op: lte, value: { field: beds } }
        invalidMessage:
          en: There cannot be more units than beds.
          es: No puede haber más unidades que camas.
        required: true
      - ref: youth_beds
        type: number
        title: { en: Beds that are set aside for youth, es: Camas reservadas para jóvenes }
        description:
          en: The rest are reported as set aside for nobody.
          es: Las demás se informan como no reservadas.
        integer: true
        min: 0
        validIf: { field: youth_beds, op: lte, value: { field: beds } }
        invalidMessage:
          en: This cannot be more than all the beds.
          es: No pueden ser más que el total de camas.
        required: true
      - ref: beds_start
        type: date
        title:
          en: Since when have you had these beds?
          es: ¿Desde cuándo tienes estas camas?
        required: true
      - ref: availability
        type: choice
        title: { en: "When are they available?", es: "¿Cuándo están disponibles?" }
        visibleIf: { field: project_type, op: eq, value: "0" }
        required: true
        choices:
          - { value: "1", label: { en: All year, es: Todo el año } }
          - { value: "2", label: { en: For a season, es: Por temporada } }
          - { value: "3", label: { en: As overflow, es: Como camas de desborde } }
      - ref: bed_type
        type: choice
        title: { en: Bed type, es: Tipo de cama }
        visibleIf: { field: project_type, op: eq, value: "0" }
        required: true
        choices:
          - { value: "1", label: { en: In a facility, es: En un centro } }
          - { value: "2", label: { en: By voucher, es: Con vale } }
          - { value: "3", label: { en: Other, es: Otro } }

  - ref: taking_part
    title: { en: Taking part, es: Participación }
    fields:
      - ref: is_continuum
        type: yes_no
        title: { en: "Is it a continuum project?", es: "¿Es un proyecto del Continuum?" }
        required: true
      - ref: participation
        type: choice
        title: { en: "Does the project take part in HMIS?", es: "¿El proyecto participa en HMIS?" }
        required: true
        choices:
          - { value: "1", label: { en: "Yes", es: Sí } }
          - value: "2"
            label: { en: In a comparable database, es: En una base de datos comparable }
          - { value: "0", label: { en: "No", es: "No" } }
      - ref: participation_start
        type: date
        title: { en: "Since when has that been so?", es: "¿Desde cuándo es así?" }
        required: true
      - ref: access_point
        type: yes_no
        title:
          en: Is it an access point for coordinated entry?
          es: ¿Es un punto de acceso de la entrada coordinada?
        required: true
      - ref: access_services
        type: choice
        title: { en: "What does it provide as one?", es: "¿Qué ofrece como tal?" }
        multiple: true
        visibleIf: { field: access_point, op: eq, value: true }
        required: true
        choices:
          - value: "prevention"
            label: { en: Prevention assessment, es: Evaluación de prevención }
          - { value: "crisis", label: { en: Shelter assessment, es: Evaluación para albergue } }
          - { value: "housing", label: { en: Housing assessment, es: Evaluación de vivienda } }
          - { value: "direct", label: { en: Direct services, es: Servicios directos } }
      - ref: receives_referrals
        type: yes_no
        title:
          en: Does it receive referrals from coordinated entry?
          es: ¿Recibe derivaciones de la entrada coordinada?
        required: true
      - ref: coordinated_start
        type: date
        title:
          en: Since when have these answers on coordinated entry held?
          es: ¿Desde cuándo valen estas respuestas sobre la entrada coordinada?
        required: true
