// The order, as a module that `modelcast compile` can load.
import type { Type } from 'modelcast'
import { declare } from '../libraries/modelcast'
import { orderShape } from './order'

export const Order: Type = declare(orderShape())
