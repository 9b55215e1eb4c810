import { loadSettings } from '@modelcast/settings'
import { Model, t } from 'modelcast'

/** A service's settings, each read from the environment variable of its name in upper case. */
export class Settings extends Model(
  {
    databaseUrl: t.secret(t.postgresDsn()),
    apiKey: t.secret(t.string({ minLength: 16 })),
    port: t.int({ min: 1, max: 65_535 }).default(8080),
    debug: t.boolean().default(false),
    logLevel: t.enum(['debug', 'info', 'warn', 'error']).default('info'),
    requestTimeout: t.duration().default('PT30S'),
    allowedOrigins: t.array(t.httpUrl()).default([]),
  },
  { frozen: true },
) {
  allows(origin: string): boolean {
    return this.allowedOrigins.some((allowed) => allowed.origin === origin)
  }
}

/** Reads the settings from the environment, then `.env` files, then the files that Docker or Kubernetes has mounted. */
export function load(): Settings {
  return loadSettings(Settings, { envFiles: ['.env', '.env.local'], secretsDir: process.env.SECRETS_DIR })
}
