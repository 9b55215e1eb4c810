export { describeModels, MARK, type OperationModels } from './openapi/document'
export { detailOf, ERROR_FORMATS, type ErrorFormat, type Refusal } from './refusal'
export { checkedReply, type Write } from './reply'
export { type Part, type PartModel, parsePart, sourceOf, typeIn } from './request'
