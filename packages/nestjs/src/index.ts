export { createDocument } from './document'
export { ModelInterceptor } from './interceptor'
export { ModelPipe, type ModelPipeOptions } from './pipe'
export { Returns, type ReturnsOptions } from './returns'
