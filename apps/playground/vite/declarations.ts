import ts from 'typescript'
import type { Plugin } from 'vite'
import { MODULE_NAMES } from '../src/run/module-names.ts'

const ID = 'virtual:declarations'
const RESOLUTION: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

/** Provides the declaration files of every module that user code can import, and of all that those import in turn. */
export function declarations(): Plugin {
  let root = ''
  return {
    name: 'declarations',
    configResolved(config) {
      root = config.root
    },
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(collect(`${root}/index.ts`))}` : null),
  }
}

function collect(importer: string): { files: Record<string, string>; paths: Record<string, string[]> } {
  const files: Record<string, string> = {}
  const paths: Record<string, string[]> = {}

  function add(specifier: string, from: string): void {
    const { resolvedModule } = ts.resolveModuleName(specifier, from, RESOLUTION, ts.sys)
    if (!resolvedModule?.resolvedFileName.match(/\.d\.[cm]?ts$/)) {
      throw new Error(`No declarations for "${specifier}", imported by ${from}. Run "npm run setup" first.`)
    }
    const file = resolvedModule.resolvedFileName
    const uri = `file:///node_modules/${installedPath(file)}`
    if (!specifier.startsWith('.')) paths[specifier] = [uri]
    if (uri in files) return
    const text = ts.sys.readFile(file) ?? ''
    files[uri] = text
    for (const { fileName } of ts.preProcessFile(text).importedFiles) add(fileName, file)
  }

  for (const name of MODULE_NAMES) add(name, importer)
  return { files, paths }
}

/** Where a file would be under node_modules, had its package been installed there. */
function installedPath(file: string): string {
  for (let end = file.lastIndexOf('/'); end > 0; end = file.lastIndexOf('/', end - 1)) {
    const { name } = JSON.parse(ts.sys.readFile(`${file.slice(0, end)}/package.json`) ?? '{}')
    if (name) return name + file.slice(end)
  }
  throw new Error(`${file} is in no package.`)
}
