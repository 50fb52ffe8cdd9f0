# yaml-language-server: $schema=../../../schemas/form.schema.json
# The numbered values are HUD's codes: see NOTICE.txt. The Spanish is model-written.
code: hmis-entry
title: { en: Sharing your details with HMIS, es: Compartir tus datos con HMIS }
description:
  en: You choose what we share with the local database of homeless services. Your place here does not depend on it.
  es: Tú eliges qué compartimos con la base de datos local de servicios para personas sin hogar. Tu lugar aquí no depende de ello.
sections:
  - ref: consent
    title: { en: Your choice, es: Tu decisión }
    description:
      en: HMIS is a database that our funders use. Staff of other agencies may see what is in it, including that you are with us. We never share your host's name or address. You can change your mind by telling your coordinator, but we cannot take back what was already sent.
      es: HMIS es una base de datos que usan quienes nos financian. El personal de otras agencias puede ver lo que contiene, incluso que estás con nosotros. Nunca compartimos el nombre ni la dirección de tu anfitrión(a). Puedes cambiar de opinión avisando a tu coordinador(a), pero no podemos recuperar lo que ya se envió.
    fields:
      - ref: sharing
        type: choice
        title: { en: "What may we share?", es: "¿Qué podemos compartir?" }
        description:
          en: The form goes on to ask for your date of birth, social security number, sex, race, military service, any disability, where you slept before and who lives with you. You can skip any of these. If you are hiding from someone, choose to share nothing. If you are under 18, we do not share your name until we have checked who must agree.
          es: Después, el formulario pide tu fecha de nacimiento, número de seguro social, sexo, raza, servicio militar, si tienes una discapacidad, dónde dormías antes y quién vive contigo. Puedes saltarte cualquiera de estos datos. Si te escondes de alguien, elige no compartir nada. Si tienes menos de 18 años, no compartimos tu nombre hasta comprobar quién debe autorizarlo.
        required: true
        restricted: true
        choices:
          - value: "named"
            label:
              en: My answers on this form, with my name, the dates of my stays and where I go afterwards
              es: Mis respuestas a este formulario, con mi nombre, las fechas de mis estancias y adónde voy después
          - value: "anonymous"
            label:
              en: Only the dates of my stays, with no name
              es: Solo las fechas de mis estancias, sin mi nombre
          - { value: "none", label: { en: Nothing at all, es: Nada } }

  - ref: you
    title: { en: About you, es: Sobre ti }
    description: { en: You can skip any question., es: Puedes saltarte cualquier pregunta. }
    visibleIf: { field: sharing, op: eq, value: "named" }
    fields:
      - ref: name_quality
        type: choice
        title: { en: "Which name can you give?", es: "¿Qué nombre puedes dar?" }
        restricted: true
        choices: &name_quality
          - { value: "1", label: { en: The full name, es: El nombre completo } }
          - value: "2"
            label: { en: "A part of it, or a street name", es: "Una parte, o un apodo" }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: first_name
        type: short_text
        title: { en: First name, es: Nombre }
        maxLength: 50
        visibleIf: { field: name_quality, op: in, value: ["1", "2"] }
        required: true
        restricted: true
      - ref: middle_name
        type: short_text
        title: { en: Middle name, es: Segundo nombre }
        maxLength: 50
        visibleIf: { field: name_quality, op: in, value: ["1", "2"] }
        restricted: true
      - ref: last_name
        type: short_text
        title: { en: Last name, es: Apellidos }
        maxLength: 50
        visibleIf: { field: name_quality, op: in, value: ["1", "2"] }
        required: { field: name_quality, op: eq, value: "1" }
        restricted: true
      - ref: birth_quality
        type: choice
        title:
          en: Which date of birth can you give?
          es: ¿Qué fecha de nacimiento puedes dar?
        restricted: true
        choices: &birth_quality
          - { value: "1", label: { en: The exact date, es: La fecha exacta } }
          - { value: "2", label: { en: An approximate date, es: Una fecha aproximada } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: birth_date
        type: date
        title: { en: Date of birth, es: Fecha de nacimiento }
        max: today
        maxAge: 110
        visibleIf: { field: birth_quality, op: in, value: ["1", "2"] }
        required: true
        restricted: true
      - ref: ssn_quality
        type: choice
        title:
          en: Which social security number can you give?
          es: ¿Qué número de seguro social puedes dar?
        restricted: true
        choices: &ssn_quality
          - { value: "1", label: { en: The whole number, es: El número completo } }
          - { value: "2", label: { en: The last four digits, es: Los últimos cuatro dígitos } }
          - value: "8"
            label: { en: "I don't know it, or there is none", es: "No lo sé, o no hay" }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: ssn
        type: ssn
        title: { en: Social security number, es: Número de seguro social }
        visibleIf: { field: ssn_quality, op: eq, value: "1" }
        required: true
        restricted: true
      - ref: ssn_end
        type: short_text
        title: { en: Its last four digits, es: Sus últimos cuatro dígitos }
        pattern: "[0-9]{4}"
        visibleIf: { field: ssn_quality, op: eq, value: "2" }
        required: true
        restricted: true
      - ref: sex
        type: choice
        title: { en: Sex, es: Sexo }
        description:
          en: HUD offers only these answers, and does not ask about gender.
          es: HUD solo ofrece estas respuestas y no pregunta por el género.
        restricted: true
        choices: &sex
          - { value: "0", label: { en: Female, es: Femenino } }
          - { value: "1", label: { en: Male, es: Masculino } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: race
        type: choice
        title: { en: Race and ethnicity, es: Raza y origen étnico }
        multiple: true
        restricted: true
        choices: &race
          - value: "AmIndAKNative"
            label:
              en: American Indian, Alaska Native or Indigenous
              es: Indígena de América o de Alaska
          - value: "Asian"
            label: { en: Asian or Asian American, es: Asiático o asiático-americano }
          - value: "BlackAfAmerican"
            label:
              en: Black, African American or African
              es: Negro, afroamericano o africano
          - value: "HispanicLatinao"
            label: { en: "Hispanic, Latina or Latino", es: "Hispano, latina o latino" }
          - value: "MidEastNAfrican"
            label:
              en: Middle Eastern or North African
              es: De Oriente Medio o del norte de África
          - value: "NativeHIPacific"
            label:
              en: Native Hawaiian or Pacific Islander
              es: Nativo de Hawái o de las islas del Pacífico
          - { value: "White", label: { en: White, es: Blanco } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: veteran
        type: choice
        title:
          en: Veteran of the US armed forces?
          es: ¿Veterano(a) de las fuerzas armadas de EE. UU.?
        restricted: true
        choices: &yes_no
          - { value: "1", label: { en: "Yes", es: Sí } }
          - { value: "0", label: { en: "No", es: "No" } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: disabled
        type: choice
        title:
          en: A lasting disability or health condition that makes it hard to live independently?
          es: ¿Alguna discapacidad o condición de salud duradera que dificulte vivir de forma independiente?
        restricted: true
        choices: *yes_no

  - ref: before
    title: { en: Before you came to us, es: Antes de llegar aquí }
    visibleIf: { field: sharing, op: eq, value: "named" }
    fields:
      - ref: living_situation
        type: choice
        title:
          en: Where did you sleep on the night before you started with us?
          es: ¿Dónde dormiste la noche antes de empezar con nosotros?
        restricted: true
        choices:
          - value: "116"
            label:
              en: Outside, in a vehicle or in another place not meant for living
              es: En la calle, en un vehículo o en otro lugar no habitable
          - value: "101"
            label:
              en: Emergency shelter, a hotel paid by a shelter, or a crisis host home
              es: Albergue de emergencia, hotel pagado por un albergue u hogar anfitrión de crisis
          - { value: "118", label: { en: Safe Haven, es: Refugio Safe Haven } }
          - { value: "335", label: { en: With family, es: Con familiares } }
          - { value: "336", label: { en: With a friend, es: Con una amistad } }
          - value: "314"
            label:
              en: Hotel or motel, not paid by a shelter
              es: Hotel o motel no pagado por un albergue
          - value: "332"
            label: { en: "Host home, not for a crisis", es: "Hogar anfitrión, no de crisis" }
          - value: "302"
            label:
              en: Transitional housing for homeless people
              es: Vivienda de transición para personas sin hogar
          - value: "329"
            label:
              en: Residential project or halfway house that is not only for homeless people
              es: Residencia o casa de reinserción que no es solo para personas sin hogar
          - value: "215"
            label:
              en: Foster home or foster group home
              es: Hogar de crianza, familiar o grupal
          - value: "206"
            label:
              en: Hospital or other medical facility, not psychiatric
              es: Hospital u otro centro médico no psiquiátrico
          - value: "204"
            label: { en: Psychiatric hospital or facility, es: Hospital o centro psiquiátrico }
          - value: "205"
            label:
              en: Substance use treatment or detox center
              es: Centro de tratamiento de adicciones o desintoxicación
          - value: "207"
            label:
              en: Jail, prison or juvenile detention
              es: Cárcel, prisión o centro de detención juvenil
          - value: "225"
            label: { en: Long-term care or nursing home, es: Centro de cuidados a largo plazo }
          - value: "410"
            label:
              en: Own rental, with no ongoing subsidy
              es: Alquiler propio, sin subsidio continuo
          - value: "435"
            label:
              en: Own rental, with an ongoing subsidy
              es: Alquiler propio, con subsidio continuo
          - value: "411"
            label:
              en: Owned home, with no ongoing subsidy
              es: Vivienda en propiedad, sin subsidio continuo
          - value: "421"
            label:
              en: Owned home, with an ongoing subsidy
              es: Vivienda en propiedad, con subsidio continuo
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: subsidy
        type: choice
        title: { en: "Which subsidy was it?", es: "¿Qué subsidio era?" }
        visibleIf: { field: living_situation, op: eq, value: "435" }
        restricted: true
        choices:
          - value: "431"
            label: { en: Rapid re-housing or the like, es: Realojamiento rápido o similar }
          - value: "433"
            label: { en: Housing Choice Voucher, es: Vale de Elección de Vivienda (HCV) }
          - { value: "434", label: { en: Public housing, es: Vivienda pública } }
          - value: "436"
            label: { en: Housing Stability Voucher, es: Vale de Estabilidad de Vivienda }
          - value: "437"
            label:
              en: Family Unification Program (FUP)
              es: Programa de Unificación Familiar (FUP)
          - value: "438"
            label:
              en: Foster Youth to Independence (FYI)
              es: Iniciativa para jóvenes de crianza (FYI)
          - value: "439"
            label: { en: Permanent supportive housing, es: Vivienda permanente con apoyo }
          - value: "440"
            label:
              en: Other permanent housing for formerly homeless people
              es: Otra vivienda permanente para quienes estuvieron sin hogar
          - { value: "419", label: { en: "VASH, for veterans", es: "VASH, para veteranos" } }
          - { value: "428", label: { en: "GPD TIP, for veterans", es: "GPD TIP, para veteranos" } }
          - { value: "420", label: { en: Another ongoing subsidy, es: Otro subsidio continuo } }
      - ref: length_of_stay
        type: choice
        title: { en: "How long had you been there?", es: "¿Cuánto tiempo llevabas allí?" }
        restricted: true
        choices:
          - { value: "10", label: { en: One night or less, es: Una noche o menos } }
          - { value: "11", label: { en: Two to six nights, es: De dos a seis noches } }
          - value: "2"
            label:
              en: A week or more, but less than a month
              es: Una semana o más, pero menos de un mes
          - value: "3"
            label:
              en: A month or more, but less than 90 days
              es: Un mes o más, pero menos de 90 días
          - value: "4"
            label:
              en: 90 days or more, but less than a year
              es: 90 días o más, pero menos de un año
          - { value: "5", label: { en: A year or longer, es: Un año o más } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: street_before
        type: yes_no
        title:
          en: On the night before that stay, were you outside, in a shelter or in a Safe Haven?
          es: La noche anterior a esa estancia, ¿estabas en la calle, en un albergue o en un Safe Haven?
        visibleIf: { not: { field: living_situation, op: in, value: ["116", "101", "118"] } }
        restricted: true
      - ref: homeless_since
        type: date
        title:
          en: If you were outside or in a shelter, about when did that time begin?
          es: Si estabas en la calle o en un albergue, ¿cuándo empezó esa etapa, más o menos?
        max: today
        restricted: true
      - ref: times_homeless
        type: choice
        title:
          en: If so, how many times were you outside or in a shelter in the past three years?
          es: En ese caso, ¿cuántas veces estuviste en la calle o en un albergue en los últimos tres años?
        restricted: true
        choices:
          - { value: "1", label: { en: Once, es: Una } }
          - { value: "2", label: { en: Twice, es: Dos } }
          - { value: "3", label: { en: Three times, es: Tres } }
          - { value: "4", label: { en: Four or more times, es: Cuatro o más } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }
      - ref: months_homeless
        type: choice
        title: { en: "For how many months in all?", es: "¿Cuántos meses en total?" }
        restricted: true
        choices:
          - { value: "101", label: { en: "1", es: "1" } }
          - { value: "102", label: { en: "2", es: "2" } }
          - { value: "103", label: { en: "3", es: "3" } }
          - { value: "104", label: { en: "4", es: "4" } }
          - { value: "105", label: { en: "5", es: "5" } }
          - { value: "106", label: { en: "6", es: "6" } }
          - { value: "107", label: { en: "7", es: "7" } }
          - { value: "108", label: { en: "8", es: "8" } }
          - { value: "109", label: { en: "9", es: "9" } }
          - { value: "110", label: { en: "10", es: "10" } }
          - { value: "111", label: { en: "11", es: "11" } }
          - { value: "112", label: { en: "12", es: "12" } }
          - { value: "113", label: { en: More than 12, es: Más de 12 } }
          - { value: "8", label: { en: I don't know, es: No lo sé } }
          - { value: "9", label: { en: I prefer not to answer, es: Prefiero no responder } }

  - ref: household
    title: { en: Who came with you, es: Quién vino contigo }
    visibleIf: { field: sharing, op: eq, value: "named" }
    fields:
      - ref: members
        type: repeat
        title:
          en: A partner, children or others who stay with you
          es: Pareja, hijos u otras personas que se alojan contigo
        description:
          en: Leave out your host's family. Add nobody if you came alone.
          es: No incluyas a la familia de tu anfitrión(a). Si llegaste sin nadie, no añadas a nadie.
        itemTitle: { en: Person, es: Persona }
        max: 10
        restricted: true
        fields:
          - ref: member_relationship
            type: choice
            title: { en: "Who are they to you?", es: "¿Qué relación tiene contigo?" }
            required: true
            choices:
              - { value: "2", label: { en: My child, es: Mi hijo(a) } }
              - { value: "3", label: { en: My spouse or partner, es: Mi cónyuge o pareja } }
              - { value: "4", label: { en: Another relative, es: Otro familiar } }
              - { value: "5", label: { en: Not a relative, es: No es familiar } }
          - ref: member_agrees
            type: yes_no
            title: { en: "May we share their details?", es: "¿Podemos compartir sus datos?" }
            description:
              en: An adult decides for themselves, so ask them. For a child, their parent or guardian decides. If not, they are counted with no name.
              es: Una persona adulta decide por sí misma, así que pregúntale. Por un menor decide su madre, padre o tutor(a). Si no, se le cuenta sin nombre.
            required: true
          - ref: member_name_quality
            type: choice
            title: { en: "Which name can you give?", es: "¿Qué nombre puedes dar?" }
            visibleIf: { field: member_agrees, op: eq, value: true }
            choices: *name_quality
          - ref: member_first_name
            type: short_text
            title: { en: First name, es: Nombre }
            maxLength: 50
            visibleIf: { field: member_name_quality, op: in, value: ["1", "2"] }
            required: true
          - ref: member_middle_name
            type: short_text
            title: { en: Middle name, es: Segundo nombre }
            maxLength: 50
            visibleIf: { field: member_name_quality, op: in, value: ["1", "2"] }
          - ref: member_last_name
            type: short_text
            title: { en: Last name, es: Apellidos }
            maxLength: 50
            visibleIf: { field: member_name_quality, op: in, value: ["1", "2"] }
            required: { field: member_name_quality, op: eq, value: "1" }
          - ref: member_birth_quality
            type: choice
            title:
              en: Which date of birth can you give?
              es: ¿Qué fecha de nacimiento puedes dar?
            visibleIf: { field: member_agrees, op: eq, value: true }
            choices: *birth_quality
          - ref: member_birth_date
            type: date
            title: { en: Date of birth, es: Fecha de nacimiento }
            max: today
            maxAge: 110
            visibleIf: { field: member_birth_quality, op: in, value: ["1", "2"] }
            required: true
          - ref: member_ssn_quality
            type: choice
            title:
              en: Which social security number can you give?
              es: ¿Qué número de seguro social puedes dar?
            visibleIf: { field: member_agrees, op: eq, value: true }
            choices: *ssn_quality
          - ref: member_ssn
            type: ssn
            title: { en: Social security number, es: Número de seguro social }
            visibleIf: { field: member_ssn_quality, op: eq, value: "1" }
            required: true
          - ref: member_ssn_end
            type: short_text
            title: { en: Its last four digits, es: Sus últimos cuatro dígitos }
            pattern: "[0-9]{4}"
            visibleIf: { field: member_ssn_quality, op: eq, value: "2" }
            required: true
          - ref: member_sex
            type: choice
            title: { en: Sex, es: Sexo }
            description:
              en: HUD offers only these answers, and does not ask about gender.
              es: HUD solo ofrece estas respuestas y no pregunta por el género.
            visibleIf: { field: member_agrees, op: eq, value: true }
            choices: *sex
          - ref: member_race
            type: choice
            title: { en: Race and ethnicity, es: Raza y origen étnico }
            visibleIf: { field: member_agrees, op: eq, value: true }
            multiple: true
            choices: *race
          - ref: member_veteran
            type: choice
            title:
              en: Veteran of the US armed forces?
              es: ¿Veterano(a) de las fuerzas armadas de EE. UU.?
            visibleIf: { field: member_agrees, op: eq, value: true }
            choices: *yes_no
          - ref: member_disabled
            type: choice
            title:
              en: A lasting disability or health condition that makes it hard to live independently?
              es: ¿Alguna discapacidad o condición de salud duradera que dificulte vivir de forma independiente?
            visibleIf: { field: member_agrees, op: eq, value: true }
            choices: *yes_no

  - ref: sign
    title: { en: Sign, es: Firma }
    fields:
      - ref: signature
        type: signature
        title: { en: Sign to confirm your choice, es: Firma para confirmar tu decisión }
        required: true
