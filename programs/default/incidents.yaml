# The form that staff fill in for each incident. An admin can choose another.
form: incident-report
