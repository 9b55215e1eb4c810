import { configure } from '@modelcast/core'

configure({ compile: true })
