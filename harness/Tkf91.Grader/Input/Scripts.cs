using System.Text;

namespace Tkf91.Grader.Input;

/// <summary>A code page, with a rough idea of what people write in it.</summary>
internal abstract class Script(int codePage)
{
    protected const char Undecodable = '\uFFFD';

    public Encoding Encoding { get; } =
        CodePagesEncodingProvider.Instance.GetEncoding(
            codePage,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback($"{Undecodable}")
        )!;

    /// <summary>How surprising a letter outside ASCII is between its neighbours. Null if no text has it.</summary>
    public abstract double? Cost(char letter, char before, char after);
}

/// <summary>Windows-1252: single accents and signs among ASCII.</summary>
internal sealed class WesternScript() : Script(1252)
{
    private const string Umlauts = "äöüßÄÖÜ";
    private const string Usual = $"{Umlauts}éèêàáâãçíîñóôõúåæø";
    private const string Signs = "°±µ²³·×÷§©®–—‘’“”„«»…€£½¿¡\u00A0";

    public override double? Cost(char letter, char before, char after)
    {
        if (char.IsControl(letter))
            return null;

        var oddCapital = char.IsUpper(letter) && char.IsLower(before) ? 5 : 0;
        return CostAlone(letter) + RunCost(letter, before) + oddCapital;
    }

    private static int CostAlone(char letter)
    {
        if (Usual.Contains(letter))
            return 5;
        if (Signs.Contains(letter))
            return 7;
        return char.IsLetter(letter) ? 8 : 11;
    }

    // Two such letters in a row are rare, but for a repeated sign and words such as "Größe".
    private static int RunCost(char letter, char before)
    {
        if (char.IsAscii(before) || before == letter || (Umlauts.Contains(before) && Umlauts.Contains(letter)))
            return 0;
        return Usual.Contains(before) && Usual.Contains(letter) ? 4 : 5;
    }
}

/// <summary>Windows-1251: whole words outside ASCII.</summary>
internal sealed class CyrillicScript() : Script(1251)
{
    private const string Usual = "оеаинтсрвлкмдпу";
    private const string Other = "ёЁіїєўІЇЄ№«»–—…\u00A0";

    public override double? Cost(char letter, char before, char after)
    {
        if (char.IsControl(letter))
            return null;
        if (letter is < 'А' or > 'я')
            return Other.Contains(letter) ? 8 + Mixing(letter, before, after) : 14;

        var alone = Usual.Contains(char.ToLowerInvariant(letter)) ? 4.2 : 6.2;
        var capital = char.IsUpper(letter) ? CapitalCost(before) : 0;
        var afterCapital = char.IsLower(letter) && char.IsUpper(before) ? 1 : 0;
        var wordStart = char.IsAscii(before) ? 3 : 0;
        var oddity = Misplacement(letter, before) + Mixing(letter, before, after);
        return alone + capital + afterCapital + wordStart + oddity;
    }

    private static double CapitalCost(char before)
    {
        if (char.IsLower(before))
            return 8;
        return char.IsUpper(before) ? 1.5 : 3;
    }

    // These have the codes of é, ü, û and ú. In Russian, й follows a vowel and the others a consonant.
    private static int Misplacement(char letter, char before)
    {
        var followsVowel = "аеиоуыэюя".Contains(char.ToLowerInvariant(before));
        var followsConsonant = !followsVowel && char.IsLetter(before);
        var isMisplaced = (letter == 'й' && !followsVowel) || ("ьыъ".Contains(letter) && !followsConsonant);
        return isMisplaced ? 12 : 0;
    }

    private static int Mixing(char letter, char before, char after) =>
        char.IsLetter(letter) && (char.IsAsciiLetter(before) || char.IsAsciiLetter(after)) ? 6 : 0;
}

