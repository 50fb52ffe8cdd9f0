/** What GraphiQL opens with. It is served only in demo mode, so this signs in as the demo's made-up admin. */
export const FIRST_QUERY = `# 1. Fill in the admin's password, which "hosthome start --demo" printed, and run SignIn.
# 2. In the Headers tab below, enter {"Authorization": "Bearer TOKEN"} with the token of the reply.
# 3. Run People.

mutation SignIn {
  signIn(input: { email: "morgan.ellis@example.org", password: "PASSWORD" }) {
    # This is null if the password is wrong.
    session {
      token
    }
  }
}

query People {
  people(first: 10) {
    nodes {
      name
      role
    }
  }
}
`;
