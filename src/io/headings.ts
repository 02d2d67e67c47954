/** The words that head the lines of notices, minutes and forms. They stand where a speaker would, but are text. */
const HEADINGS = `
  場所 会場 日時 日付 日程 時間 時刻 期間 期限 期日 納期 締切 締め切り 締切り 開催日 開始 終了 集合 予定 候補 候補日
  件名 題名 表題 タイトル テーマ 議題 議事 目的 内容 概要 詳細 要件 用件 対象 条件 理由 原因 結果 結論 対策 対応 課題 問題
  注意 注意点 注記 注 事項 備考 補足 追伸 参考 メモ 重要 至急 警告 お知らせ お願い 例 質問 回答 状況 方法 手順 次回 宿題
  出席者 参加者 欠席者 人数 定員 持ち物 服装 資料 添付 費用 料金 会費 参加費 金額 価格 合計 予算 数量 品名 商品名
  住所 所在地 連絡先 電話 番号 アドレス 宛先 氏名 名前 会社名 部署 最寄り駅 アクセス 出発 到着 チェックイン チェックアウト
  パスワード パスコード リンク 映画 小説 番組 作品 新曲`;

const ENDS_IN_HEADING = new RegExp(
  `^[^\\s(/]*(?:${HEADINGS.trim().split(/\s+/).join('|')})[ \\d]*[】\\])>]?(?:\\([^()]*\\))?$`,
);

/** Also a compound or phrase that ends in one, or a numbered one: 集合場所, 明日の予定, ■議題1. */
export const isHeading = (name: string): boolean =>
  ENDS_IN_HEADING.test(name.replace(/^\S{1,2}[.)] |^[^\p{L}\d] /u, ''));
