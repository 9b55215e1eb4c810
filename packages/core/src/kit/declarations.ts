export { checkDef } from '../fields/check-options'