/// <summary>An East Asian code page. Each keeps its everyday letters in ranges of their own.</summary>
/// <param name="frequent">Letters that are common even among those, in comments above all.</param>
/// <param name="rangeCost">By a letter's code.</param>
internal sealed class DoubleByteScript(int codePage, string frequent, Func<int, double> rangeCost) : Script(codePage)
{
    private const double Frequent = 9;
    private const double Everyday = 13;
    private const double Unusual = 17;
    private const double Rare = 20;

    private const string Japanese =
        "表能十予申図計算行列配最大小値数文字結果確率初期化関変長出力入日本語処理一致挿削除位置対象場合返要素";

    private const string Simplified =
        "的一是不了在有中文为上个用到于出对分会可能下过子说后方法学定得行列数据计算序比矩阵初始化返回结果最大小值长度"
        + "概率函参变量输入测试错误注释循环字符串插删除匹配路径溯得表示第当前和位置，。：";

    private const string Traditional =
        "的一是不了在有中文為上個用到於出對分會可能下過子說後方法學定得行列數據計算序比矩陣初始化返回結果最大小值長度"
        + "機率函參變量輸入測試錯誤註解迴圈字元串插刪除路徑溯表示第當前和位置成功許蓋，。：";

    private const string Korean =
        "이다는의에을를가한하고지서로기사리자대도수시인정으그나어있아일적해부전과들것구제상보"
        + "계산행렬열값최초화결확률함변길입력출반환점문배주석글오류";

    public static IReadOnlyList<Script> All { get; } =
    [
        new DoubleByteScript(932, Japanese, ShiftJisCost),
        new DoubleByteScript(936, Simplified, GbkCost),
        new DoubleByteScript(950, Traditional, Big5Cost),
        new DoubleByteScript(949, Korean, KoreanCost),
    ];

    public override double? Cost(char letter, char before, char after)
    {
        if (letter is Undecodable or (>= '\uE000' and <= '\uF8FF') || char.IsControl(letter))
            return null;

        var code = Encoding.GetBytes([letter]).Aggregate(0, (sum, part) => (sum << 8) | part);
        var alone = frequent.Contains(letter) ? Frequent : rangeCost(code);
        var inLatinWord = (char.IsAsciiLetter(before) ? 4 : 0) + (char.IsAsciiLetter(after) ? 4 : 0);
        return alone + inLatinWord;
    }

    private static double ShiftJisCost(int code) =>
        code switch
        {
            // Kana, and the commonest punctuation.
            (>= 0x829F and <= 0x82F1) or (>= 0x8340 and <= 0x8396) or (>= 0x8140 and <= 0x8142) or 0x815B => 7,
            (>= 0x8143 and <= 0x829A) or (>= 0x839F and <= 0x83D6) or (>= 0x889F and <= 0x9872) => Everyday,
            >= 0x989F and <= 0xEAA4 => Unusual,

            // Half-width kana, which have one byte.
            <= 0xFF => 11,
            _ => Rare,
        };

    private static double GbkCost(int code) =>
        code switch
        {
            _ when IsLaterAddition(code) => Rare,
            (>= 0xA1A1 and <= 0xA3FE) or (>= 0xA6A1 and <= 0xA6D8) or (>= 0xB0A1 and <= 0xD7F9) => Everyday,
            >= 0xD8A1 and <= 0xF7FE => Unusual,
            _ => Rare,
        };

    private static double Big5Cost(int code) =>
        code switch
        {
            >= 0xA140 and <= 0xC67E => Everyday + 1,
            >= 0xC940 and <= 0xF9D5 => Unusual + 2,
            _ => Rare + 1,
        };

    private static double KoreanCost(int code) =>
        code switch
        {
            _ when IsLaterAddition(code) => Rare + 2,
            >= 0xB0A1 and <= 0xC8FE => Everyday,
            >= 0xA1A1 and <= 0xA5F8 => Everyday + 1,
            _ => Rare + 1,
        };

    // The standards that these two code pages extend have no second byte below 0xA1.
    private static bool IsLaterAddition(int code) => (code & 0xFF) < 0xA1;
}
