/** The built-in problems. Links name them by id, so their figures never change. */
export const EXAMPLE_DATA = [
  {
    id: "first-look",
    method: "webster",
    seats: 10,
    names: ["North", "East", "South", "West", "Island"],
    demands: [960, 650, 350, 320, 100],
  },
  // Balinski and Young (1975), The Quota Method of Apportionment.
  {
    id: "five-answers",
    method: "webster",
    seats: 26,
    names: ["Alder", "Birch", "Cedar", "Elm", "Fir"],
    demands: [9061, 7179, 5259, 3319, 1182],
  },
  {
    id: "jefferson-tie",
    method: "jefferson",
    seats: 14,
    names: ["Alder", "Birch", "Cedar", "Elm", "Fir"],
    demands: [600, 400, 300, 200, 170],
  },
  {
    id: "adams-tie",
    method: "adams",
    seats: 19,
    names: ["Alder", "Birch", "Cedar", "Elm", "Fir"],
    demands: [600, 400, 300, 200, 170],
  },
  {
    id: "webster-tie",
    method: "webster",
    seats: 13,
    names: ["Alder", "Birch", "Cedar", "Elm", "Fir"],
    demands: [450, 350, 250, 150, 120],
  },
  {
    id: "hill-tie",
    method: "hill",
    seats: 12,
    names: ["Alder", "Birch", "Cedar"],
    demands: [600, 100, 130],
  },
  {
    id: "one-each",
    method: "adams",
    seats: 4,
    names: ["Alder", "Birch", "Cedar", "Elm"],
    demands: [900, 200, 90, 40],
  },
  {
    id: "too-few-seats",
    method: "hill",
    seats: 3,
    names: ["Alder", "Birch", "Cedar", "Elm"],
    demands: [900, 200, 90, 40],
  },
  // US Census Bureau, 2020 Census Apportionment Results, Table 1.
  {
    id: "us-2020",
    method: "hill",
    seats: 435,
    names: `Alabama, Alaska, Arizona, Arkansas, California, Colorado, Connecticut, Delaware,
      Florida, Georgia, Hawaii, Idaho, Illinois, Indiana, Iowa, Kansas,
      Kentucky, Louisiana, Maine, Maryland, Massachusetts, Michigan, Minnesota, Mississippi,
      Missouri, Montana, Nebraska, Nevada, New Hampshire, New Jersey, New Mexico, New York,
      North Carolina, North Dakota, Ohio, Oklahoma, Oregon, Pennsylvania, Rhode Island, South Carolina,
      South Dakota, Tennessee, Texas, Utah, Vermont, Virginia, Washington, West Virginia,
      Wisconsin, Wyoming`.split(/,\s+/),
    demands: [
      5030053, 736081, 7158923, 3013756, 39576757, 5782171, 3608298, 990837, 21570527, 10725274, 1460137, 1841377,
      12822739, 6790280, 3192406, 2940865, 4509342, 4661468, 1363582, 6185278, 7033469, 10084442, 5709752, 2963914,
      6160281, 1085407, 1963333, 3108462, 1379089, 9294493, 2120220, 20215751, 10453948, 779702, 11808848, 3963516,
      4241500, 13011844, 1098163, 5124712, 887770, 6916897, 29183290, 3275252, 643503, 8654542, 7715946, 1795045,
      5897473, 577719,
    ],
    officialSeats: [
      7, 1, 9, 4, 52, 8, 5, 1, 28, 14, 2, 2, 17, 9, 4, 4, 6, 6, 2, 8, 9, 13, 8, 4, 8, 2, 3, 4, 2, 12, 3, 26, 14, 1, 15,
      5, 6, 17, 2, 7, 1, 9, 38, 4, 1, 11, 10, 2, 8, 1,
    ],
  },
  // Statistics Bureau of Japan, 2020 Population Census.
  {
    id: "japan-2020",
    method: "adams",
    seats: 289,
    names: `北海道, 青森県, 岩手県, 宮城県, 秋田県, 山形県, 福島県, 茨城県,
      栃木県, 群馬県, 埼玉県, 千葉県, 東京都, 神奈川県, 新潟県, 富山県,
      石川県, 福井県, 山梨県, 長野県, 岐阜県, 静岡県, 愛知県, 三重県,
      滋賀県, 京都府, 大阪府, 兵庫県, 奈良県, 和歌山県, 鳥取県, 島根県,
      岡山県, 広島県, 山口県, 徳島県, 香川県, 愛媛県, 高知県, 福岡県,
      佐賀県, 長崎県, 熊本県, 大分県, 宮崎県, 鹿児島県, 沖縄県`.split(/,\s+/),
    demands: [
      5224614, 1237984, 1210534, 2301996, 959502, 1068027, 1833152, 2867009, 1933146, 1939110, 7344765, 6284480,
      14047594, 9237337, 2201272, 1034814, 1132526, 766863, 809974, 2048011, 1978742, 3633202, 7542415, 1770254,
      1413610, 2578087, 8837685, 5465002, 1324473, 922584, 553407, 671126, 1888432, 2799702, 1342059, 719559, 950244,
      1334841, 691527, 5135214, 811442, 1312317, 1738301, 1123852, 1069576, 1588256, 1467480,
    ],
    officialSeats: [
      12, 3, 3, 5, 3, 3, 4, 7, 5, 5, 16, 14, 30, 20, 5, 3, 3, 2, 2, 5, 5, 8, 16, 4, 3, 6, 19, 12, 3, 2, 2, 2, 4, 6, 3,
      2, 3, 3, 2, 11, 2, 3, 4, 3, 3, 4, 4,
    ],
  },
  // Federal Returning Officer of Germany, second votes in the 2025 election.
  {
    id: "bundestag-2025",
    method: "webster",
    seats: 630,
    names: ["CDU", "AfD", "SPD", "Grüne", "Die Linke", "CSU", "SSW"],
    demands: [11196374, 10328780, 8149124, 5762380, 4356532, 2964028, 76138],
    officialSeats: [164, 152, 120, 85, 64, 44, 1],
  },
  // The 1790 census, after Balinski and Young, Fair Representation.
  {
    id: "us-1790",
    method: "jefferson",
    seats: 105,
    names: `Connecticut, Delaware, Georgia, Kentucky, Maryland, Massachusetts, New Hampshire, New Jersey,
      New York, North Carolina, Pennsylvania, Rhode Island, South Carolina, Vermont, Virginia`.split(/,\s+/),
    demands: [
      236841, 55540, 70835, 68705, 278514, 475327, 141822, 179570, 331589, 353523, 432879, 68446, 206236, 85533, 630560,
    ],
    officialSeats: [7, 1, 2, 2, 8, 14, 4, 5, 10, 10, 13, 2, 6, 2, 19],
  },
  {
    id: "alabama-paradox",
    method: "webster",
    seats: 10,
    names: ["Alder", "Birch", "Cedar"],
    demands: [535, 325, 140],
  },
] as const;
