import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Contestant, Race } from '../harness/race'
import { DIALECTS } from '../projects/dialects'
import { generateProject } from '../projects/generate'

const require = createRequire(import.meta.url)
const CHECKER = dirname(require.resolve('@modelcast/typecheck/package.json'))
// From dist/races, where this file is built to.
const PROJECTS = fileURLToPath(new URL('../../.cache', import.meta.url))

// The last file has one mistake for the compiler and one for the checker, so neither can win by stopping early.
const MISTAKES = `import { t } from 'modelcast'
export const wrong: number = ''
t.int({ min: 1 }).default(0)
`

type Compiler = 'typescript' | 'typescript-7'

function contestant(library: keyof typeof DIALECTS, compiler: Compiler, program: 'tsc' | 'check'): Contestant {
  return () => {
    const project = join(PROJECTS, `${library}-${compiler}`)
    generateProject(project, DIALECTS[library])
    writeFileSync(join(project, 'wrong.ts'), library === 'zod' ? "export const wrong: number = ''\n" : MISTAKES)
    const typescript = dirname(createRequire(`${CHECKER}/`).resolve(`${compiler}/package.json`))
    mkdirSync(join(project, 'node_modules'))
    symlinkSync(typescript, join(project, 'node_modules/typescript'), 'junction')

    const args =
      program === 'tsc' ? [join(typescript, 'bin/tsc'), '--noEmit'] : [join(CHECKER, 'bin/modelcast-check.js')]
    const expected = program === 'tsc' ? /^wrong\.ts.*TS2322.*\n$/ : /^wrong\.ts.*invalid-literal.*\n$/
    return {
      measure() {
        const start = performance.now()
        const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' })
        const elapsed = performance.now() - start
        if (!expected.test(stdout)) throw new Error(`Expected the one planted mistake, but got:\n${stdout}${stderr}`)
        return elapsed
      },
    }
  }
}

function racesOn(compiler: Compiler, suffix: string, commandTarget: number): Race[] {
  const tsc = contestant('modelcast', compiler, 'tsc')
  const shared = { unit: 'ms', maxRounds: 3, samples: 3 }
  return [
    {
      ...shared,
      name: `typecheck/command${suffix}`,
      target: commandTarget,
      contestants: { 'modelcast-check': contestant('modelcast', compiler, 'check'), tsc },
    },
    {
      ...shared,
      name: suffix ? `tsc/typescript${suffix}` : 'tsc',
      target: 1.1,
      contestants: { modelcast: tsc, zod: contestant('zod', compiler, 'tsc') },
    },
  ]
}

export default [...racesOn('typescript', '', 1.3), ...racesOn('typescript-7', '-7', 3)] satisfies Race[]
