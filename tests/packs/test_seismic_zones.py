"""Z by today's address.

The pack's table follows each merger. The values here come another way: today's 郡 or city is looked up in the text of
the notice, and each name that is newer than the notice is placed by the 郡 that it came from.
"""

from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

import taishin
from support import NEW, loaded, model_data, problems, write_pack

NOTICE = {
    ("北海道", "0.9"): """札幌市 函館市 小樽市 室蘭市 北見市 夕張市 岩見沢市 網走市 苫小牧市 美唄市 芦別市 江別市
        赤平市 三笠市 千歳市 滝川市 砂川市 歌志内市 深川市 富良野市 登別市 恵庭市 伊達市 札幌郡 石狩郡 厚田郡 浜益郡
        松前郡 上磯郡 亀田郡 茅部郡 山越郡 檜山郡 爾志郡 久遠郡 奥尻郡 瀬棚郡 島牧郡 寿都郡 磯谷郡 虻田郡 岩内郡
        古宇郡 積丹郡 古平郡 余市郡 空知郡 夕張郡 樺戸郡 雨竜郡 勇払郡 網走郡 斜里郡 常呂郡 有珠郡 白老郡
        東神楽町 上川町 東川町 美瑛町""",
    ("北海道", "0.8"): """旭川市 留萌市 稚内市 紋別市 士別市 名寄市 中川郡(上川支庁) 増毛郡 留萌郡 苫前郡 天塩郡
        宗谷郡 枝幸郡 礼文郡 利尻郡 紋別郡 鷹栖町 当麻町 比布町 愛別町 和寒町 剣淵町 朝日町 風連町 下川町""",
    ("青森県", "0.9"): "青森市 弘前市 黒石市 五所川原市 むつ市 東津軽郡 西津軽郡 中津軽郡 南津軽郡 北津軽郡 下北郡",
    ("福島県", "0.9"): """会津若松市 郡山市 白河市 須賀川市 喜多方市 岩瀬郡 南会津郡 北会津郡 耶麻郡 河沼郡 大沼郡
        西白河郡""",
    ("富山県", "0.9"): "魚津市 滑川市 黒部市 下新川郡",
    ("石川県", "0.9"): "輪島市 珠洲市 鳳至郡 珠洲郡",
    ("鳥取県", "0.9"): "米子市 倉吉市 境港市 東伯郡 西伯郡 日野郡",
    ("徳島県", "0.9"): "美馬郡 三好郡",
    ("香川県", "0.9"): "高松市 丸亀市 坂出市 善通寺市 観音寺市 小豆郡 香川郡 綾歌郡 仲多度郡 三豊郡",
    ("熊本県", "0.8"): """八代市 荒尾市 水俣市 玉名市 本渡市 山鹿市 牛深市 宇土市 飽託郡 宇土郡 玉名郡 鹿本郡 葦北郡
        天草郡""",
    ("大分県", "0.8"): "中津市 日田市 豊後高田市 杵築市 宇佐市 西国東郡 東国東郡 速見郡 下毛郡 宇佐郡",
    ("鹿児島県", "1.0"): "名瀬市 大島郡",
}
LISTED = {(prefecture, name): Z for (prefecture, Z), names in NOTICE.items() for name in names.split()}
THE_REST = {"熊本県": "0.9", "大分県": "0.9", "鹿児島県": "0.8"}
CAME_FROM = {
    **{"北広島市": "札幌郡", "石狩市": "石狩郡", "北斗市": "上磯郡", "八雲町": "山越郡"},
    **dict.fromkeys(("美深町", "音威子府村", "中川町"), "中川郡(上川支庁)"),
    **{"つがる市": "西津軽郡", "平川市": "南津軽郡", "穴水町": "鳳至郡", "能登町": "鳳至郡"},
    **{"美馬市": "美馬郡", "三好市": "三好郡", "三豊市": "三豊郡", "上天草市": "天草郡", "天草市": "本渡市"},
    **{"国東市": "東国東郡", "奄美市": "名瀬市"},
}
HIGHER_OF_TWO = {"高松市": "1.0", "熊本市": "0.9", "八代市": "0.9", "宇城市": "0.9", "日田市": "0.9"}


def todays():
    for line in (Path(__file__).parent / "municipalities.txt").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            prefecture, district, *names = line.split()
            yield from ((prefecture, district.strip("-"), name) for name in names)


def expected(prefecture, district, name):
    listed = (LISTED.get((prefecture, it)) for it in (name, district, CAME_FROM.get(name)))
    Z = HIGHER_OF_TWO.get(name) or next(filter(None, listed), THE_REST.get(prefecture, "1.0"))
    return Fraction(Z), name in HIGHER_OF_TWO


def answer(prefecture, municipality, rules=None):
    """Z, and whether it is in doubt."""
    result = (rules or loaded("seismic-zones")).evaluate({"prefecture": prefecture, "municipality": municipality})
    return result["Z"], any(finding.severity == "warning" for finding in result.findings)


@pytest.mark.parametrize(
    "written", ["{name}", "{district}{name}", "{prefecture}{district}{name}", "〒000-0000 {prefecture}　{name} 1-2"]
)
def test_every_municipality_of_the_split_prefectures(written):
    answered = Counter()
    for prefecture, district, name in todays():
        address = written.format(prefecture=prefecture, district=district, name=name)
        assert answer(prefecture, address) == expected(prefecture, district, name), address
        answered[prefecture] += 1
    assert answered == {
        **{"北海道": 179, "青森県": 40, "福島県": 59, "富山県": 15, "石川県": 19, "鳥取県": 19},
        **{"徳島県": 24, "香川県": 17, "熊本県": 45, "大分県": 18, "鹿児島県": 43},
    }


