export { loadSettings } from './load'
export type { Overrides, SettingsOptions } from './options'
