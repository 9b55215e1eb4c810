export * from '@modelcast/core/t'
export * from '@modelcast/types/t'
