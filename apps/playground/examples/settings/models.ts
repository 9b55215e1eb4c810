import { Model, t } from 'modelcast'

class Db extends Model({
  host: t.string(),
  port: t.int({ min: 1, max: 65535 }).default(5432),
  password: t.secret(),
}) {}

// A variable is the prefix, below the input, and the field's name.
export default class Settings extends Model({
  logLevel: t.enum(['debug', 'info', 'warn']).default('info'),
  origins: t.array(t.httpUrl()).default([]),
  // Two underscores lead into a nested model.
  db: Db,
  // A field's own alias takes no prefix.
  port: t.int().default(3000).alias('PORT'),
}) {}

// In Node, with loadSettings of @modelcast/settings, this is:
// loadSettings(Settings, { prefix: 'APP_', envFiles: ['.env'] })
