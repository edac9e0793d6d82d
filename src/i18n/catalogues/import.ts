import { catalogue } from "../language.ts";
import { formatDecimal } from "../numbers.ts";
import { counted } from "./common.ts";

/** `where` is a row and its player, and `cell` the text that should have been a number. */
type Complaint = (slots: { where: string; cell: string; limit: string }) => string;

const complaints = <Code extends string>(byCode: Record<Code, Complaint>) => byCode;

const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  shift_jis: "Shift_JIS",
  "windows-1252": "Windows-1252",
  "windows-1250": "Windows-1250 (č ł ő)",
  "windows-1251": "Windows-1251 (кириллица)",
  gbk: "GBK (简体)",
  big5: "Big5 (繁體)",
  "euc-kr": "EUC-KR (한국어)",
};

export const importText = catalogue(
  {
    box: "Paste or type your numbers",
    placeholder: "Paste a table, or type:\nNorth 960\nEast 650\nor just 960, 650, 350",
    chooseFile: "Choose a file",
    formats:
      "Excel (.xlsx), CSV, TSV, text or Markdown, up to 10 MB. You can also drop a file or paste anywhere on the page. It is read on this device and never uploaded.",
    dropHint: "Drop the file to see a preview",
    longText: (length: number) => `Pasted text, ${counted(length, "character")}`,
    clear: "Clear",
    firstFileOnly: (files: number) => `Only the first of the ${formatDecimal(files)} files is read.`,
    reading: "Reading…",

    notPasted: "Nothing was pasted into the table.",
    notPlainCells: "These cells need a look before they go into the table.",
    mode: "Where the cells go",
    replace: "Replace all players",
    fillFrom: (player: number) => `Fill from player ${formatDecimal(player)} on`,

    preview: "Preview",
    summary: (players: number, total: string) => `${counted(players, "player")}, total demand ${total}`,
    notCounted: (rows: number) => `Show the ${formatDecimal(rows)} not counted`,
    lineHeading: { down: "Row", across: "Col." },
    nameHeading: "Name",
    demandHeading: "Demand",
    line: { down: (row: string) => `Row ${row}`, across: (column: string) => `Column ${column}` },
    named: (line: string, name: string) => (name ? `${line} (${name})` : line),
    reasons: {
      title: "a title",
      header: "a header",
      total: "a total",
      summary: "a summary",
      note: "a note",
      "other-table": "another table",
      "by-choice": "left out",
    },
    flaws: {
      "name-too-long": "name too long",
      "demand-missing": "no number",
      "demand-not-a-number": "not a number",
      "demand-negative": "negative",
      "demand-too-large": "too large",
      "demand-too-precise": "too precise",
    } as Partial<Record<string, string>>,

    sheet: "Sheet",
    names: "Names from",
    noNames: "No names",
    demands: "Demands from",
    noDemands: "Not found",
    orientation: "Layout",
    orientations: { down: "A player per row", across: "A player per column" },
    convention: "Number format",
    conventions: { point: "1,234.5", comma: "1.234,5" },
    moreChoices: "More choices",
    encoding: "Encoding",
    encodings: ENCODINGS,
    separator: "Separator",
    separators: {
      tab: "Tab",
      comma: "Comma",
      "comma-outside-numbers": "Comma, but not in 1,234",
      semicolon: "Semicolon",
      bar: "Vertical bar",
      space: "Space",
      "space-outside-numbers": "Space, but not in 1 234",
    },
    resetChoices: "Reset my choices",

    doubts: {
      convention: (cell: string, read: string, other: string) =>
        `“${cell}” is read as ${read}, but it could mean ${other}.`,
      column: (used: string, rival: string, more: number) =>
        `The demands come from “${used}”. They could also come from “${rival}”${more > 0 ? ` or ${formatDecimal(more)} more` : ""}.`,
      orientation: {
        down: "Each row is read as a player, but the players could be the columns.",
        across: "Each column is read as a player, but the players could be the rows.",
      },
      sheet: (name: string) => `The sheet “${name}” is shown. Another sheet also holds a table.`,
      encoding: (name: string) => `The file is read as ${name}. If the names look wrong, change the encoding.`,
      separator: (name: string) => `The cells are split at “${name}”. If the numbers look wrong, change the separator.`,
      "maybe-total": (where: string) => `${where} counts as a player, but it could be a total.`,
      "maybe-header": (where: string) => `${where} counts as a player, but it could be a heading.`,
      "maybe-player": (where: string) => `${where} is left out, but it could be a player.`,
      "uneven-row": (where: string) => `${where} has more or fewer cells than the others. Check its number.`,
    },
    moreDoubts: (count: number) => `There ${count === 1 ? "is" : "are"} ${formatDecimal(count)} more to check.`,
    readAs: (number: string) => `Read as ${number}`,
    takeOther: "Use that instead",
    turn: "Swap them",
    putBack: "Put it back",
    leaveOut: (rows: number) => (rows === 1 ? "Leave it out" : `Leave these ${formatDecimal(rows)} out`),

    faults: complaints({
      empty: () => "There is nothing to read: it is empty.",
      "input-too-large": ({ limit }) =>
        `This is larger than the limit of ${limit} MB. Copy just the names and the numbers.`,
      unreadable: () =>
        "The file could not be opened. It may be a folder, or have been moved or changed. Choose it again.",
      link: () =>
        "This is a web address, not a table. Open it in the browser. To import a table from a page, copy the table itself.",
      pdf: () => "A PDF cannot be read. Copy its table and paste it here.",
      "old-xls": () => "An old Office file, such as .xls, cannot be read. Save it as .xlsx or CSV.",
      "password-protected": () => "The workbook is protected by a password. Save a copy without the password.",
      "damaged-workbook": () => "The workbook is damaged. Download or save it again.",
      "workbook-too-large": ({ limit }) =>
        `The workbook unpacks to more than the limit of ${limit} MB. Copy just the table that you need.`,
      "too-many-sheets": ({ limit }) =>
        `The workbook has more than ${limit} sheets. Copy just the table that you need.`,
      "unsupported-format": () =>
        "This kind of file cannot be read. Copy its table and paste it here, or save it as .xlsx or CSV.",
      "no-numbers": () => "No players with numbers were found. Each player needs a number, as in “North 960”.",
      "too-many-players": ({ limit }) => `That would be more than the limit of ${limit} players.`,
      "demands-all-zero": () => "Every demand would be 0. At least one must be above 0.",
      "name-too-long": ({ where, limit }) => `${where}: the name is longer than ${limit} characters.`,
      "demand-missing": ({ where }) => `${where}: the number is missing.`,
      "demand-not-a-number": ({ where, cell }) => `${where}: “${cell}” cannot be read as a number.`,
      "demand-negative": ({ where, cell }) => `${where}: the demand ${cell} is negative.`,
      "demand-too-large": ({ where, cell }) => `${where}: the demand ${cell} is above the limit of 10¹⁵.`,
      "demand-too-precise": ({ where, cell, limit }) =>
        `${where}: the demand ${cell} has more than ${limit} decimal places.`,
    }),
    moreFaults: (count: number) => `${formatDecimal(count)} more cannot be read either.`,

    seats: "Seats",
    fewSeats: "There are fewer seats than players.",
    takeSeats: (seats: number) => `Use the table’s ${counted(seats, "seat")}`,
    confirmNothing: "Import players",
    confirm: (players: number) => `Import ${counted(players, "player")}`,
    confirmFill: (rows: number) => `Fill ${counted(rows, "row")}`,
  },
  {
    ja: {
      box: "数値の貼り付け・入力",
      placeholder: "表を貼り付けるか、入力します：\n北区 960\n東区 650\n数値だけでも可 960, 650, 350",
      chooseFile: "ファイルを選ぶ",
      formats:
        "Excel（.xlsx）、CSV、TSV、テキスト、Markdown を 10 MB まで読み込めます。ページのどこにでもドロップや貼り付けができます。データはこの端末で処理し、送信しません。",
      dropHint: "ファイルをドロップするとプレビューを表示します",
      longText: (length) => `貼り付けたテキスト（${formatDecimal(length)} 文字）`,
      clear: "クリア",
      firstFileOnly: (files) => `${formatDecimal(files)} 個のファイルのうち、最初の 1 個だけを読み込みます。`,
      reading: "読み取り中…",

      notPasted: "表には何も貼り付けられませんでした。",
      notPlainCells: "表に入れる前に、内容を確認してください。",
      mode: "貼り付け先",
      replace: "すべて置き換える",
      fillFrom: (player) => `${formatDecimal(player)} 番目から埋める`,

      preview: "プレビュー",
      summary: (players, total) => `プレイヤー数 ${formatDecimal(players)}、要求量の合計 ${total}`,
      notCounted: (rows) => `対象外の ${formatDecimal(rows)} 件を表示`,
      lineHeading: { down: "行", across: "列" },
      nameHeading: "名前",
      demandHeading: "要求量",
      line: { down: (row) => `${row} 行目`, across: (column) => `${column} 列` },
      named: (line, name) => (name ? `${line}（${name}）` : line),
      reasons: {
        title: "表題",
        header: "見出し",
        total: "合計",
        summary: "集計",
        note: "注記",
        "other-table": "別の表",
        "by-choice": "除外",
      },
      flaws: {
        "name-too-long": "名前が長すぎます",
        "demand-missing": "数値なし",
        "demand-not-a-number": "数値以外",
        "demand-negative": "負の数",
        "demand-too-large": "上限超過",
        "demand-too-precise": "桁数超過",
      },

      sheet: "シート",
      names: "名前の欄",
      noNames: "名前なし",
      demands: "要求量の欄",
      noDemands: "見つかりません",
      orientation: "プレイヤーの並び",
      orientations: { down: "縦（1 行に 1 つ）", across: "横（1 列に 1 つ）" },
      convention: "数値の書き方",
      conventions: { point: "1,234.5", comma: "1.234,5" },
      moreChoices: "その他の設定",
      encoding: "文字コード",
      encodings: ENCODINGS,
      separator: "区切り文字",
      separators: {
        tab: "タブ",
        comma: "カンマ",
        "comma-outside-numbers": "カンマ（1,234 は除く）",
        semicolon: "セミコロン",
        bar: "縦線",
        space: "空白",
        "space-outside-numbers": "空白（1 234 は除く）",
      },
      resetChoices: "設定を元に戻す",

      doubts: {
        convention: (cell, read, other) => `「${cell}」を ${read} と読みましたが、${other} の意味かもしれません。`,
        column: (used, rival, more) =>
          `「${used}」を要求量にしました。「${rival}」${more > 0 ? `ほか ${formatDecimal(more)} 件` : ""}も候補です。`,
        orientation: {
          down: "各行をプレイヤーとして読みましたが、各列がプレイヤーかもしれません。",
          across: "各列をプレイヤーとして読みましたが、各行がプレイヤーかもしれません。",
        },
        sheet: (name) => `シート「${name}」を表示しています。ほかのシートにも表があります。`,
        encoding: (name) => `${name} として読みました。名前が文字化けしていれば、文字コードを変えてください。`,
        separator: (name) => `「${name}」で区切りました。数値がおかしければ、区切り文字を変えてください。`,
        "maybe-total": (where) => `${where}をプレイヤーに含めましたが、合計かもしれません。`,
        "maybe-header": (where) => `${where}をプレイヤーに含めましたが、見出しかもしれません。`,
        "maybe-player": (where) => `${where}を除外しましたが、プレイヤーかもしれません。`,
        "uneven-row": (where) => `${where}はセルの数がほかと違います。数値を確認してください。`,
      },
      moreDoubts: (count) => `確認が必要なものが、ほかに ${formatDecimal(count)} 件あります。`,
      readAs: (number) => `${number} と読む`,
      takeOther: "そちらを使う",
      turn: "行と列を入れ替える",
      putBack: "含める",
      leaveOut: (rows) => (rows === 1 ? "除外する" : `この ${formatDecimal(rows)} 件を除外する`),

      faults: {
        empty: () => "中身が空のため、読み込むものがありません。",
        "input-too-large": ({ limit }) => `上限の ${limit} MB を超えています。名前と数値だけをコピーしてください。`,
        unreadable: () =>
          "ファイルを開けませんでした。フォルダーか、移動・変更されたファイルかもしれません。選び直してください。",
        link: () =>
          "これは表ではなく URL です。ブラウザーで開いてください。ページ内の表を読み込むには、表そのものをコピーします。",
        pdf: () => "PDF は読み込めません。表をコピーして、ここに貼り付けてください。",
        "old-xls": () => ".xls などの古い Office 形式は読み込めません。.xlsx か CSV で保存し直してください。",
        "password-protected": () => "ブックがパスワードで保護されています。パスワードなしで保存し直してください。",
        "damaged-workbook": () => "ブックが壊れています。ダウンロードか保存をやり直してください。",
        "workbook-too-large": ({ limit }) =>
          `ブックを展開すると上限の ${limit} MB を超えます。必要な表だけをコピーしてください。`,
        "too-many-sheets": ({ limit }) => `シートが ${limit} 枚を超えています。必要な表だけをコピーしてください。`,
        "unsupported-format": () =>
          "この形式のファイルは読み込めません。表をコピーしてここに貼り付けるか、.xlsx か CSV で保存してください。",
        "no-numbers": () => "数値のあるプレイヤーが見つかりません。「北区 960」のように、それぞれに数値が必要です。",
        "too-many-players": ({ limit }) => `プレイヤー数が上限の ${limit} を超えます。`,
        "demands-all-zero": () => "要求量がすべて 0 になります。少なくとも 1 つは 0 より大きくしてください。",
        "name-too-long": ({ where, limit }) => `${where}：名前が ${limit} 文字を超えています。`,
        "demand-missing": ({ where }) => `${where}：数値がありません。`,
        "demand-not-a-number": ({ where, cell }) => `${where}：「${cell}」は数値として読めません。`,
        "demand-negative": ({ where, cell }) => `${where}：要求量 ${cell} が負の数です。`,
        "demand-too-large": ({ where, cell }) => `${where}：要求量 ${cell} が上限の 10¹⁵ を超えています。`,
        "demand-too-precise": ({ where, cell, limit }) =>
          `${where}：要求量 ${cell} が小数点以下 ${limit} 桁を超えています。`,
      },
      moreFaults: (count) => `読めないものが、ほかに ${formatDecimal(count)} 件あります。`,

      seats: "議席数",
      fewSeats: "議席数がプレイヤー数より少なくなっています。",
      takeSeats: (seats) => `表にある ${formatDecimal(seats)} 議席にする`,
      confirmNothing: "読み込む",
      confirm: (players) => `${formatDecimal(players)} 件を読み込む`,
      confirmFill: (rows) => `${formatDecimal(rows)} 行を埋める`,
    },
  },
);

export type ImportText = (typeof importText)["en"];
