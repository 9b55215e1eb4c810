export { checkDef } from '../declare/check-options'
