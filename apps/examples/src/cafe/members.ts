import { mkdir, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type Context, Model, t, toJson } from 'modelcast'

/** The message and code for a name that another member has. */
export const TAKEN = { code: 'name_taken', message: 'Another member has this name' }

/** Someone in the café's loyalty club. Parse it with `Members` as the `context`. */
export class Member extends Model(
  {
    // A name that fails the pattern never reaches the store, so it is safe as a file's name.
    name: t
      .string({ trim: true, case: 'lower', pattern: /^[A-Za-z][A-Za-z0-9]{2,19}$/ })
      .checkAsync(isFree, { code: TAKEN.code }),
    email: t.email(),
  },
  { extra: 'forbid' },
) {}

async function isFree(name: string, ctx: Context): Promise<true | string> {
  const members: Members = ctx.context
  return !(await members.has(name)) || TAKEN.message
}

/** The club's members, each in a file of one folder. */
export class Members {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  has(name: string): Promise<boolean> {
    return succeeds(stat(this.#fileOf(name)), 'ENOENT')
  }

  /** Gives false if the name is taken, which can happen between the check and this call. */
  async add(member: Member): Promise<boolean> {
    await mkdir(this.#folder, { recursive: true })
    return succeeds(writeFile(this.#fileOf(member.name), toJson(member), { flag: 'wx' }), 'EEXIST')
  }

  #fileOf(name: string): string {
    return join(this.#folder, `member-${name}.json`)
  }
}

/** Whether a call works. It may fail only with this code: any other error is thrown. */
async function succeeds(call: Promise<unknown>, code: string): Promise<boolean> {
  try {
    await call
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === code) return false
    throw error
  }
}
