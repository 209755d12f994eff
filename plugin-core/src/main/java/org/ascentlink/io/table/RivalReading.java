package org.ascentlink.io.table;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Bytes that read as Chinese in GBK, and as Korean or Russian too. Each reading has the share of its letters that are
 * usual in its language.
 */
record RivalReading(String chinese, String rival, double chineseShare, double rivalShare) {
    /** Characters that are usual in names, and in notes on a launch. */
    private static final String CHINESE = "阿安鞍岸按案奥澳八巴把白百版班板半办包宝保报北贝备背被本比必闭边编变便标表别滨兵并波博播舶不布步部才采参仓舱沧"
            + "草侧册测层查察差产昌场常长厂超朝潮车辰陈城成程承池持充冲出初除处川传船窗创春磁此次从村存达大代带待单丹弹淡当岛"
            + "导到道德的登等低迪抵底地第点电店调顶定东冬动洞都度端短段断对队敦多额鄂儿尔二发法返范方防房放飞非肥分风丰峰锋凤"
            + "佛福幅伏符服浮府辅副复附覆该改盖干甘赣感刚钢港岗高告哥格隔个各给根跟更工功公宫供共沟古谷固故关观管馆光广轨贵桂"
            + "规国果过哈海含汉航杭号好合河和何荷核黑很恒横衡红洪后候呼湖户护沪花华滑化划话淮环还换黄回汇会惠辉混活火获或基机"
            + "积吉级极及即集计记际济技继纪佳家加甲假价架间尖坚检简见件建箭舰江将疆降交焦角较教接阶节结捷界介解金津今仅进近锦"
            + "晋京经精井景警静境径九酒久旧就局据具距聚卷决绝军均喀卡开康考靠科可克刻客空控口库快宽矿昆扩拉来莱兰蓝廊老乐雷类"
            + "冷离理里力立利例历丽连联链良两亮量辽料列林临零灵岭领令流留六柳龙隆陇楼路陆鲁卢露录旅率绿略轮论罗洛落马码满漫芒"
            + "茂毛没每美梅门蒙盟米密面绵民闽明名命模末漠默木目牡姆那纳南难内能尼你年宁牛农怒女欧排盘判旁配喷盆彭蓬批皮片偏频"
            + "品平屏坡浦普谱七其期齐奇旗起启器气汽前千迁钱黔强桥切且秦青清轻倾情请庆琼丘秋求球区曲取去全泉权缺确群然让热人任"
            + "日荣容如入锐瑞若萨塞赛三色沙山陕善上商少绍设射社深神什甚升生声省胜圣师十石时实使始式示市试视是世收手首受书输数"
            + "术树双水顺说四司斯死松送苏速宿算随岁损缩所索他它塔台太泰态滩谈探唐塘套特提体天田条跳铁听停通同统铜头图途土团推"
            + "托脱外湾完万王网往望威微为围维位未卫渭尾温文稳问我卧乌无五武务物误西析息希锡系细下夏厦先显现县线限相香湘向项象"
            + "小校效斜协心新信星行形型性兴修需许序续旋选学雪寻迅压亚烟延沿眼演验雁阳洋扬样遥要也业夜一依仪移宜已以乙义益意译"
            + "因音阴银引印应英迎营影用永优由有右于余鱼与雨宇语玉域预元原远源园圆约月越岳云允运载在再早噪造则增站展占湛战张章"
            + "障照召折者这浙真针阵镇振正整证郑支之知直值止只指至置制质中终钟种重州舟洲周轴珠主助住注驻转装状追准资子自字总综"
            + "踪走阻组最左作坐座丙丁";

    /** The syllables that make up most Korean text, with those of names and loan words. */
    private static final String KOREAN = "가각간갈감갑강같개객거건걸검것게격견결겸경계고곡곤골공과곽관광괴교구국군굴궁권궤귀규균그극근글금급기긴길김까끝"
            + "나낙난날남납내너널넓네년노녹논농높누는늘능니다단달담답당대더덕던데도독돌동되된될두둔뒤드득든들등디따때또라락란"
            + "람랑래랜램략량러런럴럼레렉력련렬령례로록론롤료룡루류륙률르른를름릉리린릴림립링마막만많말망맞매머먼메멘며면명모"
            + "목몽무문물므미민밀및바박반받발방배백버번범법베변별병보복본봉부북분불브블비빈빔빠사삭산살삼상새색샘생서석선설섬"
            + "성세센셀소속손솔송쇄수숙순술쉬스슬습승시식신실심십싱아악안않알암압앙앞애액야약양어억언얼엄업없었에엔엘여역연열"
            + "염영예오옥온올옵와완왕외요용우욱운울움웅워원월웨위유육윤율융으은을음읍응의이익인일임입있자작잔장재저적전절점접"
            + "정제조족존종좌주죽준줄중즈즉증지직진질집징차착찬참창채책처척천철첨첩청체초촌총최추축춘출충취측층치친칠침카칼캐"
            + "커컴케켓코콘크큰클키킬타탁탄탈탐탑태택터턴테텍텔템토톤통투트특틀티팀파판팔패퍼페편평폐포폭폰표푸품풍프플피필하"
            + "학한할함합항해핵했행향허헌험헤혁현협형혜호혹혼홍화확환활황회획효후훈휴흐흑흔흥희히";

