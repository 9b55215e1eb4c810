import { library } from '../../tsup.base'

export default library(['src/vercel.ts', 'src/mcp.ts'])
