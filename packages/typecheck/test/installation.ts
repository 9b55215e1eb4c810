import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const own = fileURLToPath(new URL('..', import.meta.url))
const RUN_TIME = ['core', 'dataclass', 'frozen', 'json', 'json-schema', 'modelcast', 'types']

/** The directory of each version of TypeScript that is tested. */
export const TYPESCRIPTS = {
  '5.9': realpathSync(join(own, 'node_modules/typescript-5')),
  '6': realpathSync(join(own, 'node_modules/typescript')),
  '7': realpathSync(join(own, 'node_modules/typescript-7')),
}

export type Version = keyof typeof TYPESCRIPTS

function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(realpathSync(target), path, 'junction')
}

/** Makes a directory in which the packed plugin and the built packages are installed. It needs no registry. */
export function install(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'modelcast-check-')))
  for (const directory of RUN_TIME) {
    const source = join(own, '..', directory)
    const { name, dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
    const target = join(root, 'node_modules', name)
    for (const part of ['package.json', 'dist']) cpSync(join(source, part), join(target, part), { recursive: true })
    for (const other of Object.keys(dependencies).filter((one) => !one.startsWith('@modelcast/'))) {
      link(join(source, 'node_modules', other), join(target, 'node_modules', other))
    }
  }
  const plugin = join(root, 'node_modules/@modelcast/typecheck')
  mkdirSync(plugin)
  const tarball = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', root], {
    cwd: own,
  })
  execFileSync('tar', ['-xzf', join(root, String(tarball).trim()), '-C', plugin, '--strip-components=1'])
  return root
}

/** Makes a project inside an installation, with these files and perhaps a TypeScript. */
export function createProject(root: string, version: Version | undefined, files: Record<string, unknown>): string {
  const project = mkdtempSync(join(root, 'project-'))
  if (version) link(TYPESCRIPTS[version], join(project, 'node_modules/typescript'))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true })
    const isText = typeof content === 'string' || Buffer.isBuffer(content)
    writeFileSync(join(project, name), isText ? content : JSON.stringify(content))
  }
  return project
}

/** Runs the installed `modelcast-check` in a directory. */
export function runCommand(
  root: string,
  cwd: string,
  ...args: string[]
): { status: number | null; stdout: string; stderr: string } {
  const plugin = join(root, 'node_modules/@modelcast/typecheck')
  const { bin } = JSON.parse(readFileSync(join(plugin, 'package.json'), 'utf8'))
  // A package manager's NODE_PATH would bring the workspace's TypeScript into reach.
  const env = { ...process.env, NODE_PATH: '' }
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(plugin, bin['modelcast-check']), ...args], {
    cwd,
    env,
    encoding: 'utf8',
  })
  return { status, stdout, stderr }
}
