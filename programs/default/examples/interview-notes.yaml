# Made-up notes of an interview: nobody here is a real person.
present: The applicant and their coordinator
notes: They spoke openly about their days, and asked good questions about sharing a home.
has_worries: false
