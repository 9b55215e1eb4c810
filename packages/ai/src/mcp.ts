export { type McpToolOptions, mcpTool } from './mcp/tool'
