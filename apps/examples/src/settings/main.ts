import { toJson } from 'modelcast'
import { load } from './settings'

try {
  console.log(toJson(load(), { indent: 2 }))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
