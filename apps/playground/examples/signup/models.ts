import { Model, t } from 'modelcast'

// Stands in for a database.
async function isTaken(email: string): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, 100))
  return email === 'ada@example.com'
}

// A check that waits runs even if other fields fail, so a form gets
// every issue at once. In code, call Signup.safeParseAsync(body).
export default class Signup extends Model({
  email: t.email().checkAsync(async (email) => !(await isTaken(email)), {
    code: 'taken',
    message: 'Diese Adresse hat schon ein Konto',
  }),
  password: t.secret(t.string({ minLength: 12 })),
  age: t.int({ min: 16 }),
}) {}

// Things to try, in the Result tab:
// - Choose another locale. A check's own message stays as it is.
// - Turn on raw, to see the code, path and params of each issue.
