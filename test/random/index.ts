// Random types, models and damage, for the property tests of every package.

export { damaged } from './damage'
export { randomFamily } from './families'
export { type Features, REFUSED, ROUND_TRIP } from './features'
export { Cents } from './leaves'
export { seeded } from './settings'
export { type RandomType, randomModel, randomRivals, randomType } from './types'
