import { Model, t } from '@modelcast/core'

// Two fields have one name on the wire, which `modelcast-check` must find.
export class User extends Model({ id: t.int(), code: t.int().alias('id') }) {}
