# yaml-language-server: $schema=../../../schemas/form.schema.json
# The numbered values are HUD's codes: see NOTICE.txt. The Spanish is model-written.
code: hmis-exit
title: { en: HMIS exit, es: Salida para HMIS }
description:
  en: Where the guest went, in HUD's terms.
  es: Adónde fue el huésped, según las categorías de HUD.
sections:
  - ref: exit
    title: { en: After the stay, es: Después de la estancia }
    fields:
      - ref: destination
        type: choice
        title: { en: "Where did the guest go?", es: "¿Adónde fue el huésped?" }
        required: true
        restricted: true
        choices:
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
          - value: "422"
            label: { en: "With family, permanently", es: "Con familiares, de forma permanente" }
          - value: "423"
            label: { en: "With friends, permanently", es: "Con amistades, de forma permanente" }
          - value: "312"
            label: { en: "With family, for a while", es: "Con familiares, temporalmente" }
          - value: "313"
            label: { en: "With friends, for a while", es: "Con amistades, temporalmente" }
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
          - value: "314"
            label:
              en: Hotel or motel, not paid by a shelter
              es: Hotel o motel no pagado por un albergue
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
          - value: "101"
            label:
              en: Emergency shelter, a hotel paid by a shelter, or a crisis host home
              es: Albergue de emergencia, hotel pagado por un albergue u hogar anfitrión de crisis
          - { value: "118", label: { en: Safe Haven, es: Refugio Safe Haven } }
          - value: "116"
            label:
              en: Outside, in a vehicle or in another place not meant for living
              es: En la calle, en un vehículo o en otro lugar no habitable
          - { value: "17", label: { en: Other, es: Otro } }
          - { value: "24", label: { en: Deceased, es: Falleció } }
          - value: "30"
            label: { en: No exit interview was completed, es: No hubo entrevista de salida }
          - { value: "8", label: { en: The guest does not know, es: El huésped no lo sabe } }
          - value: "9"
            label: { en: The guest prefers not to answer, es: El huésped prefiere no responder }
      - ref: destination_subsidy
        type: choice
        title: { en: "Which subsidy is it?", es: "¿Qué subsidio es?" }
        visibleIf: { field: destination, op: eq, value: "435" }
        required: true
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
      - ref: other_destination
        type: short_text
        title: { en: "What kind of place is it?", es: "¿Qué tipo de lugar es?" }
        description: { en: Give no name and no address., es: No des nombres ni direcciones. }
        maxLength: 50
        visibleIf: { field: destination, op: eq, value: "17" }
        required: true
        restricted: true
      - ref: left_together
        type: yes_no
        title:
          en: If others stayed with the guest, did they all go there too?
          es: Si otras personas se alojaban con el huésped, ¿fueron todas allí también?
        restricted: true
