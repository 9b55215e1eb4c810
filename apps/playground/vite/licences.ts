import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { normalizePath, type Plugin } from 'vite'

const PACKAGE = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/
const NOTICE = /^(licen[cs]e|notice|third-?party-?notice)/i
const RULE = '='.repeat(80)

/** Monaco has copies of these packages, and its own notices lack them. Each is given from Monaco's folder and the app's. */
const COPIED: [source: RegExp, folder: (monaco: string, root: string) => string][] = [
  [/\/dompurify\.js$/, (monaco) => join(monaco, '../dompurify')],
  [/\/codicon\.ttf$/, (_, root) => join(root, 'node_modules/@vscode/codicons')],
]

/**
 * Writes `licences.txt`, with the licence and notices of each package that the site holds. Vite's own `build.license`
 * misses the workers, where TypeScript and fast-check are, and the fonts. So each worker's build needs a `collect`.
 */
export function licences(): { collect(): Plugin; write(): Plugin } {
  const packages = new Set<string>()
  let root = ''

  const collect = (): Plugin => ({
    name: 'collect-licences',
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      )
      for (const source of sources.filter((id) => !id.startsWith('\0'))) {
        const folder = PACKAGE.exec(normalizePath(resolve(root, source)))?.[0]
        if (!folder) continue
        packages.add(folder)
        for (const [copy, original] of COPIED) if (copy.test(source)) packages.add(realpathSync(original(folder, root)))
      }
    },
  })

  const write = (): Plugin => ({
    name: 'write-licences',
    configResolved(config) {
      root = config.root
    },
    generateBundle() {
      const sections = [sectionFor(resolve(root, '../..')), ...[...packages].map(sectionFor).sort()]
      // Without the mark, a browser guesses the encoding of a text file.
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${sections.join('\n\n')}\n` })
    },
  })
  return { collect, write }
}

function sectionFor(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json'))
  const notices = readdirSync(folder).filter((file) => NOTICE.test(file))
  if (notices.length === 0) throw new Error(`The site holds ${name}, which has no licence file to ship with it.`)
  return [`${RULE}\n${name} ${version} (${license})\n${RULE}`, ...notices.map(read)].join('\n\n')
}
