export type { ReadingOptions } from './typing'
export { type AiOutputOptions, aiOutput } from './vercel/output'
export { type AiToolOptions, aiTool } from './vercel/tool'
