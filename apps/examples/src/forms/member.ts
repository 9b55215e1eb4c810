import { en } from '@modelcast/locales'
import { dump, type FormValues, formSchema, Model, t, toSnake } from 'modelcast'

/** Stands in for a request to the server. */
async function isTaken(email: string): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, 50))
  return email === 'taken@example.com'
}

class Address extends Model({ city: t.string(), zipCode: t.int({ min: 1000 }) }, { aliasGenerator: toSnake }) {}

class Link extends Model({ label: t.string(), url: t.httpUrl() }) {}

/** A member of a club. Its keys on the wire are not the names that the forms use. */
export class Member extends Model(
  {
    fullName: t.string({ trim: true, minLength: 2 }).alias('name'),
    email: t.email().checkAsync(async (email) => !(await isTaken(email)) || 'This address has an account already'),
    address: Address,
    links: t.array(Link, { maxLength: 3 }),
    joinsOn: t.date(),
    leavesOn: t.date().optional(),
    wantsNews: t.boolean().default(true),
    photo: t
      .file({ types: ['image/*'] })
      .exclude()
      .optional(),
  },
  { aliasGenerator: toSnake },
).rule(
  ['joinsOn', 'leavesOn'],
  ({ joinsOn, leavesOn }) => !leavesOn || leavesOn.since(joinsOn).days > 0 || 'Choose a day after the first one',
  { at: 'leavesOn' },
) {}

export const schema = formSchema(Member, { messages: en })

export type Values = FormValues<typeof Member>

/** What both forms take. */
export interface FormProps {
  readonly initial: Values
  onSave(member: Member): void
}

export const BLANK: Values = {
  fullName: '',
  email: '',
  address: { city: '', zipCode: '' },
  links: [],
  joinsOn: '',
  wantsNews: true,
}

/** The values with which to edit a member. A form changes the instances that it is given, and a dump has none. */
export function valuesOf(member: Member): Values {
  // A date input takes text.
  return { ...dump(member), joinsOn: member.joinsOn.toString(), leavesOn: member.leavesOn?.toString() ?? '' }
}
