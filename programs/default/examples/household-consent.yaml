# Made-up answers of the other adult in the example host's home: nobody here is a real person.
legal_name: Sam Whitfield
birth_date: "1969-04-18"
consent_to_checks: true
signature: { agreed: true, name: Sam Whitfield }
