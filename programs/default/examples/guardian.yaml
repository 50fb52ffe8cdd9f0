# Made-up answers: nobody here is a real person.
may_ask: by_email
guardian_name: Dana Rivera
guardian_email: dana.rivera@example.org