def test_every_name_in_the_notice_alone_and_after_its_prefecture():
    for (prefecture, name), Z in LISTED.items():
        wanted = Fraction(HIGHER_OF_TWO.get(name, Z)), name in HIGHER_OF_TWO
        assert answer(prefecture, name) == answer(prefecture, prefecture + name) == wanted, name


@pytest.mark.parametrize(
    ("prefecture", "address", "Z"),
    [
        ("北海道", "札幌市中央区北1条西2丁目", "0.9"),
        ("北海道", "函館市朝日町", "0.9"),
        ("北海道", "帯広市東川町", "1.0"),
        ("北海道", "中川郡（上川支庁）", "0.8"),
        ("北海道", "中川郡(十勝支庁)", "1.0"),
        ("北海道", "上川郡（上川総合振興局）東川町", "0.9"),
        ("北海道", "十勝管内池田町", "1.0"),
        ("北海道", "川上郡標茶町", "1.0"),
        ("北海道", "桧山郡上の国町", "0.9"),
        ("北海道", "ﾆｾｺ町", "0.9"),
        ("北海道", "剣渕町", "0.8"),
        ("北海道", "常呂郡留辺蕊町", "0.9"),
        ("青森県", "六ケ所村", "1.0"),
        ("青森県", "鯵ケ沢町", "0.9"),
        ("青森県", "外が浜町", "0.9"),
        ("青森県", "南郷村", "1.0"),
        ("福島県", "南郷村", "0.9"),
        ("福島県", "飯館村", "1.0"),
        ("福島県", "葛\U000e0100尾村", "1.0"),
        ("福島県", "郡山市田村町", "0.9"),
        ("青森県", "南部町", "1.0"),
        ("徳島県", "三好市池田町", "0.9"),
        ("香川県", "髙松市 牟礼町 原", "1.0"),
        ("香川県", "高松市（旧庵治町）", "1.0"),
        ("香川県", "木田郡牟礼町", "1.0"),
        ("香川県", "旧高松市", "0.9"),
        ("香川県", "高松市国分寺町新居", "0.9"),
        ("熊本県", "芦北郡芦北町", "0.8"),
        ("熊本県", "熊本市東区", "0.9"),
        ("熊本県", "熊本市西区春日3丁目", "0.9"),
        ("熊本県", "熊本市西区河内町船津", "0.8"),
        ("熊本県", "熊本市植木町", "0.8"),
        ("熊本県", "熊本市南区城南町宮地", "0.9"),
        ("熊本県", "八代市郡築一番町", "0.8"),
        ("熊本県", "八代市鏡町内田", "0.9"),
        ("大分県", "日田市大字石井", "0.8"),
        ("大分県", "中津市耶馬溪町", "0.8"),
        ("鹿児島県", "大島郡竜郷町", "1.0"),
        ("鹿児島県", "鹿児島市郡山町", "0.8"),
    ],
)
def test_as_offices_write_it(prefecture, address, Z):
    assert answer(prefecture, address) == (Fraction(Z), False)


@pytest.mark.parametrize(("name", "advice"), [("札幌", "Check the prefecture"), ("上川郡", "Name the town")])
def test_a_name_that_settles_nothing_is_refused_at_its_field(name, advice):
    [problem] = problems(answer, "北海道", name)
    assert problem.field == "municipality"
    assert advice in problem.say("en")


@pytest.mark.parametrize(
    ("address", "Iso", "risk", "warned"),
    [("高松市", "0.6", "some", True), ("高松市牟礼町", "0.6", "some", False), ("高松市番町", "0.54", "low", False)],
)
def test_the_part_of_takamatsu_decides_a_diagnosis(address, Iso, risk, warned):
    """Is = 3900 / 7000 = 0.557, against Iso = 0.6 Z."""
    walls = [{"storey": 1, "direction": way, "name": "W", "kind": "shear_wall", "strength": 3900} for way in "XY"]
    building = {"T": 1, "SD": 1, "storeys": [{"storey": 1, "weight": 7000}], "members": walls}
    result = loaded("rc-diagnosis-2001").evaluate({"prefecture": "香川県", "municipality": address, **building})
    assert (result["Iso"], result["risk"]) == (Fraction(Iso), risk)
    assert ("former_municipality_needed" in [finding.rule for finding in result.findings]) == warned


def test_the_survey_from_members_warns_once():
    school = taishin.read(Path(__file__).parents[2] / "rules" / f"{NEW}-members/cases/buildings/school.yaml").data
    site = {"prefecture": "大分県", "municipality": "日田市", "seismic_zone": None}
    codes = [finding.rule for finding in loaded(f"{NEW}-members").evaluate({**school, **site}).findings]
    assert [code for code in codes if "municipality" in code] == ["former_municipality_needed"]


def test_a_town_that_an_overlay_added_keeps_its_figure(tmp_path):
    row = "{is: [鹿児島県, 奄美市], value: 0.9}"
    overlay = write_pack(tmp_path, f"extends: {NEW}\nadd: {{Z_by_municipality: {{rows: [{row}], source: manual 1}}}}")
    site = {"prefecture": "鹿児島県", "municipality": "奄美市", "seismic_zone": None}
    assert taishin.load(overlay).evaluate(model_data(8, **site))["zone_factor"] == Fraction("0.85")
