import { type Locale, locale } from '../locale'

/**
 * Messages in Japanese, for someone who fills in a form.
 *
 * @example
 * SignUp.safeParse(input, { messages: ja })
 */
export const ja: Locale = /* @__PURE__ */ locale('ja', ({ number }) => ({
  required: 'この項目は必須です',
  invalid: 'この値は無効です',
  unexpected: 'この項目は指定できません',
  repeated: 'この項目は1回だけ指定してください',
  tooMuch: 'データの階層が深すぎます',
  leaveEmpty: 'この項目は空欄にしてください',
  enterAgain: '非表示の値をもう一度入力してください',

  text: '文字列を入力してください',
  pattern: '指定された形式で入力してください',
  minCharacters: (amount) => `${number(amount)}文字以上で入力してください`,
  maxCharacters: (amount) => `${number(amount)}文字以内で入力してください`,
  minSize: (size) => `サイズは${size}以上にしてください`,
  maxSize: (size) => `サイズは${size}以下にしてください`,
  format: (name) => `${name}形式で入力してください`,
  phone: '国番号付きの電話番号を入力してください（例：+14155550123）',
  hostname: 'ホスト名を入力してください（例：example.com）',

  wholeNumber: '整数を入力してください',
  number: '数値を入力してください（例：12、3.5）',
  tooManyDigits: '数値の桁数が多すぎます',
  maxDigits: (amount) => `${number(amount)}桁以内で入力してください`,
  maxPlaces: (amount) => `小数点以下は${number(amount)}桁以内で入力してください`,
  maxWholeDigits: (amount) => `整数部は${number(amount)}桁以内で入力してください`,
  multipleOf: (step) => `${step}の倍数を入力してください`,
  min: (bound) => `${bound}以上の値を入力してください`,
  max: (bound) => `${bound}以下の値を入力してください`,
  above: (bound) => `${bound}より大きい値を入力してください`,
  below: (bound) => `${bound}未満の値を入力してください`,

  yesOrNo: '「はい」か「いいえ」を選択してください',
  tick: '続行するにはチェックを入れてください',
  choose: (choices) => `${choices}を選択してください`,

  date: '日付を入力してください（例：2032-06-21）',
  time: '時刻を入力してください（例：14:30）',
  datetime: '日時を入力してください（例：2032-06-21 14:30）',
  duration: '時間の長さを入力してください（例：01:30:00）',
  noSuchDate: '存在しない日付です',
  noSuchTime: '存在しない時刻です',
  dateOnly: '時刻を含めずに日付を入力してください',
  withZone: 'タイムゾーンを指定してください（例：+09:00）',
  withoutZone: 'タイムゾーンは指定しないでください',
  earliest: (bound) => `${bound}以降を指定してください`,
  latest: (bound) => `${bound}以前を指定してください`,
  after: (bound) => `${bound}より後を指定してください`,
  before: (bound) => `${bound}より前を指定してください`,

  list: 'リストで指定してください',
  minItems: (amount) => `${number(amount)}件以上指定してください`,
  maxItems: (amount) => `${number(amount)}件以内で指定してください`,
  unique: '同じ項目が重複しています',

  email: 'メールアドレスを入力してください（例：name@example.com）',
  emailNeedsAt: 'メールアドレスには@を含めてください',
  emailDomain: 'メールアドレスの@より後の部分を確認してください',
  url: 'URLを入力してください（例：https://example.com）',
  urlNeedsScheme: 'URLはhttps://などで始めてください',
  urlScheme: (schemes) => `URLは${schemes}で始めてください`,
  cardNumber: 'カード番号を確認してください',
  digitsOnly: '数字のみを入力してください',

  file: 'ファイルを選択してください',
  minFileSize: (size) => `${size}以上のファイルを選択してください`,
  maxFileSize: (size) => `${size}以下のファイルを選択してください`,
  fileType: (types) => `${types}形式のファイルを選択してください`,
  jsonAt: (line, column) => `JSONの${line}行${column}列目を確認してください`,
}))
