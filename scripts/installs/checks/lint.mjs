import { dirname } from 'node:path'
import { it } from 'vitest'
import { run } from '../command.mjs'
import { tarball } from '../sandbox.mjs'
import { npmTool } from '../tools.mjs'
import { PACKAGES } from '../workspace.mjs'

it.each(PACKAGES)('publint and attw find nothing in %s', async (name) => {
  const file = await tarball(name)
  await run(dirname(file), await npmTool('publint@0.3.25', 'publint'), 'run', file, '--strict')
  await run(dirname(file), await npmTool('@arethetypeswrong/cli@0.18.5', 'attw'), file, '--no-definitely-typed')
})
