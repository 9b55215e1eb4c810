export * from '@modelcast/core/mini'
export * from '@modelcast/json'