    /** Whole words in small letters, in capitals, or with a capital to each part; and Russian punctuation. */
    private static final Pattern CYRILLIC =
            Pattern.compile("(?<!\\p{L})(?:S++|C++|(?:CS++)(?:CS{2,}+)*+)(?!\\p{L})|[«»№–—]|(?<=\\d)°"
                    .replace("C", "[А-ЯЁІЇЄЎ]")
                    .replace("S", "[а-яёіїєў]"));

    /** What a Russian word does not have: no vowel, a sign or a doubled consonant near its start, or three vowels in a row. */
    private static final Pattern UNSAYABLE =
            Pattern.compile("(?iu)^[^V]*$|^[ъыь]|^[^V]?([^V])\\1|[V][ъыь]|[^V]й|[V]{3}".replace("V", "аеёиоуыэюяіїє"));

    /** Such a word may still be an abbreviation. */
    private static final double ABBREVIATION = 0.25;

    private static final Pattern FOREIGN = Pattern.compile("[^\\x00-\\x7f]{1,20}");

    /** The likelier rival, if the bytes allow one. */
    static Optional<RivalReading> of(byte[] bytes) {
        String chinese = new String(bytes, Charset.forName("GB18030"));
        String korean = new String(bytes, Charset.forName("EUC-KR"));
        String russian = new String(bytes, Charset.forName("windows-1251"));
        double own = share(chinese, CHINESE);
        List<RivalReading> rivals = new ArrayList<>();
        if (couldBeKorean(korean)) {
            rivals.add(new RivalReading(firstWord(chinese), firstWord(korean), own, share(korean, KOREAN)));
        }
        if (5 * foreign(CYRILLIC.matcher(russian).replaceAll("")) <= foreign(russian)) {
            rivals.add(new RivalReading(firstWord(chinese), firstWord(russian), own, sayable(russian)));
        }
        return rivals.stream().max(Comparator.comparingDouble(RivalReading::rivalShare));
    }

    boolean isLikelier() {
        return rivalShare > chineseShare;
    }

    /** Whether a reader should be shown both. */
    boolean isClose() {
        return rivalShare >= chineseShare / 2;
    }

    static long foreign(String text) {
        return text.chars().filter(c -> c > 0x7F).count();
    }

    private static String firstWord(String text) {
        return FOREIGN.matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    private static double share(String text, String usual) {
        return text.chars()
                .filter(c -> c > 0x7F && Character.isLetter(c))
                .map(c -> usual.indexOf(c) < 0 ? 0 : 1)
                .average()
                .orElse(0);
    }

    private static double sayable(String text) {
        return CYRILLIC.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> Character.isLetter(word.charAt(0)))
                .mapToDouble(word -> UNSAYABLE.matcher(word).find() ? ABBREVIATION : 1)
                .average()
                .orElse(0);
    }

    /** Half of all Chinese characters read as Hangul, and half of those as syllables that Korean seldom uses. */
    private static boolean couldBeKorean(String text) {
        long letters =
                text.chars().filter(c -> c > 0x7F && Character.isLetter(c)).count();
        int[] syllables = text.chars().filter(c -> c >= '가' && c <= '힣').toArray();
        long rare =
                Arrays.stream(syllables).filter(RivalReading::isRareSyllable).count();
        return syllables.length > 0
                && 4L * syllables.length >= 3 * letters
                && (rare < 2 || 3 * rare <= syllables.length);
    }

    /** It starts with a doubled consonant, or ends with another than ㄱ, ㄴ, ㄹ, ㅁ, ㅂ and ㅇ. */
    private static boolean isRareSyllable(int syllable) {
        String jamo = Normalizer.normalize(Character.toString(syllable), Normalizer.Form.NFD);
        return !jamo.matches("[^\\u1101\\u1104\\u1108\\u110A\\u110D].[\\u11A8\\u11AB\\u11AF\\u11B7\\u11B8\\u11BC]?");
    }
}
