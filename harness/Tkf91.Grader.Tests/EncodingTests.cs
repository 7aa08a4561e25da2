using System.Text;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>Sources in which only a word or two is outside ASCII.</summary>
public sealed class EncodingTests
{
    [Theory]
    [InlineData(
        932,
        "// 表",
        "// 計算可能",
        "puts(\"表\");",
        "// ソ",
        "// スコアを返す",
        "int 長さ = 0;",
        "// DP表",
        "/* 動的計画法 */"
    )]
    [InlineData(
        932,
        "// 機能",
        "// 予",
        "// 構",
        "// 圭",
        "// 作者：山田",
        "// ｽｺｱを計算",
        "int n;\u3000// 行数",
        "// 暴"
    )]
    [InlineData(
        936,
        "// 中文",
        "// 动态规划",
        "// 初始化矩阵",
        "int 长度 = 0;",
        "puts(\"错误\");",
        "// 作者：张三",
        "// 回溯"
    )]
    [InlineData(936, "// 计算得分 錦", "// 运算 運", "puts(\"结果誠\");", "// 计算log值", "// 边界条件", "// 状态转移")]
    [InlineData(950, "// 成功", "// 許", "puts(\"成功\");", "// 動態規劃", "// 初始化矩陣", "int 長度 = 0;", "// 覆蓋")]
    [InlineData(
        949,
        "// 한글",
        "// 행렬 초기화",
        "int 길이 = 0;",
        "// 동적 계획법",
        "puts(\"오류\");",
        "// 점수를 계산한다"
    )]
    [InlineData(1251, "// Привет", "// матрица", "int длина = 0;", "puts(\"Ошибка\");", "// шаг 1", "// ОШИБКА ВВОДА")]
    [InlineData(1252, "// Größe", "// für", "int gelöscht;", "// don’t", "// “best” path", "puts(\"café\\n\");")]
    [InlineData(1252, "// 5 µs", "// O(n²)", "// ação", "// déjà été créé", "// a – b …", "// ÄÖÜäöüß")]
    [InlineData(1252, "// ¿qué año?", "// à", "// © Müller", "// Änderung", "// •", "// på ø", "double µ;")]
    [InlineData(1252, "// Übung", "// éèàç", "// ±1°", "// cœur", "puts(\"\\\"é\\\"\");", "// n×m")]
    public void One_line_is_enough_to_tell_the_code_page(int codePage, params string[] lines)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        Assert.All(lines.Append(string.Join('\n', lines)), line =>
        {
            var bytes = encoding.GetBytes($"int a;\r\n{line}\r\nint b;\r\n");

            Assert.Equal($"int a;\n{line}\nint b;\n", TextFile.Decode(bytes));
            Assert.Equal(codePage, TextFile.EncodingOf(bytes).CodePage);
        });
    }

    [Theory]
    [InlineData("Zoë Müller", "Zoe\u0308 Mu\u0308ller", true)]
    [InlineData("Nguyễn", "Nguye\u0302\u0303n", true)]
    [InlineData("한", "\u1112\u1161\u11AB", true)]
    [InlineData("Müller", "Muller", false)]
    public void Names_are_the_same_only_where_Unicode_says_so(string first, string second, bool same) =>
        Assert.Equal(same, Spelling.AreSame(first, second));
}
