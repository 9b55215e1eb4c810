import { toJson } from 'modelcast'
import { Settings } from './settings'

const result = Settings.safeParse(process.env)
if (result.success) {
  console.log(toJson(result.data, { indent: 2 }))
} else {
  console.error(result.error.message)
  process.exitCode = 1
}
