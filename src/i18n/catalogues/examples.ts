import { catalogue } from "../language.ts";

const OWN = "Made for Divisor Lab";
const OWN_JA = "Divisor Lab 用に作成";

export const exampleText = catalogue(
  {
    "first-look": {
      title: "Five districts, ten seats",
      note: "Total / seats = 238 comes out one seat short. Drag x to find the tenth, then try another method.",
      source: OWN,
    },
    "five-answers": {
      title: "Five methods, five answers",
      note: "No two methods agree on these demands. Switch between them and watch the seats move.",
      source: "Balinski and Young, The Quota Method of Apportionment, 1975",
    },
    "jefferson-tie": {
      title: "Jefferson has no divisor",
      note: "Move x past 100 and the sum falls from 16 straight to 12. It never stops at 14.",
      source: OWN,
    },
    "adams-tie": {
      title: "Adams has no divisor",
      note: "When x reaches 100 the sum falls from 21 straight to 17. It never stops at 19.",
      source: OWN,
    },
    "webster-tie": {
      title: "A tie with exactly one divisor",
      note: "Only x = 100 works. Four quotients end in .5 there, and you choose which two go up.",
      source: OWN,
    },
    "hill-tie": {
      title: "A tie at an irrational divisor",
      note: "No decimal works here. Let x snap to the jump at √5000.",
      source: OWN,
    },
    "one-each": {
      title: "As many seats as players",
      note: "Under Adams any x from 900 up gives one seat each. Under Jefferson the largest player takes all four.",
      source: OWN,
    },
    "too-few-seats": {
      title: "Fewer seats than players",
      note: "Hill never rounds a quotient to 0, so the sum cannot get down to 3. Try Webster.",
      source: OWN,
    },
    "us-2020": {
      title: "US House, 2020 census",
      note: "Minnesota took the last seat. With 89 more residents, New York would have had it.",
      source: "US Census Bureau, 2020 Census Apportionment Results, Table 1",
    },
    "japan-2020": {
      title: "Japan’s House of Representatives, 2020 census",
      note: "Adams needs an x far above total / seats. The law counts nationals only; these totals give the same seats.",
      source: "Statistics Bureau of Japan, 2020 Population Census",
    },
    "bundestag-2025": {
      title: "German Bundestag, 2025",
      note: "Second votes of the seven parties that qualified for seats. Under Jefferson, does the SSW keep its seat?",
      source: "Federal Returning Officer of Germany, final result of 2025",
    },
    "us-1790": {
      title: "The first US apportionment, 1792",
      note: "Congress wrote the divisor itself into the law. Type x = 33000 to check it.",
      source: "1790 census, after Balinski and Young, Fair Representation",
    },
    "alabama-paradox": {
      title: "One more seat, and someone loses one",
      note: "Under Hamilton, Cedar has 2 of 10 seats but 1 of 11. In Compare, open More seats and choose Hamilton.",
      source: OWN,
    },
  },
  {
    ja: {
      "first-look": {
        title: "5 つの地区に 10 議席",
        note: "合計 ÷ 議席数 = 238 では 1 議席足りません。x を動かして 10 議席目を見つけ、ほかの方式も試しましょう。",
        source: OWN_JA,
      },
      "five-answers": {
        title: "5 つの方式、5 通りの答え",
        note: "どの方式も違う答えになります。方式を切り替えて、議席の動きを見てみましょう。",
        source: "Balinski and Young, The Quota Method of Apportionment, 1975",
      },
      "jefferson-tie": {
        title: "ジェファーソン方式で除数がない例",
        note: "x が 100 を超えたとたん、合計は 16 から 12 に落ちます。14 になることはありません。",
        source: OWN_JA,
      },
      "adams-tie": {
        title: "アダムズ方式で除数がない例",
        note: "x が 100 に達したとたん、合計は 21 から 17 に落ちます。19 になることはありません。",
        source: OWN_JA,
      },
      "webster-tie": {
        title: "除数がただ 1 つの同順位",
        note: "配分できる除数は 100 だけです。4 つの商がちょうど境界に乗るので、切り上げる 2 つを選びます。",
        source: OWN_JA,
      },
      "hill-tie": {
        title: "除数が無理数になる同順位",
        note: "どんな有限小数でもうまくいきません。x を √5000 のジャンプにぴったり合わせましょう。",
        source: OWN_JA,
      },
      "one-each": {
        title: "議席数とプレイヤー数が同じ",
        note: "アダムズ方式では x が 900 以上なら 1 議席ずつ。ジェファーソン方式では最大のプレイヤーが独占します。",
        source: OWN_JA,
      },
      "too-few-seats": {
        title: "議席がプレイヤーより少ない",
        note: "ヒル方式は商を 0 に丸めないため、合計は 3 まで下がりません。ウェブスター方式も試しましょう。",
        source: OWN_JA,
      },
      "us-2020": {
        title: "アメリカ下院（2020 年国勢調査）",
        note: "最後の議席はミネソタ州へ。ニューヨーク州はあと 89 人多ければこの議席を得ていました。",
        source: "アメリカ国勢調査局 2020 Census Apportionment Results, Table 1",
      },
      "japan-2020": {
        title: "衆議院小選挙区（2020 年国勢調査）",
        note: "アダムズ方式の除数は 合計 ÷ 議席数 よりかなり大きくなります。法律は日本国民の人口を使いますが、総人口でも同じ配分です。",
        source: "総務省統計局 令和 2 年国勢調査",
      },
      "bundestag-2025": {
        title: "ドイツ連邦議会（2025 年）",
        note: "議席配分の対象となった 7 政党の第 2 票です。ジェファーソン（ドント）方式でも SSW は議席を守れるでしょうか。",
        source: "ドイツ連邦選挙管理官 2025 年総選挙の確定結果",
      },
      "us-1790": {
        title: "アメリカ初の議席配分（1792 年）",
        note: "除数そのものが法律に書かれました。x = 33000 と入力して確かめましょう。",
        source: "1790 年国勢調査（Balinski and Young, Fair Representation による）",
      },
      "alabama-paradox": {
        title: "議席を増やしたのに減る",
        note: "ハミルトン方式では、スギは 10 議席中 2 議席なのに 11 議席中では 1 議席です。「比較」の「議席増」でハミルトンを選びましょう。",
        source: OWN_JA,
      },
    },
  },
);
