import { isPlain, quote } from '@modelcast/core/kit'
import { RULES } from './rules/all'
import type { Rule } from './rules/rule'

/** The name that the plugin has in a tsconfig. */
export const PLUGIN_NAME = '@modelcast/typecheck'

/** How much a finding counts. */
export type Severity = 'error' | 'warning'

/** The plugin's entry in a tsconfig. */
export interface PluginConfig {
  readonly name?: string | undefined
  /** A level for each rule that should not have its default. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>> | undefined
}

/** What an entry comes to. */
export interface Settings {
  /** The rules that are on. */
  readonly severities: ReadonlyMap<Rule, Severity>
  /** What is wrong with the entry. Those parts are left out. */
  readonly problems: readonly string[]
}

// tsserver adds `global` to the entry of a plugin that an editor brings along.
const KEYS = ['name', 'rules', 'global']
const LEVELS: readonly unknown[] = ['error', 'warning', 'off']

/** Reads the plugin's entry, which may hold anything. */
export function readSettings(entry: unknown): Settings {
  const config = isPlain(entry) ? entry : {}
  const levels = isPlain(config.rules) ? config.rules : {}
  const names = RULES.map(({ name }) => name)

  const problems = Object.keys(config)
    .filter((key) => !KEYS.includes(key))
    .map((key) => `there is no option ${quote(key)}. Set levels under "rules".`)
  if (config.rules !== undefined && !isPlain(config.rules)) {
    problems.push('"rules" must be an object, such as { "any-field": "warning" }.')
  }
  for (const [name, level] of Object.entries(levels)) {
    if (!names.includes(name)) problems.push(`there is no rule ${quote(name)}. Use one of: ${names.join(', ')}.`)
    else if (!LEVELS.includes(level)) problems.push(`${name} must be "error", "warning" or "off", not ${quote(level)}.`)
  }

  const severities = new Map<Rule, Severity>()
  for (const rule of RULES) {
    const level = LEVELS.includes(levels[rule.name]) ? levels[rule.name] : (rule.level ?? 'error')
    if (level !== 'off') severities.set(rule, level as Severity)
  }
  return { severities, problems: problems.map((problem) => `${PLUGIN_NAME}: ${problem}`) }
}
