import { type Locale, locale } from '../locale'

/**
 * Messages in Chinese, in simplified characters, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: zh })
 */
export const zh: Locale = /* @__PURE__ */ locale('zh', ({ number }) => ({
  required: '请填写此项',
  invalid: '此值无效',
  unexpected: '不允许使用此字段',
  repeated: '此字段只能填写一次',
  tooMuch: '数据嵌套层级过深',
  leaveEmpty: '请将此项留空',
  enterAgain: '请重新输入被隐藏的值',

  text: '请输入文本',
  pattern: '请按要求的格式输入',
  minCharacters: (amount) => `请至少输入${number(amount)}个字符`,
  maxCharacters: (amount) => `最多可输入${number(amount)}个字符`,
  minSize: (size) => `大小不能小于${size}`,
  maxSize: (size) => `大小不能超过${size}`,
  format: (name) => `请输入${name}格式的值`,
  phone: '请输入带国家代码的电话号码，例如+14155550123',
  hostname: '请输入主机名，例如example.com',

  wholeNumber: '请输入整数',
  number: '请输入数字，例如12或3.5',
  tooManyDigits: '数字位数过多',
  maxDigits: (amount) => `最多可输入${number(amount)}位数字`,
  maxPlaces: (amount) => `小数点后最多${number(amount)}位`,
  maxWholeDigits: (amount) => `整数部分最多${number(amount)}位`,
  multipleOf: (step) => `请输入${step}的倍数`,
  min: (bound) => `请输入不小于${bound}的值`,
  max: (bound) => `请输入不大于${bound}的值`,
  above: (bound) => `请输入大于${bound}的值`,
  below: (bound) => `请输入小于${bound}的值`,

  yesOrNo: '请选择“是”或“否”',
  tick: '请勾选此项以继续',
  choose: (choices) => `请选择${choices}`,

  date: '请输入日期，例如2032-06-21',
  time: '请输入时间，例如14:30',
  datetime: '请输入日期和时间，例如2032-06-21 14:30',
  duration: '请输入时长，例如01:30:00',
  noSuchDate: '该日期不存在',
  noSuchTime: '该时间不存在',
  dateOnly: '请输入不含时间的日期',
  withZone: '请添加时区，例如+08:00',
  withoutZone: '请勿包含时区',
  earliest: (bound) => `不能早于${bound}`,
  latest: (bound) => `不能晚于${bound}`,
  after: (bound) => `必须晚于${bound}`,
  before: (bound) => `必须早于${bound}`,

  list: '请提供一个列表',
  minItems: (amount) => `请至少提供${number(amount)}项`,
  maxItems: (amount) => `最多可提供${number(amount)}项`,
  unique: '各项不能重复',

  email: '请输入电子邮件地址，例如name@example.com',
  emailNeedsAt: '电子邮件地址必须包含@',
  emailDomain: '请检查电子邮件地址中@之后的部分',
  url: '请输入网址，例如https://example.com',
  urlNeedsScheme: '网址应以https://等开头',
  urlScheme: (schemes) => `网址必须以${schemes}开头`,
  cardNumber: '请检查卡号',
  digitsOnly: '请只输入数字',

  file: '请选择文件',
  minFileSize: (size) => `请选择不小于${size}的文件`,
  maxFileSize: (size) => `请选择不超过${size}的文件`,
  fileType: (types) => `请选择${types}类型的文件`,
  jsonAt: (line, column) => `请检查JSON的第${line}行第${column}列`,
}))
