# Made-up answers: nobody here is a real person.
relationship: parent
consents: true
signature: { agreed: true, name: Dana Rivera }
